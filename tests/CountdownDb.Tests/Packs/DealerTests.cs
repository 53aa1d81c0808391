using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Rows;

namespace CountdownDb.Tests.Packs;

/// <summary>The dealer by itself, solving live with no store.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public class DealerTests
{
    [Fact]
    public void Episodes_rise_and_repeat_no_puzzle_set_or_target()
    {
        var pack = UnsavedPack.Deal("episodes=6");
        Assert.Equal(24, pack.Puzzles.DistinctBy(puzzle => puzzle.Tiles).Count());
        Assert.All(pack.Puzzles.GroupBy(puzzle => puzzle.Episode), episode =>
        {
            Assert.Equal([3, 6, 9, 14], episode.Select(puzzle => puzzle.Round));
            Assert.Equal(episode.Select(puzzle => puzzle.Difficulty).Order(), episode.Select(puzzle => puzzle.Difficulty));
            Assert.Distinct(episode.Select(puzzle => puzzle.Target));
        });
    }

    [Fact]
    public void A_seed_deals_the_same_until_its_puzzles_are_used()
    {
        static Puzzle[] Of(Pack pack) => [.. pack.Puzzles.Select(puzzle => puzzle.Puzzle)];
        var first = Of(UnsavedPack.Deal("episodes=2"));
        Assert.Equal(first, Of(UnsavedPack.Deal("episodes=2")));
        Assert.Empty(first.Intersect(Of(UnsavedPack.Deal("episodes=2", new UsedPuzzles(first)))));
    }

    [Fact]
    public void With_all_picks_each_round_answers_every_call() =>
        Assert.Equal(
            [(0, 0), (1, 1), (2, 2), (3, 3), (4, 4)],
            UnsavedPack.Deal("episodes=1 rounds=1 picks=all").Puzzles.Select(puzzle => (puzzle.Pick.Value, puzzle.Tiles.Large))
        );

    [Fact]
    public void Too_few_puzzles_are_refused_with_the_count_and_the_criteria()
    {
        var problem = Assert.Throws<CannotFillException>(() => UnsavedPack.Deal("episodes=3 contains=25,50,75,100,2 target=252"));
        Assert.Equal(ProblemCode.CannotFill, problem.Code);
        Assert.Matches("1 puzzles? were available, and 12 needed.*contains=2,25,50,75,100 target=252", problem.Message);
    }
}
