using System.Text.Json.Nodes;
using CountdownDb.Packs.Calendars;

namespace CountdownDb.Tests.Packs;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class EditingTests : IDisposable
{
    private const string Own = "3-6-25-50-75-100:952";

    private readonly Sandbox _sandbox = Sandbox.WithStandardGame();

    [Theory]
    [InlineData("2027-01-07", "07 08 11 12 13 14 15 18")]
    [InlineData("2027-01-09", "09 11 12 13 14 15 18 19")]
    [InlineData("2027-01-10", "10 11 12 13 14 15 18 19")]
    public void Dates_go_by_weekdays(string first, string days) =>
        Assert.Equal(
            days,
            string.Join(' ', Enumerable.Range(1, 8).Select(episode => $"{Numbering.Weekly(1, DateOnly.Parse(first)).DateOf(episode):dd}"))
        );

    [Theory]
    [MemberData(nameof(Dice.Seeds), MemberType = typeof(Dice))]
    public void Undo_takes_back_any_run_of_changes_one_by_one(int seed)
    {
        var dice = new Dice(seed);
        Run("pack create --name a --episodes 2 --picks all");
        string Place(string prefix = "") => $"--{prefix}episode {dice.Next(1, 3)} --{prefix}round {dice.Pick(3, 6, 9, 14)}";
        string State() =>
            _sandbox.Text("pack export a --format csv --columns id,dealt,hints,title,number,date,status")
            + _sandbox.Text("history --format csv");

        Stack<string> states = [];
        string now = State();
        for (int change = 0; change < 12; change++)
        {
            string before = now;
            string command = dice.Pick(
                $"swap a {Place()} --pick 1",
                $"set a {Place()} 1-2-3-4-5-25:{101 + change}",
                $"move a {Place()} {Place("to-")}",
                $"air a {Place()} --pick {dice.Next(5)}",
                $"edit a --title t{change} --first-episode {100 + change} --first-date 2027-02-{10 + change}"
            );
            var outcome = _sandbox.Run($"pack {command}");
            now = State();
            Assert.Equal(outcome.Error.Contains("is at revision"), now != before);
            if (now != before)
                states.Push(before);
        }

        Assert.InRange(states.Count, 6, 12);
        Run("pack release a", "verify --sample 0", "pack undo a");
        foreach (string state in states)
        {
            Run("pack undo a");
            Assert.Equal(state, State());
        }

        Assert.Equal((1, (2 * states.Count) + 3), (_sandbox.Run("pack undo a").Code, (int)_sandbox.Rows("pack list")[0]["revision"]));
    }

    [Fact]
    public void A_puzzle_put_in_by_hand_is_written_up_and_any_doubt_is_said()
    {
        Run("pack create --name a --episodes 1");
        string old = _sandbox.Ids("pack export a")[0];
        var set = _sandbox.Rows("pack set a --round 3 3 75 25 6 100 50 952").Single();

        Assert.Equal("[75,25,100,50,3,6]", set["dealt"].ToJsonString());
        Assert.All(_sandbox.Rows($"solve {Own} --columns method,hints,level,peak")[0].AsObject(), field =>
            Assert.True(JsonNode.DeepEquals(field.Value, set[field.Key]))
        );
        Assert.Equal("withdrawn", Statuses(old));
        Assert.Contains("999 is proven impossible. The nearest is 81", Said("pack set a --round 6 1-1-2-2-3-3:999"));
        Assert.Contains("It has 5 tiles", Said("pack set a --round 9 1-2-3-4-100:123"));
        Assert.Contains("does not have all of these tiles", Said("pack set a --round 9 1-2-3-4-5-57:123"));
    }

    [Fact]
    public void A_used_puzzle_needs_insisting_on_and_an_aired_round_cannot_change()
    {
        Run("pack create --name a --episodes 1", "pack create --name b --episodes 1", $"pack set a --round 3 {Own}");

        Assert.Matches("^1 .*is scheduled in the pack 'a'.*--anyway", Refusal($"pack set b --round 6 {Own}"));
        Assert.Contains("also scheduled in the pack 'a'", Said($"pack set b --round 6 {Own} --anyway"));
        Run("pack air a --round 3");
        Assert.Equal("aired clash", Statuses(Own));
        Assert.Contains("Clash: it aired in the pack 'a'", Said("pack export b"));
        Assert.All(["swap a --round 3", "set a --round 3 1-2-3-4-5-6:200", "move a --round 6 --to-round 3"], command =>
            Assert.Matches("^1 .*has aired", Refusal($"pack {command}"))
        );

        Run("pack release a", "pack swap b --round 6");
        Assert.Equal("aired withdrawn", Statuses(Own));
        Assert.Equal(["aired", "freed", "freed", "freed"], _sandbox.Rows("pack export a").Select(row => (string)row["status"]));
    }

