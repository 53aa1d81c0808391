using System.Diagnostics;
using System.Text;

namespace CountdownDb.Tests.Support;

/// <summary>A real process: countdowndb in a sandbox, or any other program.</summary>
internal sealed class Tool : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Process _process;
    private readonly Task<string> _output;
    private readonly StringBuilder _error = new();

    public Tool(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError, start.RedirectStandardInput) = (true, true, true);
        _process = Process.Start(start);
        _process.StandardInput.Close();
        _process.ErrorDataReceived += (_, line) =>
        {
            lock (_error)
                _error.Append(line.Data is null ? "" : line.Data + "\n");
        };
        _process.BeginErrorReadLine();
        _output = Task.Factory.StartNew(
            _process.StandardOutput.ReadToEnd,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }

    /// <summary>The executable that was built beside the tests. CI names a download's instead, which is precompiled and starts sooner.</summary>
    public static string Program =>
        Environment.GetEnvironmentVariable("PROGRAM_UNDER_TEST") ?? Path.Combine(AppContext.BaseDirectory, "countdowndb");

    public string Error
    {
        get
        {
            lock (_error)
                return _error.ToString();
        }
    }

    public bool HasExited => _process.HasExited;

    public static Tool Start(Sandbox sandbox, string command, params (string Name, string Value)[] environment) =>
        Start(sandbox, [Program, .. sandbox.Arguments(command)], environment);

    public static Tool Start(Sandbox sandbox, string[] words, params (string Name, string Value)[] environment)
    {
        if (words[0] != Program)
            OutsideProgram.RequireSystemTier(words[0]);

        var start = new ProcessStartInfo(words[0], words[1..])
        {
            WorkingDirectory = sandbox.Folder,
            Environment = { ["XDG_DATA_HOME"] = sandbox.PathOf("data") },
        };
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return new Tool(start);
    }

    public static Outcome Run(Sandbox sandbox, string command, params (string Name, string Value)[] environment)
    {
        using var tool = Start(sandbox, command, environment);
        return tool.Wait();
    }

    /// <summary>Runs a script in which "countdowndb" is the program under test.</summary>
    public static Outcome Shell(Sandbox sandbox, string script)
    {
        OutsideProgram.Require(!OperatingSystem.IsWindows(), "a Unix shell");
        using var tool = Start(
            sandbox,
            [OutsideProgram.Find("bash", ["bash"]), "-c", $"countdowndb() {{ \"$PROGRAM\" \"$@\"; }}\n{script}"],
            ("PROGRAM", Program),
            ("COUNTDOWNDB_DB", sandbox.Db)
        );
        return tool.Wait();
    }

    public static void Until(Func<bool> condition, string what)
    {
        for (var waited = Stopwatch.StartNew(); !condition(); Thread.Sleep(25))
            Assert.True(waited.Elapsed < Patience, $"Gave up waiting for {what}.");
    }

    public Outcome Wait(TimeSpan? patience = null)
    {
        Assert.True(_process.WaitForExit(patience ?? Patience), $"The process did not end. {Error}");
        _process.WaitForExit();
        return new Outcome(_process.ExitCode, _output.GetAwaiter().GetResult(), Error);
    }

    public void Signal(string name)
    {
        using var kill = Process.Start(OutsideProgram.Find("bash", ["bash"]), ["-c", $"kill -{name} {_process.Id}"]);
        kill.WaitForExit();
    }

    /// <summary>Returns whether it was still at work, and so was really killed.</summary>
    public bool Kill()
    {
        bool hadExited = _process.HasExited;
        _process.Kill();
        _process.WaitForExit();
        return !hadExited && _process.ExitCode != 0;
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }
}
