using System.Collections.Concurrent;
using CountdownDb.JobUnits;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Results;

namespace CountdownDb.App.Setup;

/// <summary>Opens games for a long-running process, and keeps the small stored ones in memory.</summary>
/// <param name="maxBytes">How much memory all the cached games may take together.</param>
internal sealed class GameCache(Database database, TimeProvider clock, double maxBytes = 220e6) : IGameProvider
{
    // Another process may build a game, so a missing one is looked for again, but not on every request.
    private static readonly TimeSpan Recheck = TimeSpan.FromSeconds(1);

    private readonly ConcurrentDictionary<string, (CachedGame Game, double Bytes)> _cached = [];
    private readonly Lock _loading = new();
    private long _lastCheck;

    public CachedGame? InMemory(Game game)
    {
        if (game.Model != ModelNumber.Latest)
            return null;
        CachedGame? cached = _cached.GetValueOrDefault(game.Key).Game;
        bool isWhole = cached is not null && (cached.HasAnalysis || !game.HasAnalysis);
        if (!isWhole && clock.GetElapsedTime(Interlocked.Read(ref _lastCheck)) >= Recheck)
        {
            Interlocked.Exchange(ref _lastCheck, clock.GetTimestamp());
            _ = Task.Run(() => Load(game));
        }

        return cached;
    }

    public GameSources Open(Game game) =>
        InMemory(game) is { } cached ? StoredSources.Of(database, game, cached) : StoredSources.Open(database, game);

    public void Forget(Game game)
    {
        lock (_loading)
            _cached.TryRemove(game.Key, out _);
    }

    public void Load(Game game)
    {
        lock (_loading)
        {
            using StoredGame stored = new(database, game);
            double sets = (double)SetSpace.Of(game).Count;
            double bytes =
                Forecast.Bytes(game, Stage.Results, sets) + (stored.HasAnalysis ? Forecast.Bytes(game, Stage.Analysis, sets) : 0);
            bool isNewer = _cached.GetValueOrDefault(game.Key).Game is not { } held || (stored.HasAnalysis && !held.HasAnalysis);
            if (!stored.HasResults || !isNewer)
                return;
            if (bytes + _cached.Where(other => other.Key != game.Key).Sum(other => other.Value.Bytes) <= maxBytes)
                _cached[game.Key] = (new CachedGame(game, stored), bytes);
            else
                _cached.TryRemove(game.Key, out _);
        }
    }
}
