using System.Net;
using System.Text.RegularExpressions;
using CountdownDb.Checking;
using CountdownDb.Packs.Contests;

namespace CountdownDb.Tests.Web;

[Trait(TestTier.Name, TestTier.Integration)]
public class StudioTests
{
    private static readonly Question Sum = new([50, 8, 2, 10, 3, 7], 556, 556, ["a", "b"], null, [], "", [], []);

    [Theory]
    [InlineData("556 556 557", "", false, "10 10 0")]
    [InlineData("556 551 561", "0", false, "0 7 7")]
    [InlineData("546 567 -", "", false, "5 0 0")]
    [InlineData("546 567 -", "0", false, "0 0 0")]
    [InlineData("546 567 900", "0 1", true, "0 0 5")]
    public void Only_the_closest_that_are_right_score_and_only_they_are_checked(
        string declared,
        string wrong,
        bool anyDistance,
        string points
    )
    {
        var game = InClock(anyDistance)
            .Declare(declared.Split(' ').Select(number => number == "-" ? (int?)null : int.Parse(number)), now: 30_000);
        while (game.Round.TeamsToCheck(anyDistance) is [var team, ..])
        {
            Assert.Throws<InputException>(() => game.Advance(30_000));
            game = game.Mark(team, !wrong.Contains($"{team}"), 30_000);
        }

        Assert.Equal(0, game.Total(0) + game.Total(1) + game.Total(2));
        game = game.Advance(30_000);
        Assert.Equal(points, string.Join(' ', Enumerable.Range(0, 3).Select(game.Total)));
        Assert.All(Enumerable.Range(0, 3), team => Assert.Equal(game.Total(team) > 0, game.Round.Entries[team].IsRight == true));
    }

    [Fact]
    public void The_clock_pauses_and_ends_by_itself()
    {
        var paused = InClock(false).RunClock(false, now: 10_000);
        Assert.Equal((20_000, Stage.Clock), (paused.Round.LeftAt(99_000), paused.Round.StageAt(99_000)));
        Assert.Throws<InputException>(() => paused.Declare([1, 2, 3], 99_000));

        var running = paused.RunClock(true, now: 100_000).Round;
        Assert.Equal((Stage.Clock, Stage.Declaring), (running.StageAt(119_999), running.StageAt(120_000)));
    }

