using CountdownDb.Rules;

namespace CountdownDb.Tests.Engine;

/// <summary>The published algorithms that the benchmarks time. Some take seconds for one set.</summary>
[Trait(TestTier.Name, TestTier.System)]
public class BaselineTests
{
    [Fact]
    public void Every_baseline_agrees_with_the_engine()
    {
        var game = new GameCatalog().Standard;
        TileSet[] sets = [TileSet.Of(3, 3, 25, 50, 75, 100), TileSet.Of(1, 1, 4, 5, 6, 7)];
        Assert.All(Benchmarks.AlgorithmTable.Baselines, baseline =>
            Assert.Equal(baseline.IsComplete, Benchmarks.AlgorithmTable.Check(baseline, game, sets, baseline.Reach(sets, game)) == 1)
        );
    }
}
