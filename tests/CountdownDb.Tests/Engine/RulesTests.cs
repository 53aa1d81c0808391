using CountdownDb.EveryTarget;
using CountdownDb.Notation;
using CountdownDb.OneTarget;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Tests.Engine;

/// <summary>Operators, fractions and the fewest tiles, in every mixture, held to the plain solver.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public class RulesTests
{
    [Theory]
    [MemberData(nameof(Dice.Seeds), MemberType = typeof(Dice))]
    public void Single_targets_and_whole_ranges_agree_with_the_plain_solver(int seed)
    {
        var dice = new Dice(seed);
        for (int round = 0; round < 150; round++)
        {
            var set = dice.Tiles(round % 30 == 0 ? 6 : 1 + (round % 5), dice.Pick(10, 13, 100, 9_999));
            var rules = AnyRules(dice, set, fractions: round % 2 == 1 || (round == 0 && seed == 1));
            var plain = new ReferenceSolver(set, rules);
            var search = TargetSearch.For(set, rules);
            Assert.Equal(plain.HasAnswer, search.NearestIfAny(24) is not null);
            if (!plain.HasAnswer)
                continue;

            for (int count = 0; count < 8; count++)
            {
                var puzzle = new Puzzle(set, dice.Next(1, dice.Pick(30, 1_000, Limits.Target)));
                var found = search.Nearest(puzzle.Target);
                Assert.Equal(
                    (puzzle, Describe(rules), plain.Solve(puzzle.Target)),
                    (puzzle, Describe(rules), ((int)found.Value, found.Operations, found.Peak))
                );
                string steps = string.Join('\n', ExpressionWriter.Steps(found).DefaultIfEmpty($"{found}"));
                Assert.All([$"{found}", steps, ExpressionWriter.ForPrint(steps)], answer =>
                    Assert.Equal(found.Value, AnswerChecker.Check(puzzle, answer, rules).Value)
                );
            }

            var results = EveryTargetSolver.Solve(SetList.Of(set), new NumberRange(5, 120), rules, everyOperation: true, default)[0];
            Assert.Equal(
                Enumerable.Range(5, 116).Select(plain.Solve).Select(best => (best.Nearest, (long)best.Operations)),
                Enumerable.Range(0, 116).Select(index => (results.Nearest(index), results.Operations[index]))
            );
        }
    }

    [Theory]
    [MemberData(nameof(Dice.Seeds), MemberType = typeof(Dice))]
    public void Every_rated_solution_keeps_the_rules_and_a_set_is_rated_as_its_puzzles_are(int seed)
    {
        var dice = new Dice(seed);
        for (int round = 0; round < 60; round++)
        {
            var set = dice.Tiles(2 + (round % 4), 25);
            var rules = new SolveRules
            {
                Operators = GameOptions.Operators.Parse(dice.Pick("+", "+-", "+*", "*/", "+-*", "+*/", "+-*/")).Value,
                MinUsed = dice.Pick(1, set.Count),
            };
            foreach (
                var stored in PuzzleBatch
                    .WholeRange(set, new NumberRange(1, 60), rules, withAnalysis: true, default)
                    .Where(_ => dice.Next(8) == 0)
            )
            {
                var live = PuzzleRecord.Of(stored.Puzzle, rules);
                Assert.Equal((live.Peak, live.Solutions, live.Difficulty), (stored.Peak, stored.Solutions, stored.Difficulty));
                Assert.NotEmpty(live.Hints);
                Assert.All(live.Analysis.Solutions.Take(40), solution =>
                    Assert.Equal((uint)live.Nearest, AnswerChecker.Check(live.Puzzle, $"{solution.Expression}", rules).Value)
                );
            }
        }
    }

    [Fact]
    public void The_24_game_has_its_1362_puzzles_of_which_16_need_a_fraction()
    {
        using var sandbox = new Sandbox();
        Assert.Equal(
            (1_362, 1_346),
            (sandbox.Count("query --game twenty-four"), sandbox.Count("query --pool 1..13x4 --size 4 --range 24 --min-used 4"))
        );
        Assert.Equal(
            "steps\n8 / 3 = 8/3; 3 - (8/3) = 1/3; 8 / (1/3) = 24\n",
            sandbox.Text("solve --game twenty-four 3 3 8 8 --format csv --columns steps")
        );
    }

    [Theory]
    [InlineData("3 / 7 = 3/7, 2 + 3/7 = 17/7, 17/7 x 7 = 17", null)]
    [InlineData("3/7 + 2 = 17/7 x 7 = 17", null)]
    [InlineData("3 - 7 = -4, 7 x 2 = 14, -4 + 14 = 10", null)]
    [InlineData("7 / 2 = 3.5, 3.5 x 3 = 10.5, 10.5 - 7 = 3.5", "ends on 7/2")]
    [InlineData("3 / 7 = 0.43, 0.43 + 2", "it makes 3/7")]
    [InlineData("3 / (7 - 7) + 2", "divides by zero")]
    [InlineData("-3 + 7 + 7", "uses -3, which was not dealt")]
    [InlineData("3 / 7 = 3/7, (3/7) x 7 + (3/7)", "uses 3 again")]
    [InlineData("7 x (6/2)", "uses 6, which was not dealt")]
    [InlineData("2 - 3", "ends on -1")]
    public void Fractions_are_judged_as_people_write_them(string answer, string? fault)
    {
        var verdict = AnswerChecker.Check(new Puzzle([2, 3, 7, 7], 17), answer, new SolveRules { Fractions = true });
        Assert.True(fault is null ? verdict.IsValid : verdict.Reason?.Contains(fault) == true, verdict.Reason ?? "It was passed.");
    }

    [Theory]
    [InlineData("--operators +-")]
    [InlineData("--operators +*/ --min-used 3")]
    [InlineData("--fractions --min-used 4")]
    [InlineData("--operators +- --squares 5")]
    public void A_game_under_other_rules_is_the_same_stored_live_and_in_a_census(string rules)
    {
        using var sandbox = new Sandbox();
        string game = $"--pool 1..3x2,7,9,25 --size 4 --range 10..60 {rules}";
        string[] questions =
        [
            $"query {game} --distance 0.. --limit all --columns all --format csv",
            $"query {game} --random --seed 1",
            $"sets {game}",
        ];
        string[] live = Array.ConvertAll(questions, sandbox.Text);

        Assert.Equal(sandbox.Count($"query {game}"), (long)sandbox.Rows($"census {game}")[0]["solvable"]);
        sandbox.Run($"build {game}").Succeeded();
        sandbox.Run("verify").Succeeded();
        Assert.Equal(live, Array.ConvertAll(questions, sandbox.Text));
    }

    [Theory]
    [InlineData("solve 1 2 3 4 5 6 7 --target 99 --fractions", "fractions is for up to 6 tiles")]
    [InlineData("query --game squares --fractions", "fractions and squares")]
    [InlineData("query --game twenty-four --level 2", "without squares or fractions")]
    [InlineData("query --operators +-/ --tier easy", "× beside ÷")]
    [InlineData("query --game junior --min-used 5", "only 4 tiles")]
    [InlineData("query --operators */ --min-used 3 --distance 1", "no + among the operators")]
    [InlineData("solve 3 3 --target 5 --operators - --min-used 2", "make no whole number")]
    [InlineData("solve 3 3 --target 5 --operators ^", "operators cannot be '^'")]
    public void What_is_not_supported_is_refused_by_name(string command, string words)
    {
        using var sandbox = new Sandbox();
        var outcome = sandbox.Run(command);
        Assert.Equal(2, outcome.Code);
        Assert.Contains(words, outcome.Error);
    }

    [Fact]
    public void A_users_own_game_keeps_a_name_that_is_now_built_in()
    {
        var catalog = new GameCatalog([KeyValuePair.Create("Junior", new GameChoice { Size = 5, MinUsed = 2 })]);
        Assert.Equal(
            (5, 2, 1),
            (
                catalog.Named("junior").Size,
                catalog.Named("junior").Rules.MinUsed,
                catalog.Games.Count(game => game.Name.EndsWith("unior", StringComparison.Ordinal))
            )
        );
    }

    private static string Describe(SolveRules rules) => rules.Definition.Key;

    private static SolveRules AnyRules(Dice dice, TileSet set, bool fractions) =>
        new()
        {
            Operators = dice.Pick(Operators.All, (Operators)dice.Next(1, 16), (Operators)dice.Next(1, 16)),
            Fractions = fractions,
            Squares = !fractions && set.Count <= 3 ? dice.Pick(0, 0, 10) : 0,
            MinUsed = dice.Pick(1, set.Count, dice.Next(1, set.Count + 1)),
            Locked = dice.Next(6) == 0 ? [dice.Pick(set.Items)] : [],
        };
}
