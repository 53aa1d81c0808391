namespace CountdownDb.Web.Hosting;

/// <summary>Wakes everything that is waiting for news.</summary>
internal sealed class Signal
{
    private TaskCompletionSource _next = New();

    /// <summary>Take this before looking at what may change, so that no change is missed.</summary>
    public Task Next => Volatile.Read(ref _next).Task;

    public void Raise() => Interlocked.Exchange(ref _next, New()).SetResult();

    private static TaskCompletionSource New() => new(TaskCreationOptions.RunContinuationsAsynchronously);
}
