using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Sets;
using CountdownDb.Statistics;
using CountdownDb.Store.Results;
using CountdownDb.Tables;

namespace CountdownDb.Tests.Queries;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class SampledStatisticsTests
{
    [Fact]
    [Trait(TestTier.Name, TestTier.System)]
    public void Two_errors_cover_each_table_of_the_whole_game_about_19_times_in_20()
    {
        using var sandbox = Sandbox.ReadingStandardGame();
        var game = new GameCatalog().Standard;
        using var stored = new StoredGame(sandbox.Database, game);
        using var search = Asked.Control();
        var sets = stored.Scan(SetFilter.None, null, Fetch.Analysis).ToArray();
        using var sources = StoredSources.Open(sandbox.Database, game);
        var exact = GameStatistics
            .WithoutValues(QueryPlanner.Plan(new StatisticsQuery(new(game)), sources), null, search)
            .Tables.ToDictionary(table => table.Key);

        List<(string Key, bool IsCovered, bool IsClose)> trials = [];
        for (int seed = 0; seed < 60; seed++)
        {
            var shuffle = new Shuffle((uint)sets.Length, seed);
            var sample = new SampleTables(game, (uint)sets.Length);
            foreach (var set in Enumerable.Range(0, 500).Select(place => sets[(int)shuffle.At((uint)place)]))
            {
                sample.Add(set);
                sample.AddLevels(set);
            }

            foreach (var table in sample.Tables())
                trials.AddRange(Misses(table, exact[table.Key]).Select(errors => (table.Key, errors <= 2, errors <= 0.2)));
        }

        Assert.Equal(SampleTables.Keys, trials.Select(trial => trial.Key).Distinct());
        Assert.All(trials.GroupBy(trial => trial.Key), table => Assert.InRange(table.Average(trial => trial.IsCovered ? 1 : 0), 0.92, 1));

        // Errors that were far too large would cover everything too.
        Assert.InRange(trials.Average(trial => trial.IsClose ? 1 : 0), 0.1, 0.3);
    }

    [Fact]
    [Trait(TestTier.Name, TestTier.System)]
    public void A_game_that_is_not_stored_gets_estimates_that_say_so()
    {
        using var sandbox = new Sandbox();
        var run = sandbox.Run("stats --game primes --table totals --format json");
        var totals = System.Text.Json.Nodes.JsonNode.Parse(run.Output)[0];
        var census = sandbox.Rows("census --game primes")[0];

        Assert.Contains("estimates from a sample", run.Error);
        Assert.Equal((long)census["sets"], (long)totals["sets"]);
        Assert.InRange(
            Math.Abs((double)totals["percent"] - (100 * (double)census["solvable"] / (double)census["puzzles"])),
            0,
            3 * (double)totals["error"]
        );
        Assert.Contains("needs it stored", sandbox.Run("stats --game primes --table peaks").Error);
    }

    /// <summary>How far each estimate is from the truth, in errors.</summary>
    private static IEnumerable<double> Misses(StatTable sampled, StatTable exact)
    {
        static double At(StatTable table, Cell[] row, string column) =>
            table.Headings.ToList().FindIndex(heading => heading.Name == column) is var at && row[at].Value is double real
                ? real
                : row[at].Number;

        string counted = exact.Key == "missed" ? "sets" : "puzzles";
        var truths = exact.Rows.ToDictionary(row => $"{row[0]}");
        foreach (var row in sampled.Rows)
        {
            var truth = exact.Key == "totals" ? exact.Rows[0] : truths[$"{row[0]}"];
            foreach (
                string kind in new[] { "", "_as_dealt" }.Where(kind => sampled.Headings.Any(heading => heading.Name == $"error{kind}"))
            )
            {
                double percent = exact.Key is "missed" or "levels"
                    ? 100 * At(exact, truth, counted) / exact.Rows.Sum(other => At(exact, other, counted))
                    : At(exact, truth, $"percent{kind}");
                yield return Math.Abs(At(sampled, row, $"percent{kind}") - percent) / At(sampled, row, $"error{kind}");
            }
        }
    }
}
