using System.Text;
using Microsoft.Win32.SafeHandles;

namespace CountdownDb.Cli.Terminal;

/// <summary>The three standard streams. Tests supply their own.</summary>
internal sealed record Streams(
    Func<Stream> OpenInput,
    Stream Output,
    TextWriter Error,
    bool OutputIsTerminal = false,
    bool ErrorIsTerminal = false
)
{
    public static Streams OfProcess()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
            Console.OutputEncoding = new UTF8Encoding(false);
        return new Streams(
            Console.OpenStandardInput,
            OpenOutput(),
            TextWriter.Synchronized(new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false)) { AutoFlush = true }),
            !Console.IsOutputRedirected,
            !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb"
        );
    }

    public StreamWriter OpenText() => TextOn(Output);

    public static StreamWriter TextOn(Stream stream) => new(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };

    // The console's stream hides a closed pipe, so an export would run on for nobody. A file stream reports it.
    // But a file stream keeps its own place in a real file, and would write over what the shell puts there next.
    private static Stream OpenOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            FileStream pipe = new(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!pipe.CanSeek)
                return pipe;
        }

        return Console.OpenStandardOutput();
    }
}
