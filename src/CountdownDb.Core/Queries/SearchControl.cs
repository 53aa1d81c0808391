using System.Diagnostics;

namespace CountdownDb.Queries;

/// <summary>A search that stopped at its time limit. Unlike an empty result, it proves nothing.</summary>
internal sealed class SearchGaveUpException(string message) : Exception(message);

/// <summary>The threads, time limit, cancellation and progress of one search.</summary>
/// <param name="patience">How long the search may solve without finding anything to show.</param>
internal sealed class SearchControl(int threads, TimeSpan patience, CancellationToken cancellation) : IDisposable
{
    // A thread that finishes early takes one of these, and does not wait for the reader to wake.
    private const int SpareTasks = 3;

    private readonly CancellationTokenSource _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
    private long _lastFind = Stopwatch.GetTimestamp();

    public int Threads => threads;

    public TimeSpan Patience => patience;

    /// <summary>Cancelled by the caller, or by the time limit.</summary>
    public CancellationToken Token => _stop.Token;

    /// <summary>Told how many sets or puzzles have been solved, and how many there are.</summary>
    public Action<double, double>? Progress { get; init; }

    /// <summary>Told of a long wait before it begins.</summary>
    public Action<string>? Say { get; init; }

    /// <summary>A sentence to add when a wait is long: the quicker way, if there is one.</summary>
    public string? Offer { get; init; }

    /// <summary>Whether the caller stops the search at the time limit, whatever it has found.</summary>
    public bool IsLimitFirm { get; init; }

    /// <summary>The count or sort that is running, which the time limit does not stop.</summary>
    public WholeScan? Scan { get; set; }

    /// <summary>Gives the search its whole time again.</summary>
    public void Found() => _lastFind = Stopwatch.GetTimestamp();

    /// <summary>Notes how far a scan of sets has come.</summary>
    public void Advance(double done, double total)
    {
        Progress?.Invoke(done, total);
        Scan?.Advance(done / total);
    }

    /// <summary>Maps items on all threads, a few ahead of the reader, and yields the results in order. Waiting counts against the time limit.</summary>
    public IEnumerable<TResult> Map<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, CancellationToken, TResult> map)
    {
        using var ahead = CancellationTokenSource.CreateLinkedTokenSource(Token);
        CancellationToken token = ahead.Token;
        TaskScheduler scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
        Queue<Task<TResult>> running = [];
        try
        {
            foreach (TItem item in items)
            {
                running.Enqueue(Task.Factory.StartNew(() => map(item, token), token, TaskCreationOptions.DenyChildAttach, scheduler));
                if (running.Count > threads + SpareTasks)
                    yield return Await(running.Dequeue());
            }

            while (running.Count > 0)
                yield return Await(running.Dequeue());
        }
        finally
        {
            ahead.Cancel();
        }
    }

    public void Dispose()
    {
        _stop.Cancel();
        _stop.Dispose();
    }

    private TResult Await<TResult>(Task<TResult> task)
    {
        TimeSpan left = Scan is not null ? TimeSpan.MaxValue : patience - Stopwatch.GetElapsedTime(_lastFind);
        if (left <= TimeSpan.Zero || Task.WaitAny([task], (int)Math.Min(int.MaxValue, left.TotalMilliseconds), Token) < 0)
            throw new SearchGaveUpException(
                $"The search gave up after {patience.TotalSeconds:0.###} s, and more matches may exist: narrow the criteria, or raise time-limit."
            );
        return task.GetAwaiter().GetResult();
    }
}
