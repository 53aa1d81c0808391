using System.Threading.Channels;

namespace CountdownDb;

/// <summary>Runs the library's long calls off the caller's thread. They keep a processor busy, so each gets a thread of its own and not the pool's.</summary>
internal static class Background
{
    private const int MaxRowsAhead = 256;

    public static Task<TResult> RunAsync<TResult>(Func<TResult> call, CancellationToken cancellation) =>
        Task.Factory.StartNew(call, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static Task RunAsync(Action call, CancellationToken cancellation) =>
        Task.Factory.StartNew(call, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Reads a sequence on another thread, a little ahead of the caller. The reading stops when the caller's does.</summary>
    public static async IAsyncEnumerable<TRow> ReadAsync<TRow>(
        Func<CancellationToken, IEnumerable<TRow>> read,
        [System.Runtime.CompilerServices.EnumeratorCancellation] CancellationToken cancellation
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Channel<TRow> rows = Channel.CreateBounded<TRow>(MaxRowsAhead);
        Task writing = RunAsync(() => WriteAll(read, rows.Writer, stop.Token), CancellationToken.None);
        try
        {
            await foreach (TRow row in rows.Reader.ReadAllAsync(cancellation).ConfigureAwait(false))
            {
                cancellation.ThrowIfCancellationRequested();
                yield return row;
            }

            // The channel is closed after a failure too, and this throws that failure.
            await writing.ConfigureAwait(false);
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);
            await writing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static void WriteAll<TRow>(
        Func<CancellationToken, IEnumerable<TRow>> read,
        ChannelWriter<TRow> writer,
        CancellationToken cancellation
    )
    {
        try
        {
            foreach (TRow row in read(cancellation))
                writer.WriteAsync(row, cancellation).AsTask().GetAwaiter().GetResult();
        }
        finally
        {
            writer.Complete();
        }
    }
}
