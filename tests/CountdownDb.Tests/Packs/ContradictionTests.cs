namespace CountdownDb.Tests.Packs;

/// <summary>A change that leaves two records at odds is made, and is warned of.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class ContradictionTests : IDisposable
{
    private const string Game = "--pool 1..7,25,50,75,100 --size 5 --range 100..400";

    private readonly Sandbox _sandbox = new();
    private readonly List<string> _picks;

    public ContradictionTests()
    {
        Said($"pack create {Game} --name a --seed 1 --episodes 3 --rounds 1 --picks all --first-episode 8101 --first-date 2027-01-04");
        _picks = _sandbox.Ids("pack export a --episode 1");
    }

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData(8101, 2, true)]
    [InlineData(8101, 1, false)]
    [InlineData(7000, 2, false)]
    public void An_import_that_lists_another_pick_than_the_marked_one(int episode, int pick, bool isAtOdds)
    {
        Said("pack air a --episode 1 --round 1 --pick 1");
        Assert.Equal(isAtOdds, Import(episode, _picks[pick]).Contains("another pick is marked as aired in the pack 'a', episode 8101"));
    }

    [Fact]
    public void A_mark_of_another_pick_than_the_imported_one()
    {
        Import(8101, _picks[2]);
        Assert.Contains("An imported log lists another pick as aired", Said("pack air a --episode 1 --round 1 --pick 1"));
        Assert.DoesNotContain("Warning: An imported", Said("pack air a --episode 1 --round 1 --pick 2"));
    }

    [Fact]
    public void A_corrected_mark_or_its_undo_that_airs_what_another_pack_has_since_scheduled()
    {
        Said("pack air a --episode 1 --round 1 --pick 1");
        Said($"pack create {Game} --name b --seed 1 --episodes 1 --rounds 2");
        Said($"pack set b --round 1 {_picks[2]}");
        Assert.Contains($"{_picks[2]} has now aired, and is scheduled in the pack 'b'", Said("pack air a --episode 1 --round 1 --pick 2"));

        Said($"pack set b --round 2 {_picks[1]}");
        Assert.Contains($"{_picks[1]} has now aired, and is scheduled in the pack 'b'", Said("pack undo a"));
    }

    [Theory]
    [InlineData("2027-01-05", "Episodes 8102 and 8103 are now on the same day, Tuesday 5 January 2027")]
    [InlineData("2027-01-04", "out of order: 8103 is on Monday 4 January 2027, before 8102 on Tuesday 5 January 2027")]
    [InlineData("2027-01-08", null)]
    public void A_date_that_does_not_follow_the_last_episodes(string date, string? warning)
    {
        Assert.Matches(
            warning is null ? "(?s)^(?!.*Warning)" : $"Warning: .*{warning}",
            Said($"pack edit a --from-episode 3 --first-date {date}")
        );
        Assert.DoesNotContain("Warning", Said("pack edit a --title Later"));
    }

    [Fact]
    public void A_puzzle_that_is_typed_again_in_another_order_changes_the_board_and_withdraws_nothing()
    {
        const string Set = "pack set a --episode 1 --round 1";
        string Board() => _sandbox.Text("pack export a --episode 1 --format csv --columns dealt").Split('\n')[3];
        Said($"{Set} \"50 25 3 1 2 -> 151\"");
        Assert.Contains("Put 151 from 25 50 2 1 3", Said($"{Set} \"25 50 2 1 3 -> 151\""));
        Assert.Contains("as you ask already", Said($"{Set} \"25 50 2 1 3 -> 151\""));
        Assert.Equal("25 50 2 1 3", Board());
        Assert.Equal([_picks[2]], _sandbox.Ids("history --status withdrawn"));

        Said("pack undo a");
        Assert.Equal("50 25 3 1 2", Board());
        Assert.Equal([_picks[2]], _sandbox.Ids("history --status withdrawn"));
    }

    [Fact]
    public void A_search_that_is_replaced_is_described()
    {
        Assert.DoesNotContain("replaced", Said($"query {Game} --large 4 --count --save mine --force"));
        Assert.DoesNotContain("replaced", Said($"query {Game} --large 4 --count --save mine --force"));
        Assert.Matches(
            "replaced the search of that name, which was: .*--large 4",
            Said($"query {Game} --large 3 --count --save mine --force")
        );
    }

    private string Said(string command) => _sandbox.Run(command).Succeeded().Error;

    private string Import(int episode, string puzzle)
    {
        File.WriteAllLines(_sandbox.PathOf("log.csv"), ["episode,puzzle", $"{episode},{puzzle}"]);
        return Said($"pack import ~/log.csv {Game}");
    }
}
