using CountdownDb.App.Setup;

namespace CountdownDb.Web.Hosting;

/// <summary>The limits on how much each client may ask of the service.</summary>
internal sealed class RateLimits(Settings settings) : IDisposable
{
    private const int WrongTokensPerMinute = 60;

    // Behind a proxy, a whole class counts as one client.
    private const int GuestRequestsPerMinute = 3_000;

    private readonly RateLimit _changes = new(settings.Number("ChangesPerMinute", 1, int.MaxValue, 240), TimeSpan.FromMinutes(1));

    public RateLimit Requests { get; } = new(settings.Number("RequestsPerSecond", 1, int.MaxValue, 50_000), TimeSpan.FromSeconds(1));

    public RateLimit WrongTokens { get; } = new(WrongTokensPerMinute, TimeSpan.FromMinutes(1));

    /// <summary>The limit for requests at Practice's own address.</summary>
    public RateLimit Guests { get; } = new(GuestRequestsPerMinute, TimeSpan.FromMinutes(1));

    /// <summary>Counts a request that writes to the store, and refuses it if its client has made too many.</summary>
    public void SpendChange(RequestInput input) => _changes.Spend(input.Context);

    public void Dispose()
    {
        _changes.Dispose();
        Requests.Dispose();
        WrongTokens.Dispose();
        Guests.Dispose();
    }
}
