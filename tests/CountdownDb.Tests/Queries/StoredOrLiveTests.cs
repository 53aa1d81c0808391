using System.Text.Json.Nodes;
using CountdownDb.Queries.Fields;
using CountdownDb.Sets;
using CountdownDb.Tables;

namespace CountdownDb.Tests.Queries;

[Trait(TestTier.Name, TestTier.Integration)]
public class StoredOrLiveTests
{
    private static readonly string[] SetCriteria =
    [
        "--large 1",
        "--large 0,2",
        "--each-tile 1..3,9..",
        "--each-tile 2..",
        "--contains 3",
        "--without 7",
        "--no-pairs",
        "--solvable 100..",
        "--primes",
        "--perfect",
    ];

    [Theory]
    [InlineData(1, Sandbox.SmallGame, true)]
    [InlineData(2, "--pool 1x2,2,3,7,9,25,100 --size 6 --range 95..130", true, Traits = [TestTier.Name, TestTier.System])]
    [InlineData(3, "--pool 1..3,7,9,25 --size 3 --range 50..270 --squares 30", false)]
    public void The_store_and_live_solving_give_equal_answers(int seed, string game, bool isRated)
    {
        using Sandbox whole = new(),
            results = new(),
            empty = new();
        whole.Run($"build {game}").Succeeded();
        results.Run($"build --results-only {game}").Succeeded();
        var dice = new Dice(seed);
        string Some(string[] options) => string.Join(' ', options.Where(_ => dice.Next(5) == 0).DistinctBy(option => option.Split(' ')[0]));

        // Every field that the game has is chosen and sorted by, at a value that some puzzle has.
        var examples = whole.Rows($"query {game} --distance 0.. --random --seed 1 --limit 40 --columns all");
        PuzzleField[] fields = [.. PuzzleFields.All.Where(field => examples[0][field.Name] is not null)];
        Assert.Equal(isRated, fields.Contains(PuzzleFields.Difficulty));
        string[] sorts = [.. fields.Where(field => field.SortKey is not null || field.IsOfSet).Select(field => field.Name)];
        string Criterion(FilterableField field, int round) =>
            $"--{field.Criterion.Name} "
            + (field.Kind == CellKind.Integer ? dice.Pick("{}", "{}..", "..{}") : "{}").Replace("{}", ValueOf(examples[round][field.Name]));
        string ValueOf(JsonNode value) =>
            value is JsonArray names ? string.Join(',', names.Select(name => $"{name}").DefaultIfEmpty("split")) : $"{value}";
        for (int round = 0; round < 40; round++)
        {
            string[] criteria =
            [
                .. fields
                    .OfType<FilterableField>()
                    .Where(field => field.Criterion is not null && examples[round][field.Name] is not null)
                    .Select(field => Criterion(field, round)),
            ];
            string sets = $"{game} {Some(SetCriteria)}",
                puzzles = $"{sets} {Some([.. criteria, "--distance 0..", "--distance 1..3"])}";
            string order = dice.Pick(
                "",
                $"--random --seed {round}",
                $"--random --seed {round}",
                $"--sort {dice.Pick(sorts)}",
                $"--sort {dice.Pick(sorts)}",
                $"--sort {dice.Pick(sorts)}:desc",
                $"--sort {dice.Pick(sorts)}:desc"
            );
            string[] commands =
            [
                $"query {puzzles} --count",
                $"query {puzzles} {order} --limit {dice.Pick(5, 60)} --format csv --columns all",
                $"query {puzzles} --random --seed 4 --limit all --format csv",
                $"sets {sets} {dice.Pick("--count", "--limit all", "--random --seed 3", "--sort solvable:desc")}",
            ];
            Assert.All(commands, command =>
            {
                string expected = whole.Text(command);
                Assert.Equal((expected, expected), (results.Text(command), empty.Text(command)));
            });
        }

        Assert.False(File.Exists(empty.Db));
    }

    [Theory]
    [InlineData("target")]
    [InlineData("nearest")]
    [InlineData("distance")]
    [InlineData("operations")]
    [InlineData("large")]
    [InlineData("peak")]
    [InlineData("solutions")]
    [InlineData("difficulty")]
    [InlineData("level")]
    public void A_sort_with_a_limit_is_the_start_of_a_stable_full_sort(string field)
    {
        using var sandbox = new Sandbox();
        sandbox.Run($"build {Sandbox.SmallGame}").Succeeded();
        string query = $"query {Sandbox.SmallGame} --distance 0.. --columns id,{field}";
        var all = sandbox.Rows($"{query} --limit all");
        Assert.Equal(
            all.OrderBy(row => (long)row[field]).Take(30).Select(row => (string)row["id"]),
            sandbox.Ids($"{query} --sort {field} --limit 30")
        );
        Assert.Equal(
            all.OrderByDescending(row => (long)row[field]).Take(30).Select(row => (string)row["id"]),
            sandbox.Ids($"{query} --sort {field}:desc --limit 30")
        );
    }

    [Fact]
    public void A_census_turns_perfect_into_a_look_up_with_the_same_answers()
    {
        const string Game = "--pool 2..9,25,50,75,100,11..19 --size 6 --range 101..999";
        using Sandbox counted = new(),
            empty = new();
        long perfect = (long)counted.Rows($"census {Game} --large 1..").Single()["perfect"];
        foreach (
            string command in new[]
            {
                $"sets {Game} --large 1.. --perfect --limit all",
                $"sets {Game} --large 2 --without 9 --perfect --count",
                $"query {Game} --large 4 --perfect --random --seed 1",
            }
        )
            Assert.Equal(empty.Text(command), counted.Text(command));

        var game = Asked.Game("pool=2..9,25,50,75,100,11..19 range=101..999");
        using var stored = new CountdownDb.Store.Results.StoredGame(counted.Database, game);
        Assert.Equal(perfect, stored.FindPerfectSets(Asked.Filter("large=1..").Tiles).InOrder.Count());
        Assert.Null(stored.FindPerfectSets(SetFilter.None));
    }

    [Fact]
    public void A_search_that_gives_up_does_not_claim_that_nothing_exists()
    {
        using var sandbox = new Sandbox();
        var outcome = sandbox.Run(
            "query --game extended --each-tile 90.. --distance 900.. --ops 1 --large 6 --pool 90..400x6 --random --time-limit 1"
        );
        Assert.Equal(1, outcome.Code);
        Assert.Contains("gave up after 1 s, and more matches may exist", outcome.Error);
        Assert.Contains("run a census", sandbox.Run("query --game extended --count").Error);
    }

    [Fact]
    public void Train_and_test_share_no_set_and_miss_none()
    {
        using var sandbox = new Sandbox();
        HashSet<string> Sets(string side) =>
            [.. sandbox.Ids($"query {Sandbox.SmallGame} --limit all {side}").Select(id => id.Split(':')[0])];
        HashSet<string> train = Sets("--split train --test-percent 30"),
            test = Sets("--split test --test-percent 30");
        Assert.Empty(train.Intersect(test));
        Assert.Equal(Sets("").Order(), train.Union(test).Order());
        Assert.InRange(100 * test.Count / (test.Count + train.Count), 18, 42);
    }
}
