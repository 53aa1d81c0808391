using CountdownDb.App.Setup;
using CountdownDb.Searching;
using CountdownDb.Statistics;

namespace CountdownDb.App.Games;

/// <summary>Caches the statistics that a service has worked out.</summary>
internal sealed class StatisticsCache
{
    private readonly ResultCache<GameStatistics> _cached = new();

    /// <param name="isBrief">Whether to leave out the slow table of values.</param>
    /// <param name="run">Runs the work, if there is any to do.</param>
    public Task<GameStatistics> GetAsync(
        ShowStatistics show,
        bool isBrief,
        Func<Func<SearchControl, GameStatistics>, Task<GameStatistics>> run
    )
    {
        string key = $"{show.Plan.CacheKey} | {show.Query.Asked.Written.Key} | {show.Query.Table} | {isBrief}";
        return _cached.GetAsync(key, () => run(control => show.Maker.Run(control, isBrief)));
    }
}
