using System.Net;
using System.Net.Sockets;
using System.Runtime.Versioning;

namespace CountdownDb.Tests.Packaging;

/// <summary>What a launcher does, with a browser that only writes down its address.</summary>
[SupportedOSPlatform("linux")]
[Trait(TestTier.Name, TestTier.System)]
public sealed class LaunchTests : IDisposable
{
    private readonly Sandbox _sandbox;

    public LaunchTests()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This needs Linux's signals and its way of finding the browser.");
        _sandbox = new();
    }

    private string[] Opened => File.Exists(_sandbox.PathOf("opened")) ? File.ReadAllLines(_sandbox.PathOf("opened")) : [];

    [Fact]
    public async Task It_passes_another_stores_service_is_found_again_and_stops_with_its_window()
    {
        await using var otherStore = await Service.StartAsync(new Sandbox());
        int port = otherStore.Client.BaseAddress.Port;
        using var first = Launch(port);
        Tool.Until(() => Opened.Length == 1, "the browser");
        var page = new Uri(Opened[0]);
        Assert.InRange(page.Port, port + 1, port + 19);
        Assert.Contains("CountdownDb", await otherStore.Client.GetStringAsync(page));

        using var second = Launch(port);
        Assert.Contains("running already", second.Wait().Succeeded().Error);
        Assert.Equal([Opened[0], Opened[0]], Opened);

        first.Signal("HUP");
        Assert.Equal(130, first.Wait().Code);
    }

    [Fact]
    public void A_program_that_never_answers_is_passed_and_a_missing_browser_is_reported()
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        int port = ((IPEndPoint)silent.LocalEndpoint).Port;
        using var tool = Launch(port, browser: "exit 3");
        Tool.Until(() => tool.Error.Contains("No browser could be started"), "the message");
        Assert.DoesNotContain($":{port}", tool.Error);
    }

    [Fact]
    public void Without_open_a_taken_port_is_an_error()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var outcome = Tool.Run(_sandbox, $"serve --urls http://{taken.LocalEndpoint}", ("COUNTDOWNDB_BUILD", "off"));
        Assert.Equal((2, true), (outcome.Code, outcome.Error.Contains("cannot listen")));
    }

    [Fact]
    public void A_closed_window_stops_a_build_and_leaves_no_log()
    {
        using var tool = StartInWindow("build --threads 1");
        Tool.Until(() => new FileInfo(_sandbox.Db + "-wal") is { Exists: true, Length: > 0 }, "the first unit");
        tool.Signal("HUP");
        tool.Signal("HUP");
        Assert.Equal(130, tool.Wait().Code);
        Assert.Equal([_sandbox.Db], Directory.GetFiles(_sandbox.Folder));
    }

    public void Dispose() => _sandbox.Dispose();

    // The tests themselves may run under nohup, and a signal that is ignored stays so in every child.
    private Tool StartInWindow(string command, params (string, string)[] environment) =>
        Tool.Start(_sandbox, ["env", "--default-signal=HUP", Tool.Program, .. _sandbox.Arguments(command)], environment);

    private Tool Launch(int port, string browser = "echo \"$1\" >> opened")
    {
        File.WriteAllText(_sandbox.PathOf("xdg-open"), $"#!/bin/sh\n{browser}\n");
        File.SetUnixFileMode(_sandbox.PathOf("xdg-open"), UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        return StartInWindow(
            $"serve --open --urls http://127.0.0.1:{port}",
            ("PATH", $"{_sandbox.Folder}:{Environment.GetEnvironmentVariable("PATH")}"),
            ("COUNTDOWNDB_BUILD", "off")
        );
    }
}
