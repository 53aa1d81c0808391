using System.Collections.Concurrent;
using CountdownDb.Searching;
using CountdownDb.Statistics;

namespace CountdownDb.App.Games;

/// <summary>Caches the statistics that a service has worked out.</summary>
internal sealed class StatisticsCache
{
    private const int MaxCached = 64;

    private readonly ConcurrentDictionary<(string Key, bool IsBrief), GameStatistics> _cached = [];

    /// <param name="isBrief">Whether to leave out the slow table of values.</param>
    /// <param name="run">Runs the work, if there is any to do.</param>
    public async Task<GameStatistics> GetAsync(
        ShowStatistics show,
        bool isBrief,
        Func<Func<SearchControl, GameStatistics>, Task<GameStatistics>> run
    )
    {
        (string, bool) key = (show.CacheKey, isBrief);
        if (_cached.TryGetValue(key, out GameStatistics? known))
            return known;

        GameStatistics statistics = await run(control => show.Run(control, isBrief));
        if (_cached.Count >= MaxCached)
            _cached.Clear();
        _cached[key] = statistics;
        return statistics;
    }
}
