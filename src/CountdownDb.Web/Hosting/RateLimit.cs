using System.Net;
using System.Threading.RateLimiting;

namespace CountdownDb.Web.Hosting;

/// <summary>Allows each client a number of permits in each window of time.</summary>
internal sealed class RateLimit(long permits, TimeSpan window) : IDisposable
{
    private readonly PartitionedRateLimiter<IPAddress> _limiter = PartitionedRateLimiter.Create<IPAddress, IPAddress>(client =>
        RateLimitPartition.GetFixedWindowLimiter(client, _ => new FixedWindowRateLimiterOptions
        {
            PermitLimit = (int)permits,
            Window = window,
        })
    );

    /// <param name="amount">How many permits to take. With 0, it only checks that some are left.</param>
    public void Spend(HttpContext context, int amount = 1)
    {
        using RateLimitLease lease = _limiter.AttemptAcquire(context.Connection.RemoteIpAddress ?? IPAddress.None, amount);
        if (!lease.IsAcquired)
            throw new RefusedException(StatusCodes.Status429TooManyRequests, "Too many requests: wait a moment and try again.");
    }

    public void Dispose() => _limiter.Dispose();
}
