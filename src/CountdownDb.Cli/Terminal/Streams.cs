using System.Runtime.InteropServices;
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
    private const int UnixOutput = 1;
    private const int WindowsOutput = -11;

    public static Streams OfProcess() =>
        new(
            Console.OpenStandardInput,
            OpenOutput(),
            TextWriter.Synchronized(
                new StreamWriter(new ForgivingStream(Console.OpenStandardError()), new UTF8Encoding(false)) { AutoFlush = true }
            ),
            !Console.IsOutputRedirected,
            !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb"
        );

    public StreamWriter OpenText() => TextOn(Output);

    public static StreamWriter TextOn(Stream stream) => new(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };

    // The console's stream hides a closed pipe, so an export would run on for nobody. A file stream reports it.
    // But a file stream keeps its own place in a real file, and would write over what the shell puts there next.
    private static Stream OpenOutput()
    {
        if (
            Console.IsOutputRedirected
            && new SafeFileHandle(OperatingSystem.IsWindows() ? GetStdHandle(WindowsOutput) : UnixOutput, ownsHandle: false)
                is { IsInvalid: false } handle
            && new FileStream(handle, FileAccess.Write, bufferSize: 0, handle.IsAsync) is { CanSeek: false } pipe
        )
            return pipe;
        return Console.OpenStandardOutput();
    }

    [DllImport("kernel32.dll")]
    private static extern nint GetStdHandle(int which);

    /// <summary>Once the window is closed there is nobody to tell, and a message must not get in the way of stopping.</summary>
    private sealed class ForgivingStream(Stream screen) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            try
            {
                screen.Write(buffer);
            }
            catch (IOException)
            {
                // The message is dropped.
            }
        }
    }
}
