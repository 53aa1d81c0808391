using System.Threading.RateLimiting;

namespace CountdownDb.Web.Hosting;

/// <summary>Runs one kind of slow request. A few run at once, on a thread each, and a few more may wait. No lane waits for another.</summary>
/// <param name="kind">What runs in the lane, such as "searches", for use in a message.</param>
internal sealed class Lane(string kind, int width) : IDisposable
{
    private const int MaxWaiting = 16;

    private readonly ConcurrencyLimiter _slots = new(new ConcurrencyLimiterOptions { PermitLimit = width, QueueLimit = MaxWaiting });

    /// <summary>How many requests are running or waiting.</summary>
    public long Busy => _slots.GetStatistics() is { } slots ? width - slots.CurrentAvailablePermits + slots.CurrentQueuedCount : 0;

    /// <param name="maxWait">How long the work may wait for its turn.</param>
    public async Task<TResult> RunAsync<TResult>(Func<TResult> work, TimeSpan maxWait, CancellationToken cancellation)
    {
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        waiting.CancelAfter(maxWait);
        using RateLimitLease slot = await WaitForSlotAsync(waiting.Token, cancellation);
        return await Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public void Dispose() => _slots.Dispose();

    private async Task<RateLimitLease> WaitForSlotAsync(CancellationToken waiting, CancellationToken cancellation)
    {
        try
        {
            if (await _slots.AcquireAsync(1, waiting) is { IsAcquired: true } slot)
                return slot;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // The work never began, so the request is told that the service is busy, and not that it took too long.
        }

        throw new RefusedException(
            StatusCodes.Status503ServiceUnavailable,
            $"The service is busy with other {kind}: try again in a moment.",
            ProblemReason.Busy
        );
    }
}
