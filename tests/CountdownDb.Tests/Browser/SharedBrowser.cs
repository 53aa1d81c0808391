using System.Collections.Concurrent;
using CountdownDb.Tests.Browser;
using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(SharedBrowser))]

namespace CountdownDb.Tests.Browser;

/// <summary>The one Chromium, and the services with the standard game that browser tests borrow. Nothing starts until a test asks.</summary>
public sealed class SharedBrowser : IAsyncDisposable
{
    // Without a graphics card, drawing through an emulated one takes most of the time.
    private static readonly string[] Arguments =
    [
        "--disable-background-networking",
        "--disable-quic",
        "--disable-gpu",
        "--disable-software-rasterizer",
    ];

    private readonly ConcurrentQueue<Service> _idle = [];
    private readonly Lock _launching = new();
    private IPlaywright _playwright;
    private Task<IBrowser> _browser;

    public Task<IBrowser> OpenAsync()
    {
        string chromium = Environment.GetEnvironmentVariable("CHROMIUM")
            ?? OutsideProgram.Find("Chromium", ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]);
        lock (_launching)
            return _browser ??= LaunchAsync(chromium);
    }

    public async ValueTask DisposeAsync()
    {
        if (_browser is { IsCompletedSuccessfully: true })
            await (await _browser).CloseAsync();

        _playwright?.Dispose();
        foreach (var service in _idle)
            await service.DisposeAsync();
    }

    /// <summary>A service that no other test is using, with no pack, history or studio game that an earlier one saved.</summary>
    internal async Task<Service> BorrowServiceAsync()
    {
        if (!_idle.TryDequeue(out var service))
            return await Service.StartAsync(Sandbox.WithStandardGame(), ("ChangesPerMinute", "100000"));

        var sandbox = service.Sandbox;
        sandbox.Sql<int>(
            """
            PRAGMA foreign_keys = ON;
            DELETE FROM uses; DELETE FROM packs; DELETE FROM imports; DELETE FROM forgotten; DELETE FROM contests; DELETE FROM searches;
            DELETE FROM secrets;
            DELETE FROM sqlite_sequence WHERE name IN ('uses', 'packs', 'imports', 'forgotten', 'contests');
            """
        );
        foreach (string file in Directory.GetFiles(sandbox.Folder).Except([sandbox.Db, $"{sandbox.Db}-wal", $"{sandbox.Db}-shm"]))
            File.Delete(file);

        return service;
    }

    internal void Return(Service service) => _idle.Enqueue(service);

    private async Task<IBrowser> LaunchAsync(string chromium)
    {
        _playwright = await Playwright.CreateAsync();
        return await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = Arguments });
    }
}
