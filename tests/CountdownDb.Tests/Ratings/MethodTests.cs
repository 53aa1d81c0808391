using CountdownDb.Queries.Rows;
using CountdownDb.Ratings.Model2;
using CountdownDb.Rules;

namespace CountdownDb.Tests.Ratings;

[Trait(TestTier.Name, TestTier.Unit)]
public class MethodTests
{
    [Theory]
    [InlineData("4 7 8 8 9 100", 814, "100 * 8 + 9 + 4 + (8 - 7)")]
    [InlineData("2 4 9 9 25 50", 249, "50 * 4 + (25 * 2 - 9 / 9)")]
    [InlineData("1 1 2 2 9 100", 906, "100 * 9 + 2 + 2 + 1 + 1")]
    public void The_method_is_a_players(string tiles, int target, string method) =>
        Assert.Equal(method, Record(tiles, target).Analysis.Method.Expression.ToString());

    [Theory]
    [InlineData("1 1 4 7 9 100", 865, "Get to 864.|Reach it as 96 × 9.|Make 96 from 100 and 4. Then add 1.")]
    [InlineData("4 7 8 8 9 100", 814, "Get to 800.|Reach it as 100 × 8.|Then add 14, using 9, 8, 7 and 4.")]
    [InlineData("3 8 75", 624, "Get to 78.|Reach it as 75 + 3.|Then multiply by 8.")]
    [InlineData("3 8 75", 597, "Get to 600.|Reach it as 75 × 8.|Then take away 3.")]
    [InlineData("8 9 100", 172, "Get to 72.|Reach it as 9 × 8.|Then add it to 100.")]
    [InlineData("8 100", 801, "It cannot be made exactly: aim for 800.|One step is enough.|Start with 100.|Then multiply by 8.")]
    [InlineData("8 100", 100, "One of the tiles is the answer.")]
    public void Hints_give_a_waypoint_the_way_there_and_the_rest(string tiles, int target, string hints) =>
        Assert.Equal(hints.Split('|'), Record(tiles, target).Hints);

    [Fact]
    public void The_first_models_hints_are_kept() =>
        Assert.Equal(
            ["Build two numbers, then multiply them.", "The last step is 31 × 29 = 899.", "Start with 6 × 5 = 30."],
            Record("1 1 4 5 6 7", 899, new() { Model = ModelNumber.First }).Hints
        );

    [Theory]
    [MemberData(nameof(Dice.Seeds), MemberType = typeof(Dice))]
    public void Every_step_of_the_last_sum_closes_in_and_every_waypoint_is_on_the_way(int seed)
    {
        var dice = new Dice(seed);
        for (int count = 0; count < 25; count++)
        {
            var set = dice.Tiles(dice.Next(3, 7), 100);
            var rules = new SolveRules { MinUsed = dice.Pick(1, 1, set.Count) };
            var puzzle = PuzzleRecord.Of(new Puzzle(set, dice.Next(1, 1_000)), rules);
            foreach (var solution in puzzle.Analysis.Solutions.Take(30))
            {
                var (main, steps) = SpokenOrder.LastSum(solution.Expression);
                long[] totals = [(long)main.Value, .. steps.Select(step => (long)step.Value)];
                Assert.True(
                    totals[0] == puzzle.Nearest || totals.SequenceEqual(totals.Order()) || totals.SequenceEqual(totals.OrderDescending()),
                    solution.Expression.ToString()
                );
                Assert.Equal((uint)puzzle.Nearest, AnswerChecker.Check(puzzle.Puzzle, solution.Expression.ToString(), rules).Value);
                if (solution.Expression.Operations > 1)
                    Assert.Contains(
                        WaypointHints.Toward(solution.Expression).First(),
                        solution.Expression.InOrder().SkipLast(1).Select(step => $"Get to {step.Value}.")
                    );
            }
        }
    }

    private static PuzzleRecord Record(string tiles, int target, SolveRules rules = null) =>
        PuzzleRecord.Of(new Puzzle(TileSet.FromText(tiles), target), rules ?? new());
}
