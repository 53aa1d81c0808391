using System.Diagnostics;
using CountdownDb.Notation;

namespace CountdownDb.Queries;

/// <summary>A search that stopped at its time limit. Unlike an empty result, it proves nothing.</summary>
internal sealed class SearchGaveUpException(string message) : Exception(message);

/// <summary>The threads, time limit, cancellation and progress of one search.</summary>
/// <param name="patience">How long the search may solve without finding anything to show.</param>
internal sealed class SearchControl(int threads, TimeSpan patience, CancellationToken cancellation) : IDisposable
{
    private const int LongWaitSeconds = 10;

    // A thread that finishes early takes one of these, and does not wait for the reader to wake.
    private const int SpareTasks = 3;

    private readonly CancellationTokenSource _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
    private long _lastFind = Stopwatch.GetTimestamp();
    private bool _mustFinish;

    public int Threads => threads;

    public TimeSpan Patience => patience;

    /// <summary>Cancelled by the caller, or by the time limit.</summary>
    public CancellationToken Token => _stop.Token;

    /// <summary>Told how many sets or puzzles have been solved, and how many there are.</summary>
    public Action<double, double>? Progress { get; init; }

    /// <summary>Told of a long wait before it begins.</summary>
    public Action<string>? Forecast { get; init; }

    /// <summary>Gives the search its whole time again.</summary>
    public void Found() => _lastFind = Stopwatch.GetTimestamp();

    /// <summary>A count or a sort has nothing to show until its end. So it is refused now, or else let finish, whatever the time limit.</summary>
    public void BeginWholeScan(double seconds, UInt128 sets)
    {
        string forecast = $"Solving all {sets:N0} sets would take about {Roughly.Time(seconds)}";
        if (seconds > 10 * patience.TotalSeconds)
        {
            throw new SearchGaveUpException(
                $"{forecast}, past the time limit of {patience.TotalSeconds:0.###} s: narrow the criteria, draw at random, run a census, or raise time-limit."
            );
        }

        _mustFinish = true;
        if (seconds > LongWaitSeconds)
            Forecast?.Invoke($"{forecast}.");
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
        TimeSpan left = _mustFinish ? TimeSpan.MaxValue : patience - Stopwatch.GetElapsedTime(_lastFind);
        if (left <= TimeSpan.Zero || Task.WaitAny([task], (int)Math.Min(int.MaxValue, left.TotalMilliseconds), Token) < 0)
            throw new SearchGaveUpException(
                $"The search gave up after {patience.TotalSeconds:0.###} s, and more matches may exist: narrow the criteria, or raise time-limit."
            );
        return task.GetAwaiter().GetResult();
    }
}
