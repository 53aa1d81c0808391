using CountdownDb.Packs.Editing;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;

namespace CountdownDb.Tests.Packs;

/// <summary>Edits as the pure functions that they are, with no store.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public class PackEditsTests
{
    private static readonly Pack Week = UnsavedPack.Deal("episodes=2");
    private static readonly Slot First = new(1, 3, null);
    private static readonly Slot Last = new(2, 14, null);

    private readonly ManualClock _clock = new();

    [Fact]
    public void An_exchange_is_logged_with_the_time_and_an_undo_takes_it_back()
    {
        var moved = Week.Exchange(First, Last).AppendToLog(Week, seen: 1, _clock, _ => []);
        Assert.Equal((Week.At(Last)[0].Puzzle, 2), (moved.At(First)[0].Puzzle, moved.Revision));
        Assert.Contains("2027-01-04T09:30:00Z", $"{moved.Changes[0]}");

        var undone = moved.Undo(null).AppendToLog(moved, seen: 2, _clock, _ => []);
        Assert.Equal(Week.Puzzles.Select(puzzle => puzzle.Puzzle), undone.Puzzles.Select(puzzle => puzzle.Puzzle));
        Assert.Equal(3, undone.Revision);
    }

    [Fact]
    public void A_round_that_has_aired_cannot_move_and_airing_it_again_changes_nothing()
    {
        var aired = Week.Air([First], unaired: []).AppendToLog(Week, seen: null, _clock, _ => []);
        Assert.Equal([First], aired.Puzzles.Where(puzzle => puzzle.Status == UseStatus.Aired).Select(puzzle => puzzle.Slot));
        Assert.Same(aired, aired.Air([First], unaired: []).AppendToLog(aired, seen: null, _clock, _ => []));
        Assert.Contains("aired", Assert.ThrowsAny<ProblemException>(() => aired.Exchange(First, Last)).Message);
    }

    [Fact]
    public void A_stale_change_stands_unless_it_touches_what_another_has_changed()
    {
        var theirs = Week.Exchange(First, Last).AppendToLog(Week, seen: 1, _clock, _ => []);
        Assert.Equal(3, theirs.Air([new(1, 6, null)], unaired: []).AppendToLog(theirs, seen: 1, _clock, _ => []).Revision);
        Assert.Equal(
            ProblemCode.ChangedMeanwhile,
            Assert.ThrowsAny<ProblemException>(() => theirs.Air([First], unaired: []).AppendToLog(theirs, seen: 1, _clock, _ => [])).Code
        );
    }

    [Fact]
    public void A_place_can_be_printed() => Assert.Equal("episode 1, round 3, no large", $"{First with { Pick = 0 }}");

    [Fact]
    public void A_puzzle_that_is_put_in_withdraws_the_one_that_it_replaces()
    {
        var other = UnsavedPack.Deal("episodes=1 target=399").Puzzles[0] with { Slot = First };
        var after = Week.Put([other]).After;
        Assert.Equal((other.Puzzle, Week.At(First)[0].Puzzle), (after.At(First)[0].Puzzle, Assert.Single(after.Withdrawn).Puzzle));
    }
}
