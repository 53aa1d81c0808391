using CountdownDb.Store.Contests;

namespace CountdownDb.Tests.Promises;

/// <summary>Each release that changes the format adds a store here, with what that release printed from it. None is ever rewritten.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public class ReleasedStoreTests
{
    [Theory]
    [InlineData("store-1", 1, 0)]
    [InlineData("store-2", 2, 3)]
    public void A_store_of_an_early_format_opens_whole(string name, int aired, int changes)
    {
        const string Game = "--pool 2,3,7,9,25,100 --size 4 --range 100..199";
        using var sandbox = Sandbox.WithReleasedStore(name);
        string fixture = Repository.PathOf($"tests/CountdownDb.Tests/Promises/{name}");

        Assert.Equal(
            File.ReadAllText($"{fixture}.csv"),
            sandbox.Text($"pack export kept --format csv --columns {File.ReadLines($"{fixture}.csv").First()}")
        );
        Assert.Equal(["complete", "complete", "complete"], sandbox.Rows("status").Select(job => (string)job["state"]));
        Assert.Equal(
            (1_500, aired),
            (sandbox.Sql<int>("SELECT count(*) FROM results")[0], sandbox.Sql<int>("SELECT count(*) FROM used_puzzles WHERE aired")[0])
        );
        Assert.Equal(
            changes == 0 ? [] : ["Winner: Owls"],
            new ContestStore(new(sandbox.Database)).List(9).Select(game => game.Contest.Result())
        );
        sandbox.Run("verify").Succeeded();
        Assert.Equal(changes, Enumerable.Range(0, changes + 1).Count(_ => sandbox.Run("pack undo kept").Code == 0));
        sandbox.Run("pack swap kept --round 3").Succeeded();
        Assert.Empty(sandbox.Ids($"pack create {Game}").Intersect(sandbox.Ids("pack export kept")));
    }

    /// <summary>It has two packs with changes, two imports, a studio game, a saved search, a game, a census and a part.</summary>
    [Fact]
    public void A_store_of_format_3_prints_what_its_release_did()
    {
        using var sandbox = Sandbox.WithReleasedStore("store-3");
        var transcript = DocPage.CommandsIn(Repository.Read("tests/CountdownDb.Tests/Promises/store-3.txt"));

        Assert.Equal(9, transcript.Count);
        Assert.All(transcript, example => Assert.Equal(example.Shown, sandbox.Text($"{example.Command} --format csv")));
        var game = Assert.Single(new ContestStore(new(sandbox.Database)).List(9)).Contest;
        Assert.Equal(("2-3-7-8-10-50:557", 10, "Winner: Owls"), (game.Round.Question.Puzzle.Id, game.Total(0), game.Result()));
        Assert.Contains("one-large analysis", sandbox.Text("verify"));
    }

    [Fact]
    public void A_store_of_format_3_can_be_changed_and_its_changes_undone()
    {
        using var sandbox = Sandbox.WithReleasedStore("store-3");
        Assert.Equal(3, Enumerable.Range(0, 4).Count(_ => sandbox.Run("pack undo kept").Code == 0));
        sandbox.Run("pack swap kept --round 3").Succeeded();
        sandbox.Run("pack air picks --round 2 --pick 0").Succeeded();
        sandbox.Run("pack forget --import 2").Succeeded();
        sandbox.Run("discard one-large").Succeeded();
        sandbox.Run("verify").Succeeded();
    }
}
