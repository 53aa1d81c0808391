using CountdownDb.App.Setup;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Store.Health;
using CountdownDb.Store.Results;

namespace CountdownDb.Tests.Store;

/// <summary>The service's games in memory, without a service.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class GameCacheTests : IDisposable
{
    private static readonly Game Small = Asked.Game("pool=1..3x2,7,9,25,100 size=5 range=50..400");

    private readonly Sandbox _sandbox = new();

    // It stands at zero, where the cache takes its last look at the store to have been. So it looks only when a test moves this.
    private readonly ManualClock _clock = new() { Now = default };
    private readonly GameCache _cache;

    public GameCacheTests() => _cache = new GameCache(_sandbox.Database, _clock);

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void A_game_that_is_not_stored_is_not_held_and_makes_no_store()
    {
        _cache.Load(Small);
        using GameSources opened = _cache.Open(Small);

        Assert.Null(_cache.InMemory(Small));
        Assert.Equal((false, false), (opened.Whole.HasResults, File.Exists(_sandbox.Db)));
    }

    [Fact]
    public void A_loaded_game_has_the_stores_rows_and_needs_the_store_no_more()
    {
        static string Digest(IStoredGame game) => GameVerifier.Digest(game.Scan(SetFilter.None, null, Fetch.Analysis));
        Build();
        string stored;
        using (StoredGame onDisk = new(_sandbox.Database, Small))
            stored = Digest(onDisk);

        _cache.Load(Small);
        File.Delete(_sandbox.Db);
        Assert.Equal(stored, Digest(_cache.Open(Small).Whole));
    }

    [Fact]
    public void A_game_is_read_again_only_when_it_has_gained_its_ratings()
    {
        Build("--results-only");
        _cache.Load(Small);
        CachedGame unrated = _cache.InMemory(Small);
        _cache.Load(Small);
        Assert.Same(unrated, _cache.InMemory(Small));

        Build();
        _cache.Load(Small);
        Assert.Equal((false, true), (unrated.HasAnalysis, _cache.InMemory(Small).HasAnalysis));
    }

    [Fact]
    public void What_another_process_builds_is_read_from_the_disk_at_once_and_held_after_a_second()
    {
        Build();
        using (GameSources opened = _cache.Open(Small))
            Assert.True(opened.Whole is StoredGame { HasAnalysis: true });

        _clock.Now += TimeSpan.FromSeconds(1);
        Tool.Until(() => _cache.InMemory(Small) is not null, "the game to be loaded");

        // This waits for the load to let go of the store.
        _cache.Load(Small);
    }

    [Fact]
    public void An_earlier_model_is_never_answered_from_memory_and_neither_is_a_forgotten_game()
    {
        Build();
        _cache.Load(Small);
        Assert.Null(_cache.InMemory(Small.RatedBy(ModelNumber.First)));
        Assert.NotNull(_cache.InMemory(Small));

        _cache.Forget(Small);
        Assert.Null(_cache.InMemory(Small));
    }

    [Fact]
    public void A_game_that_does_not_fit_is_left_on_the_disk()
    {
        Build();
        GameCache cramped = new(_sandbox.Database, _clock, maxBytes: 1_000);
        cramped.Load(Small);

        using GameSources opened = cramped.Open(Small);
        Assert.True(opened.Whole is StoredGame { HasAnalysis: true });
    }

    private void Build(string options = "") => _sandbox.Run($"build {Sandbox.SmallGame} {options}").Succeeded();
}
