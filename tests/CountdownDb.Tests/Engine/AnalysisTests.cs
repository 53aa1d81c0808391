using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Notation;
using CountdownDb.Queries.Rows;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Tests.Engine;

[Trait(TestTier.Name, TestTier.Unit)]
public class AnalysisTests
{
    [Theory]
    [InlineData("2 4 5 6 10 50", 120, 350)]
    [InlineData("2 4 5 6 10 50", 111, 51)]
    [InlineData("4 4 5 9 10 100", 401, 34)]
    [InlineData("3 6 25 50 75 100", 952, 2)]
    [InlineData("2 2", 4, 2)]
    [InlineData("1 5", 5, 1)]
    [InlineData("2 3 5 10", 50, 3)]
    public void Distinct_solutions_are_counted(string tiles, int target, long solutions) =>
        Assert.Equal(solutions, Record(tiles, target).Solutions);

    [Fact]
    public void Padding_counts_when_every_tile_must_be_used()
    {
        var analysis = new Analyser(RatingModels.Numbered(ModelNumber.Latest)).Analyse(
            TileSet.Of(1, 4, 6),
            24,
            new SolveRules { MinUsed = 3 }
        );
        Assert.Equal(
            ["6 * 4 * 1", "6 * 4 / 1"],
            analysis.Solutions.Select(solution => solution.Expression.ToString()).Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(Dice.Seeds), MemberType = typeof(Dice))]
    public void A_set_and_a_single_puzzle_are_analysed_alike_and_every_solution_is_legal_and_new(int seed)
    {
        var dice = new Dice(seed);
        foreach (int size in new[] { 1, 2, 3, 4, 5, 5, 6, 6, 6, 7 })
        {
            var set = dice.Tiles(size, dice.Pick(100, 100, 9_999));
            var results = new NearestBySweep(1, 999).Solve(SetList.Of(set))[0];
            var facts = new SetFacts(
                set,
                new SolveRules(),
                results with
                {
                    Analysis = new Analyser(RatingModels.Numbered(ModelNumber.Latest)).Analyse(results, SolveRules.Standard, default),
                },
                default
            );
            for (int count = 0; count < 8; count++)
            {
                PuzzleRecord stored = new(facts, dice.Next(1, 1_000)),
                    live = PuzzleRecord.Of(stored.Puzzle, new SolveRules());
                Assert.Equal(
                    (live.Peak, live.Solutions, live.Difficulty, live.Technique),
                    (stored.Peak, stored.Solutions, stored.Difficulty, stored.Technique)
                );
                var all = live.Analysis.Solutions.Select(solution => solution.Expression).ToList();
                Assert.Equal(all.Count, all.Select(solution => MethodShape.Of($"{solution}")).Distinct().Count());
                Assert.All(all.Take(200), solution =>
                    Assert.Equal((uint)live.Nearest, AnswerChecker.Check(live.Puzzle, solution.ToString()).Value)
                );
                Assert.Equal(live.Operations, all.Min(solution => solution.Operations));
            }
        }
    }

    [Theory]
    [InlineData("1 1 2 2 9 100", 906, 4, 1, "multiply-adjust")]
    [InlineData("1 1 4 5 6 7", 899, 5, 5, "two-factors")]
    [InlineData("3 6 25 50 75 100", 952, 5, 5, "divide")]
    [InlineData("3 3 25 50 75 100", 996, 5, 5, "climb")]
    public void Difficulty_is_not_the_number_of_steps(string tiles, int target, int operations, int level, string technique)
    {
        var puzzle = Record(tiles, target);
        Assert.Equal((operations, level, technique), (puzzle.Operations, puzzle.Level, puzzle.Technique?.Name()));
    }

    [Fact]
    public void Fields_are_null_beyond_their_limits()
    {
        PuzzleRecord eight = Record("1 2 3 4 5 6 7 8", 100),
            nine = Record("1 2 3 4 5 6 7 8 9", 100);
        Assert.Equal((null, null, true, null), (eight.Solutions, eight.Level, eight.Peak.HasValue, nine.Peak));
    }

    private static PuzzleRecord Record(string tiles, int target) =>
        PuzzleRecord.Of(new Puzzle(TileSet.FromText(tiles), target), new SolveRules());
}
