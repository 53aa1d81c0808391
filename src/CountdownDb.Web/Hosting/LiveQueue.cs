using System.Threading.RateLimiting;
using CountdownDb.App.Setup;
using CountdownDb.Queries;

namespace CountdownDb.Web.Hosting;

/// <summary>
/// Runs the requests that must solve. A few run at once, on one thread each, and a few more may wait. Each stops at
/// the time limit, or when its client leaves. Requests that only read the store never wait here.
/// </summary>
internal sealed class LiveQueue(Settings settings) : IDisposable
{
    private const int MostWaiting = 16;

    private readonly TimeSpan _timeLimit = TimeSpan.FromSeconds(settings.Number("RequestTimeLimit", 1, 3_600, 15));
    private readonly ConcurrencyLimiter _slots = new(
        new ConcurrencyLimiterOptions { PermitLimit = Math.Max(2, settings.Threads), QueueLimit = MostWaiting }
    );
    private readonly CancellationTokenSource _stopping = new();

    /// <summary>How many are running or waiting.</summary>
    public long Busy =>
        _slots.GetStatistics() is { } slots ? Math.Max(2, settings.Threads) - slots.CurrentAvailablePermits + slots.CurrentQueuedCount : 0;

    /// <param name="isQuick">The work takes a millisecond or so, and need not queue.</param>
    public async Task<TResult> RunAsync<TResult>(HttpContext context, bool isQuick, Func<SearchControl, TResult> work)
    {
        if (isQuick)
        {
            using SearchControl brief = new(1, _timeLimit, context.RequestAborted);
            return work(brief);
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, _stopping.Token);
        stop.CancelAfter(_timeLimit);
        try
        {
            using RateLimitLease slot = await _slots.AcquireAsync(1, stop.Token);
            if (!slot.IsAcquired)
                throw new RefusedException(
                    StatusCodes.Status503ServiceUnavailable,
                    "The service is busy with other searches: try again in a moment."
                );
            using SearchControl search = new(1, _timeLimit, stop.Token) { IsLimitFirm = true };
            return await Task.Factory.StartNew(() => work(search), stop.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        catch (OperationCanceledException) when (!context.RequestAborted.IsCancellationRequested)
        {
            throw new SearchGaveUpException(
                $"The search gave up after {_timeLimit.TotalSeconds:0} s, and matches may exist: narrow the criteria, or use the command line."
            );
        }
    }

    public void Stop() => _stopping.Cancel();

    public void Dispose()
    {
        _slots.Dispose();
        _stopping.Dispose();
    }
}
