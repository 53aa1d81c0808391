using System.Runtime.InteropServices;

namespace CountdownDb.Cli.Terminal;

/// <summary>Holds a Windows console at UTF-8 while the program runs. The setting outlives a process, so it is put back.</summary>
internal sealed class ConsoleCodePage : IDisposable
{
    private const uint Utf8 = 65001;
    private const uint NoConsole = 0;

    private readonly uint _before = NoConsole;

    public ConsoleCodePage()
    {
        if (!OperatingSystem.IsWindows() || (Console.IsOutputRedirected && Console.IsErrorRedirected))
            return;

        // Of two of ours in one pipeline, only the first to start may put it back.
        if (GetConsoleOutputCP() is not Utf8 and var before && SetConsoleOutputCP(Utf8))
            _before = before;
    }

    public void Dispose()
    {
        if (_before != NoConsole)
            SetConsoleOutputCP(_before);
    }

    [DllImport("kernel32.dll")]
    private static extern uint GetConsoleOutputCP();

    [DllImport("kernel32.dll")]
    private static extern bool SetConsoleOutputCP(uint codePage);
}