    [Fact]
    public void Picks_that_were_not_called_can_be_drawn_again()
    {
        Run("pack create --name a --episodes 1 --picks all");
        long all = _sandbox.Count("query");

        Assert.Matches("^2 .*which was called", Refusal("pack air a --episode 1"));
        Assert.Matches("^2 .*has 4 large tiles", Refusal($"pack set a --round 3 --pick 1 {Own}"));
        Assert.Equal(all - 20, _sandbox.Count("query --unused"));
        Run("pack air a --round 3 --pick 2", "pack air a --round 3 --pick 1");
        Assert.Equal(
            ["freed", "aired", "freed", "freed", "freed"],
            _sandbox.Rows("pack export a").Take(5).Select(row => (string)row["status"])
        );
        Assert.Equal(all - 16, _sandbox.Count("query --unused"));

        // Another pack takes a freed one. If the airing is then taken back, both say so.
        Run("pack create --name b --episodes 1", $"pack set b --round 3 {_sandbox.Ids("pack export a")[0]}", "pack undo a");
        Assert.Contains("also scheduled in the pack 'b'", Said("pack undo a"));
    }

    [Fact]
    public void A_stale_revision_is_refused_only_where_it_would_overrule_someone()
    {
        Run(
            "pack create --name a --episodes 2",
            "pack swap a --episode 1 --round 3 --revision 1",
            "pack swap a --episode 2 --round 3 --revision 1"
        );
        Run("pack edit a --title mine --revision 1");

        Assert.All(
            [$"set a --episode 1 --round 3 {Own}", "move a --episode 2 --round 3 --to-round 6", "air a", "edit a --title theirs", "undo a"],
            command => Assert.Matches("^1 The pack has changed since revision 1", Refusal($"pack {command} --revision 1"))
        );
    }

    [Fact]
    public async Task Changes_made_at_once_are_all_kept()
    {
        Run("pack create --name a --episodes 8");
        string Command(int episode) =>
            episode % 2 == 0
                ? $"pack set a --episode {episode} --round 3 1-2-3-4-5-25:{200 + episode}"
                : $"pack swap a --episode {episode} --round 3";
        var before = _sandbox.Ids("pack export a");
        await Task.WhenAll(
            Enumerable.Range(1, 8).Select(episode => Task.Factory.StartNew(() => Run(Command(episode)), TaskCreationOptions.LongRunning))
        );

        Assert.Equal((8, 9), (_sandbox.Ids("pack export a").Except(before).Count(), (int)_sandbox.Rows("pack list")[0]["revision"]));
        Run("verify --sample 0");
    }

    [Fact]
    public void A_name_changes_only_to_one_that_is_free()
    {
        Run("pack create --name a --episodes 1", "pack create --name b --episodes 1", "pack edit a --name A");
        Assert.Matches("^2 .*already a pack", Refusal("pack edit a --name B"));
        Run("pack edit a --name c", "pack create --name a --episodes 1");
        Assert.Matches("^2 .*already a pack", Refusal("pack undo c"));
    }

    [Fact]
    public void The_broadcast_mix_keeps_its_shares_and_a_varied_order_varies()
    {
        var pack = _sandbox.Rows("pack create --episodes 25 --mix broadcast --order varied --seed 1");
        Assert.Equal([9, 53, 25, 6, 7], Enumerable.Range(0, 5).Select(large => pack.Count(row => (int)row["large"] == large)));
        Assert.All(pack.GroupBy(row => (int)row["round"]), round =>
            Assert.InRange(round.DistinctBy(row => (int)row["level"]).Count(), 4, 5)
        );

        var narrowed = _sandbox.Rows("pack create --episodes 13 --mix broadcast --large 3..4 --rounds 1");
        Assert.Equal(7, narrowed.Count(row => (int)row["large"] == 4));
        Assert.Contains("--mix was left out", Said("pack create --episodes 1 --mix broadcast --game primes"));
        Assert.All(pack, row => Assert.Equal((int)row["large"], row["dealt"].AsArray().TakeWhile(tile => (int)tile > 10).Count()));
    }

    public void Dispose() => _sandbox.Dispose();

    private void Run(params string[] commands) => Array.ForEach(commands, command => _sandbox.Run(command).Succeeded());

    private string Said(string command) => _sandbox.Run(command).Succeeded().Error;

    private string Refusal(string command) => _sandbox.Run(command) is var outcome ? $"{outcome.Code} {outcome.Error}" : "";

    private string Statuses(string puzzle) =>
        string.Join(' ', _sandbox.Rows($"history {puzzle}").Select(use => (string)use["status"]).Order());
}
