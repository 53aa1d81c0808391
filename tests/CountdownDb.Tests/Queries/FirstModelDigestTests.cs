using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Statistics;
using CountdownDb.Store.Results;

namespace CountdownDb.Tests.Queries;

/// <summary>Rates the whole standard game a second time, as version 1.0 did. That takes as long as building it.</summary>
[Trait(TestTier.Name, TestTier.System)]
public class FirstModelDigestTests
{
    [Fact]
    public void The_committed_checksum_is_that_of_its_ratings()
    {
        using var sandbox = Sandbox.ReadingStandardGame();
        var game = new GameCatalog().Standard;
        var first = game.RatedBy(ModelNumber.First);
        using var stored = new StoredGame(sandbox.Database, game);
        using var search = Asked.Control();
        var rated = new SetSource(
            QueryPlanner.Plan(StatisticsQuery.Of(QueryFilter.OfPuzzles(first, Criteria.None), table: null), null),
            search
        ).Analyse(stored.Scan(SetFilter.None, null, Fetch.Results));

        Assert.Equal(
            File.ReadLines(Repository.PathOf("db/checksums.txt")).Single(line => line.EndsWith("model=1", StringComparison.Ordinal)),
            StandardGameTests.ChecksumLine(new(Stage.Analysis, first) { AnalysisColumns = 4 }, rated)
        );
    }
}
