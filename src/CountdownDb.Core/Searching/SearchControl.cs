namespace CountdownDb.Searching;

/// <summary>The threads, deadline, progress and cancellation of one search. Disposing of it stops any work that is still ahead of the reader.</summary>
internal sealed class SearchControl : IDisposable
{
    private readonly CancellationTokenSource _stop;

    public SearchControl(int threads, Deadline deadline, CancellationToken cancellation)
    {
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Token = _stop.Token;
        Deadline = deadline;
        Workers = new Workers(threads, _stop.Token);
    }

    public Workers Workers { get; }

    public Deadline Deadline { get; }

    public SearchProgress Progress { get; } = new();

    public CancellationToken Token { get; }

    public int Threads => Workers.Threads;

    /// <summary>The threads for a count of a game in memory. It is over in a moment, so it may have more than a long search.</summary>
    public int BurstThreads { get; init; } = 1;

    /// <summary>Maps items on all threads and in order. Waiting for one counts against the deadline.</summary>
    public IEnumerable<TResult> Map<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, CancellationToken, TResult> map) =>
        Workers.Map(items, map, Deadline);

    public void Dispose()
    {
        _stop.Cancel();
        _stop.Dispose();
    }
}