    [Fact]
    public async Task The_board_opens_without_the_token_gives_nothing_away_and_opens_nothing_else()
    {
        await using var service = await Service.StartAsync(new Sandbox(), ("Token", "open sesame"));
        var workspace = service.Background.Workspace;
        service.Sandbox.Run($"pack create --name a --episodes 1 {Sandbox.SmallGame}").Succeeded();
        service.Sandbox.Run("pack set a --round 3 1111 2222 3333 4444 5555 -> 7777777").Succeeded();
        service.Sandbox.Run("pack set a --round 6 6161 6262 6363 6464 6565 -> 8888888").Succeeded();
        var host = new StudioHost(service.Sandbox, "source=pack", "pack=a");
        string board = $"/board/{host.Game.BoardKey}";
        string nearest = $"{host.Game.Round.Question.Nearest}";

        List<string> seen = [];
        for (int stage = 0; stage < 6; stage++)
        {
            string page = (await service.Client.GetStringAsync(board)).Replace(board, "");
            seen.Add(
                string.Join('+', new[] { "1111", "7777777", nearest, " = ", "Get to", "6161", "8888888", "/studio" }.Where(page.Contains))
            );
            string overlay = (await service.Client.GetStringAsync($"{board}/overlay")).Replace(board, "");
            Assert.Equal(
                (stage > 0, stage > 1, false),
                (overlay.Contains("1111"), overlay.Contains("7777777"), Regex.IsMatch(overlay, $"{nearest}| = |Owls|<button|<a |<form"))
            );
            host.Do("advance");
        }

        Assert.Equal(["", "1111", "1111+7777777", "1111+7777777", "1111+7777777", $"1111+7777777+{nearest}+ = "], seen);
        Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Get, $"{board}/site.js"));
        foreach (
            string path in new[]
            {
                $"/studio/games/{host.Id}",
                $"/studio/games/{host.Id}/events",
                $"/studio/games/{host.Id}/version",
                $"{board}/../../packs",
                $"{board}/other",
                "packs/a",
                "/site.js",
            }
        )
            Assert.Equal(HttpStatusCode.Unauthorized, await service.StatusAsync(HttpMethod.Get, path));

        Assert.Equal(HttpStatusCode.Unauthorized, await service.StatusAsync(HttpMethod.Post, board));
        Assert.Equal(
            HttpStatusCode.Unauthorized,
            await service.StatusAsync(HttpMethod.Get, "packs", ("Authorization", $"Bearer {board[7..]}"))
        );
        Assert.All(
            await Task.WhenAll(
                new[] { "", "/events", "/version", "/overlay", "/site.css" }.Select(file =>
                    service.StatusAsync(HttpMethod.Get, $"/board/{host.Id}{file}")
                )
            ),
            status => Assert.Equal(HttpStatusCode.NotFound, status)
        );
    }

    [Fact]
    public async Task A_key_pressed_twice_takes_one_step_and_a_game_is_backed_up_and_verified()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        var (sandbox, contests) = (service.Sandbox, service.Background.Workspace.Contests);
        var host = new StudioHost(service.Sandbox, "source=cards", "tiles=3 3 8 8", "game=twenty-four");
        string moment = $"moment={host.Moment}";
        host.Do("advance", moment);
        host.Do("advance", moment);
        Assert.Equal((Stage.Tiles, 24), (contests.Get(host.Id).Round.Stage, contests.Get(host.Id).Round.Question.Target));

        host.AdvanceTo(Stage.Declaring);
        host.Do("declare", "declared-0=24", "declared-1=24");
        host.Do("check", "team=0", "working-0=8 / (3 - 8/3)");
        host.Do("check", "team=1", "working-1=8 x 3");
        Assert.Equal([true, false], contests.Get(host.Id).Round.Entries.Select(entry => entry.IsRight.Value));

        sandbox.Run("pack backup ~/backup.db").Succeeded();
        sandbox.Sql<int>("UPDATE contests SET state = replace(state, 'Owls', 'Owls!')");
        Assert.Equal(1, sandbox.Run("verify").Code);
        contests.Delete(host.Id, check: _ => { });
        sandbox.Run("pack restore ~/backup.db").Succeeded();
        Assert.True(contests.Get(host.Id).Round.Entries[0].IsRight);
    }

    [Theory]
    [InlineData("teams= ", "1 to 30 teams")]
    [InlineData(
        "teams=1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12\n13\n14\n15\n16\n17\n18\n19\n20\n21\n22\n23\n24\n25\n26\n27\n28\n29\n30\n31",
        "1 to 30 teams"
    )]
    [InlineData("teams=Owls\r\nowls", "Two teams")]
    [InlineData("seconds=0", "seconds cannot be")]
    [InlineData("game=twenty-four", "without squares or fractions")]
    public async Task A_game_that_cannot_be_played_is_refused_before_it_starts(string value, string words)
    {
        await using var service = await Service.StartAsync(new Sandbox());
        Assert.Contains(words, Assert.Throws<InputException>(() => new StudioHost(service.Sandbox, value, "level=2")).Message);
    }

    [Fact]
    public async Task A_deal_is_never_a_puzzle_that_is_waiting_in_a_pack()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        const string Game = "pool=1,2,3,4&size=4&range=20..24";
        var waiting = service.Sandbox.Ids($"pack create --{Game.Replace("&", " --").Replace('=', ' ')} --episodes 1 --rounds 4");
        async Task<string> DealAsync() =>
            Regex.Match($"{(await service.Client.GetAsync($"/practice/deal?{Game}")).Headers.Location}", "1-2-3-4:2[0-4]").Value;

        HashSet<string> dealt = [];
        for (int deal = 0; deal < 20; deal++)
            dealt.Add(await DealAsync());

        Assert.DoesNotContain(Assert.Single(dealt), waiting.Append(""));
    }

    [Theory]
    [MemberData(nameof(Dice.Seeds), MemberType = typeof(Dice))]
    public void Any_taps_make_only_legal_steps_and_undo_takes_one_back(int seed)
    {
        var dice = new Dice(seed);
        for (int round = 0; round < 200; round++)
        {
            var (set, rules) = (
                dice.Tiles(6),
                dice.Pick(new SolveRules(), new SolveRules { Fractions = true }, new SolveRules { Squares = 100 })
            );
            var attempt = new Attempt(set.Items, rules, new string(dice.GetItems("abcdefgPMTDS!".AsSpan(), 40)));

            Assert.Equal(
                attempt.Steps.Select(step => $"{step}"),
                new Attempt(set.Items, rules, attempt.Taps).Steps.Select(step => $"{step}")
            );
            bool isBegun =
                attempt.Sign is not null
                || (
                    attempt.First is { } first
                        ? !ReferenceEquals(attempt.Places[first], attempt.Steps.LastOrDefault())
                        : attempt.Steps.Count > 0
                );
            Assert.Equal(Math.Max(0, attempt.Steps.Count - (isBegun ? 0 : 1)), new Attempt(set.Items, rules, attempt.Undone).Steps.Count);
            if (attempt.Closest(100) is { } closest)
                Assert.Equal(closest.Value, AnswerChecker.Check(new Puzzle(set, 100), $"{closest}", rules).Value);
        }
    }

    [Fact]
    public void Fetching_a_round_again_asks_for_no_pick_and_a_release_in_mid_game_is_warned_of()
    {
        using var sandbox = new Sandbox();
        sandbox.Run($"pack create --name a --episodes 1 {Sandbox.SmallGame}").Succeeded();
        var host = new StudioHost(sandbox, "source=pack", "pack=a");
        var swapped = sandbox.Rows("pack swap a --round 3")[0];
        host.Do("redeal");
        Assert.Equal((Stage.FaceDown, (int)swapped["target"]), (host.Game.Round.Stage, host.Game.Round.Question.Target));

        Assert.Null(host.Warning);
        sandbox.Run("pack release a").Succeeded();
        Assert.Contains("has been released", host.Warning);
    }

    [Fact]
    public void Real_cards_that_have_aired_are_warned_of()
    {
        using var sandbox = new Sandbox();
        sandbox.Run("pack create --name a --episodes 1 --rounds 1 --game twenty-four").Succeeded();
        sandbox.Run("pack set a --round 1 3-3-8-8:24").Succeeded();
        sandbox.Run("pack air a --episode 1").Succeeded();
        var host = new StudioHost(sandbox, "source=cards", "tiles=3 8 3 8 -> 24", "game=twenty-four");
        Assert.StartsWith("It aired in the pack 'a'", Assert.Single(host.Game.Round.Question.Warnings));
    }

    private static Contest InClock(bool anyDistance) =>
        new Contest("", "", ["A", "B", "C"], 30, anyDistance, new Source(SourceKind.Cards, []), [])
            .NextRound()
            .Ask(Sum)
            .Advance(0)
            .Advance(0)
            .Advance(0);
}
