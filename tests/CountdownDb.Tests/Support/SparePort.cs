using System.Net.NetworkInformation;

namespace CountdownDb.Tests.Support;

/// <summary>
/// Ports for a server that is told its port before it starts, or that starts twice. Systems hand out ports from 32768 up, to any
/// connection and to any server that asks for port 0. So these come from below that, where no other test can take one meanwhile.
/// </summary>
internal static class SparePort
{
    // Two runs of the tests at once begin at different places.
    private static int _last = 20_000 + (Environment.ProcessId % 100 * 100);

    public static int Next()
    {
        while (true)
        {
            int port = Interlocked.Increment(ref _last);
            if (IsFree(port))
                return port;
        }
    }

    private static bool IsFree(int port) =>
        IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().All(listener => listener.Port != port);
}
