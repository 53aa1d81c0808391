namespace CountdownDb.Worker;

internal enum WorkState
{
    Waiting,
    Running,
    Complete,
    Cancelled,
    Failed,
}

/// <summary>A work order that has been submitted, with its state, its progress and the way to stop it.</summary>
internal sealed class WorkTicket(WorkOrder order, IUnitSolver solver, Action<JobProgress>? report = null)
{
    private readonly TaskCompletionSource _cancelled = new();
    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int _hasBegun;

    public WorkOrder Order => order;

    public JobProgress? Progress { get; private set; }

    /// <summary>Completes when the work has ended and its last unit is committed, with the error if it failed.</summary>
    public Task Ended => _ended.Task;

    public WorkState State =>
        Ended.Status switch
        {
            TaskStatus.RanToCompletion => WorkState.Complete,
            TaskStatus.Canceled => WorkState.Cancelled,
            TaskStatus.Faulted => WorkState.Failed,
            _ => _hasBegun == 0 ? WorkState.Waiting : WorkState.Running,
        };

    public void Cancel()
    {
        _cancelled.TrySetResult();
        if (Interlocked.Exchange(ref _hasBegun, 1) == 0)
            _ended.SetCanceled();
    }

    public async Task RunAsync(CancellationToken shutdown)
    {
        if (Interlocked.Exchange(ref _hasBegun, 1) != 0)
            return;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        Task work = Task.Factory.StartNew(
            () => order.Run(solver, Report, stop.Token),
            stop.Token,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        if (await Task.WhenAny(work, _cancelled.Task) != work)
            await stop.CancelAsync();
        await work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (work.Exception?.InnerException is OperationCanceledException)
            _ended.SetCanceled(CancellationToken.None);
        else
            _ended.SetFromTask(work);
    }

    private void Report(JobProgress progress)
    {
        Progress = progress;
        report?.Invoke(progress);
    }
}
