using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Threading.Channels;

namespace CountdownDb.Benchmarks;

/// <summary>Passes connections on to a port of this machine as a long wire would: late, and at full speed.</summary>
internal sealed class SlowLink : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly TimeSpan _oneWay;
    private readonly Task _listening;

    public SlowLink(int farPort, TimeSpan roundTrip)
    {
        _oneWay = roundTrip / 2;
        _listener.Start();
        _listening = ListenAsync(farPort);
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    /// <summary>Prints the port of a new link, and keeps the link until the process is ended.</summary>
    public static async Task RunAsync(int farPort, int milliseconds)
    {
        using SlowLink link = new(farPort, TimeSpan.FromMilliseconds(milliseconds));
        Console.WriteLine(link.Port);
        await link._listening;
    }

    public void Dispose() => _listener.Dispose();

    private async Task ListenAsync(int farPort)
    {
        while (true)
            _ = JoinAsync(await _listener.AcceptTcpClientAsync(), farPort);
    }

    private async Task JoinAsync(TcpClient near, int farPort)
    {
        using (near)
        {
            using TcpClient far = new() { NoDelay = near.NoDelay = true };

            // The handshake is a round trip too.
            await Task.Delay(2 * _oneWay);
            await far.ConnectAsync(IPAddress.Loopback, farPort);
            await Task.WhenAny(CarryAsync(near.GetStream(), far.GetStream()), CarryAsync(far.GetStream(), near.GetStream()));
        }
    }

    private Task CarryAsync(Stream from, Stream to)
    {
        var wire = Channel.CreateUnbounded<(long Sent, byte[] Bytes)>();
        _ = ReadAsync().ContinueWith(_ => wire.Writer.Complete(), TaskScheduler.Default);

        // A thread of its own sleeps more exactly than the pool's timers tick.
        return Task.Factory.StartNew(Deliver, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        async Task ReadAsync()
        {
            byte[] buffer = new byte[1 << 16];
            while (await from.ReadAsync(buffer) is > 0 and var count)
                wire.Writer.TryWrite((Stopwatch.GetTimestamp(), buffer[..count]));
        }

        void Deliver()
        {
            foreach ((long sent, byte[] bytes) in wire.Reader.ReadAllAsync().ToBlockingEnumerable())
            {
                Thread.Sleep((int)Math.Max(0, Math.Round((_oneWay - Stopwatch.GetElapsedTime(sent)).TotalMilliseconds)));
                to.Write(bytes);
            }
        }
    }
}
