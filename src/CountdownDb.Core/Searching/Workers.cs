namespace CountdownDb.Searching;

/// <summary>Maps a sequence on several threads, and keeps its order.</summary>
internal sealed class Workers(int threads, CancellationToken cancellation)
{
    // This many tasks wait beyond one for each thread, so that a thread that finishes early need not wait for the reader.
    private const int SpareTasks = 3;

    public int Threads => threads;

    /// <summary>Maps items on all threads, a few ahead of the reader, and yields the results in order.</summary>
    /// <param name="deadline">Limits the wait for each result.</param>
    public IEnumerable<TResult> Map<TItem, TResult>(
        IEnumerable<TItem> items,
        Func<TItem, CancellationToken, TResult> map,
        Deadline? deadline = null
    )
    {
        using var stopWork = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        CancellationToken token = stopWork.Token;
        TaskScheduler scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
        Queue<Task<TResult>> running = [];
        try
        {
            foreach (TItem item in items)
            {
                running.Enqueue(Task.Factory.StartNew(() => map(item, token), token, TaskCreationOptions.DenyChildAttach, scheduler));
                if (running.Count > threads + SpareTasks)
                    yield return WaitFor(running.Dequeue(), deadline);
            }

            while (running.Count > 0)
                yield return WaitFor(running.Dequeue(), deadline);
        }
        finally
        {
            stopWork.Cancel();
        }
    }

    private TResult WaitFor<TResult>(Task<TResult> task, Deadline? deadline)
    {
        TimeSpan left = deadline?.Left ?? TimeSpan.MaxValue;
        int milliseconds = left.TotalMilliseconds < int.MaxValue ? (int)left.TotalMilliseconds : Timeout.Infinite;
        bool isInTime = left > TimeSpan.Zero && Task.WaitAny([task], milliseconds, cancellation) >= 0;
        if (!isInTime && deadline is not null)
            throw deadline.Passed();

        return task.GetAwaiter().GetResult();
    }
}
