using System.Net;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using CountdownDb.Packs.Contests;
using CountdownDb.Tests.ManyUsers;

namespace CountdownDb.Tests.Web;

/// <summary>What the room has seen reaches the history, and the end of a game is true.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class StudioRecordTests
{
    private const string Game = "--pool 1..7,25,50,75,100 --size 5 --range 100..400";

    [Fact]
    public void Real_cards_are_marked_as_aired_with_their_date_and_can_be_undone_and_restored()
    {
        using Sandbox sandbox = new();
        StudioHost host = new(sandbox, "source=cards", "tiles=75 2 5 8 9 10 -> 811");
        host.PlayRound();
        host.Do("deal", "tiles=25 1 2 3 4 5 -> 300");
        host.AdvanceTo(Stage.Target);
        host.Do("redeal");
        host.Do("finish");

        const string History = "history --format csv --columns id,status,number,date,round";
        const string Expected = """
            id,status,number,date,round
            2-5-8-9-10-75:811,aired,8101,2027-01-04,1
            1-2-3-4-5-25:300,withdrawn,8101,2027-01-04,2

            """;
        host.Do("air", "aired-on=2027-01-04", "aired-as=8101");
        host.Do("air", "aired-on=2027-01-05");
        Assert.Equal(Expected, sandbox.Text(History));

        sandbox.Run("pack backup ~/backup.db").Succeeded();
        host.Do("unair");
        Assert.Empty(sandbox.Rows("history"));
        sandbox.Run("pack restore ~/backup.db").Succeeded();
        Assert.Equal(Expected, sandbox.Text(History));
        sandbox.Run("verify").Succeeded();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_pick_that_the_room_saw_is_not_drawn_again_however_its_round_is_marked(bool sawTarget)
    {
        using Sandbox sandbox = new();
        sandbox.Run($"pack create {Game} --name a --episodes 1 --rounds 1 --picks all").Succeeded();
        StudioHost host = new(sandbox, "source=pack", "pack=a");
        host.Do("deal", "large=1");
        string seen = host.Game.Round.Question.Puzzle.Id;
        host.AdvanceTo(sawTarget ? Stage.Target : Stage.Tiles);
        host.Do("redeal");
        host.Do("deal", "large=2");

        sandbox.Run("pack air a --round 1 --pick 2").Succeeded();
        sandbox.Run("pack release a").Succeeded();
        Assert.Equal(sawTarget, sandbox.Sql<string>("SELECT puzzle FROM used_puzzles").Contains(seen));
    }

    [Fact]
    public void Ending_a_game_scores_the_round_whose_answers_are_in()
    {
        using Sandbox sandbox = new();
        StudioHost host = new(sandbox, "source=cards", "tiles=75 2 5 8 9 10 -> 811");
        host.AdvanceTo(Stage.Declaring);
        host.Do("declare", "declared-1=811");
        Assert.Equal("Check the working of Hares first.", Assert.Throws<InputException>(() => host.Do("finish")).Message);

        host.Do("right", "team=1");
        host.Do("finish");
        Assert.Equal((true, 10, "Winner: Hares"), (host.Game.IsOver, host.Game.Total(1), host.Game.Result()));
    }

    [Theory]
    [InlineData("source=deals scoring=closest level=2 game=specials seconds=45")]
    [InlineData("source=cards scoring=show game=junior operators=+")]
    [InlineData("source=pack pack=older scoring=closest")]
    public async Task New_game_offers_the_same_kind_of_game(string values)
    {
        await using var service = await Service.StartAsync(new Sandbox());
        foreach (string name in (string[])["older", "newer"])
            service.Sandbox.Run($"pack create {Game} --name {name} --episodes 1").Succeeded();
        StudioHost host = new(service.Sandbox, values.Split(' '));
        host.Do("finish");

        string link = Regex
            .Match(await service.Client.GetStringAsync($"/studio/games/{host.Id}"), "href=\"([^\"]*)\">New game")
            .Groups[1]
            .Value;
        var form = new HtmlParser().ParseDocument(await service.Client.GetStringAsync(WebUtility.HtmlDecode(link))).Forms[0];
        foreach (string[] pair in values.Split(' ').Select(value => value.Split('=')))
            Assert.Equal(pair[0] == "pack" ? host.Game.Source.Episode.Key : pair[1], FilledForm.ShownIn(form, pair[0]));
    }

    [Fact]
    public async Task The_pack_on_offer_is_not_a_classs_worksheets()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        service.Sandbox.Run($"pack create {Game} --name show --episodes 1").Succeeded();
        service.Sandbox.Run("worksheets --sheets 1 --size 3 --no-repeats --format csv").Succeeded();
        var page = new HtmlParser().ParseDocument(await service.Client.GetStringAsync("/studio"));
        Assert.Matches(
            @"^show,\S+ \(worksheets\)$",
            string.Join(',', page.QuerySelectorAll("#pack option").Select(option => option.TextContent))
        );
    }
}
