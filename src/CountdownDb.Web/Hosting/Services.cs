using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using System.Threading.RateLimiting;
using CountdownDb.Queries;
using CountdownDb.Statistics;
using CountdownDb.Store;
using CountdownDb.Store.Packs;
using CountdownDb.Worker;
using CountdownDb.Worker.Service;

namespace CountdownDb.Web.Hosting;

/// <summary>What all requests share.</summary>
internal sealed class Services : IDisposable
{
    private const int WrongTokensPerMinute = 60;

    public Services(Settings settings, Action<string> log)
    {
        (Settings, Log) = (settings, log);
        Database = new Database(settings.Db);
        Database.OpenToRead()?.Dispose();
        Games = new GameCache(Database);
        Packs = new PackStore(Database) { Warn = log };
        Worker = new BackgroundWorker(settings, Database, Games, log);
        Live = new LiveQueue(settings);
        Requests = PerClient(settings.Number("RequestsPerSecond", 1, int.MaxValue, 50_000), TimeSpan.FromSeconds(1));
        Changes = PerClient(settings.Number("ChangesPerMinute", 1, int.MaxValue, 240), TimeSpan.FromMinutes(1));
        WrongTokens = PerClient(WrongTokensPerMinute, TimeSpan.FromMinutes(1));
    }

    public Settings Settings { get; }

    public Action<string> Log { get; }

    public Database Database { get; }

    public GameCache Games { get; }

    public PackStore Packs { get; }

    public BackgroundWorker Worker { get; }

    public LiveQueue Live { get; }

    public PartitionedRateLimiter<IPAddress> Requests { get; }

    /// <summary>For requests that write to the store.</summary>
    public PartitionedRateLimiter<IPAddress> Changes { get; }

    public PartitionedRateLimiter<IPAddress> WrongTokens { get; }

    /// <summary>By game, table and whether the analysis was there. They take seconds, and never change.</summary>
    public ConcurrentDictionary<(string, string?, bool), GameStatistics> Statistics { get; } = [];

    /// <summary>Every form carries this. Another site cannot read our pages, so it cannot know it.</summary>
    public string FormSecret { get; } = RandomNumberGenerator.GetHexString(32);

    public PackMaker Maker(SearchControl search) => new(Packs, Settings.Catalog, Games.Open, search);

    public void Stop() => Live.Stop();

    public void Dispose()
    {
        foreach (IDisposable part in (IDisposable[])[Live, Requests, Changes, WrongTokens])
            part.Dispose();
    }

    private static PartitionedRateLimiter<IPAddress> PerClient(long permits, TimeSpan window) =>
        PartitionedRateLimiter.Create<IPAddress, IPAddress>(client =>
            RateLimitPartition.GetFixedWindowLimiter(client, _ => new FixedWindowRateLimiterOptions
            {
                PermitLimit = (int)permits,
                Window = window,
            })
        );
}
