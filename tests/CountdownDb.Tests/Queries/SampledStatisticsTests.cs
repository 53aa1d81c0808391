using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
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
        using var search = Asked.Control();
        using var sources = StoredSources.Open(sandbox.Database, game);
        var query = StatisticsQuery.Of(QueryFilter.OfPuzzles(game, Criteria.None), table: null);
        var plan = QueryPlanner.Plan(query, sources);
        var exact = new StatisticsMaker(query, plan).Run(search, isBrief: true).Tables.ToDictionary(table => table.Key);
        TableRecipe[] recipes =
        [
            .. EstimatedResultTables.Of(game, "all"),
            .. RatingTables.Of(game, isEstimate: true).Where(recipe => recipe.Key != "chances"),
        ];
        Summary[] summaries = [.. recipes.Select(recipe => recipe.Summary)];
        List<(string Key, bool IsCovered, bool IsClose)> trials = [];
        for (int seed = 0; seed < 40; seed++)
        {
            var groups = new MeasureSample(plan.Replan(new MeasureQuery(query.Filter, summaries)), new SampleChoice(seed, 400), search).Run(
                summaries
            );
            foreach (var table in recipes.Zip(groups, (recipe, found) => recipe.Draw(found)))
                trials.AddRange(Misses(table, exact[table.Key]).Select(errors => (table.Key, errors <= 2, errors <= 0.2)));
        }

        Assert.Equal(recipes.Select(recipe => recipe.Key), trials.Select(trial => trial.Key).Distinct());
        Assert.All(trials.GroupBy(trial => trial.Key), table => Assert.InRange(table.Average(trial => trial.IsCovered ? 1 : 0), 0.9, 1));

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

    [Fact]
    public void Tables_take_criteria_and_agree_with_counts()
    {
        using var sandbox = new Sandbox();
        const string Search = $"{Sandbox.SmallGame} --large 1 --target 100..200";
        sandbox.Run($"query {Search} --save some --count").Succeeded();
        var totals = sandbox.Rows("stats --saved some --table totals").Single();
        Assert.Equal(
            [sandbox.Count($"query {Search} --distance 0.."), sandbox.Count($"query {Search}")],
            [(long)totals["puzzles"], (long)totals["solvable"]]
        );
        Assert.Equal(sandbox.Count($"query {Search} --level 2"), (long)sandbox.Rows($"stats {Search} --table levels")[1]["puzzles"]);
        Assert.Equal(101, sandbox.Rows($"stats {Search} --table targets").Count);
    }

    [Theory]
    [InlineData($"{Sandbox.SmallGame} --table chances", "only for six of the show's own tiles")]
    [InlineData($"{Sandbox.SmallGame} --squares 30 --table levels", "needs ratings")]
    [InlineData($"{Sandbox.SmallGame} --large 1 --table values", "only for a whole game")]
    public void A_table_that_cannot_be_had_says_why(string options, string reason)
    {
        using var sandbox = new Sandbox();
        var run = sandbox.Run($"stats {options}");
        Assert.Equal(1, run.Code);
        Assert.Contains(reason, run.Error);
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
