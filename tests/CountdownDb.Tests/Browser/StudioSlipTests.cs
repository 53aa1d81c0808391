using CountdownDb.Packs.Contests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>What goes wrong on the night: the focus is elsewhere, a number is retyped, there are too many tabs or too many teams.</summary>
public sealed class StudioSlipTests : BrowserTest
{
    private const string BlockSiteData = """
        Object.defineProperty(window, "sessionStorage", { get() { throw new DOMException("Access is denied.", "SecurityError"); } });
        """;

    // Each part of the board lies below the one before, and no name is cut or broken inside a word.
    private const string Faults = """
        () => {
          const parts = [...document.querySelectorAll(".room .board, .room .steps, .room .teams, .room .standings")].map((part) => part.getBoundingClientRect());
          const faults = parts.flatMap((part, at) => (part.bottom > (parts[at + 1]?.top ?? innerHeight) + 1 ? [`part ${at} overlaps`] : []));
          for (const name of document.querySelectorAll("[data-team]:not([hidden]) bdi")) {
            const word = document.createRange();
            word.setStart(name.firstChild, 0);
            word.setEnd(name.firstChild, name.textContent.indexOf(" "));
            if (word.getClientRects().length > 1 || name.scrollWidth > name.clientWidth) faults.push(name.textContent);
          }
          return faults;
        }
        """;

    [Fact]
    public async Task Enter_does_the_next_thing_wherever_the_focus_is_and_nothing_at_the_winner()
    {
        var host = await OpenAsync();
        var board = await Page.RunAndWaitForPopupAsync(() => Link("Open the board").ClickAsync());
        await board.WaitForLoadStateAsync();
        await board.EvaluateAsync("window.isSamePage = true");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(board.Locator(".tile.down")).ToHaveCountAsync(0);
        Assert.True(await board.EvaluateAsync<bool>("window.isSamePage === true"));
        await board.CloseAsync();

        host.PlayRound();
        host.PlayRound();
        await Expect(Button("Mark 2 rounds as aired")).ToBeVisibleAsync();
        await Page.Keyboard.PressAsync("Enter");
        await Button("Mark 2 rounds as aired").ClickAsync();
        await SeeAsync("The rounds are marked as aired");
    }

    [Fact]
    public async Task What_is_on_the_screen_is_what_is_scored()
    {
        var host = await OpenAsync();
        host.AdvanceTo(Stage.Declaring);
        int target = host.Game.Round.Question.Target;
        host.Do("declare", $"declared-0={target + 9}");
        await Expect(Button("Right for Owls")).ToBeVisibleAsync();
        await Field("Declared by Owls").FillAsync($"{target + 2}");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Field($"Working for {target + 2}, from Owls")).ToBeVisibleAsync();

        // A verdict on a number that is no longer in its box saves the new one first.
        await Field("Declared by Owls").FillAsync($"{target}");
        await Button("Right for Owls").ClickAsync();
        await Expect(Field($"Working for {target}, from Owls")).ToBeVisibleAsync();
        await Button("Right for Owls").ClickAsync();
        await Button("Reveal the solution").ClickAsync();

        await Page.GetByText("Correct a score").ClickAsync();
        await Field("Team").SelectOptionAsync("Hares");
        await Field("Points").FillAsync("7");
        host.Do("correct", "round=0", "team=0", "points=3");
        await SeeAsync("3 (corrected)");
        await Page.ReloadAsync();
        await Field("Points").PressAsync("Enter");
        await SeeAsync("7 (corrected)");
        Assert.Equal((3, 7), (host.Game.Total(0), host.Game.Total(1)));
    }

    [Fact]
    public async Task A_half_typed_number_gives_way_to_one_that_another_window_saves()
    {
        var host = await OpenAsync();
        host.AdvanceTo(Stage.Declaring);
        await Field("Declared by Owls").FillAsync("11");
        await Field("Declared by Hares").FillAsync("12");

        host.Do("declare", "declared-0=2");
        await Expect(Field("Declared by Owls")).ToHaveValueAsync("2");
        await Expect(Field("Declared by Hares")).ToHaveValueAsync("12");
    }

    [Fact]
    public async Task Real_cards_are_marked_as_aired_on_the_day_that_is_given_and_that_can_be_undone()
    {
        StudioHost host = new(Sandbox, "source=cards", "tiles=75 2 5 8 9 10 -> 811");
        host.PlayRound();
        await Page.GotoAsync($"/studio/games/{host.Id}");
        await Button("End the game").ClickAsync();
        await Field("Aired on").FillAsync("2027-01-04");
        await Field("Episode number").FillAsync("eighty");
        await Button("Mark 1 round as aired").ClickAsync();
        await SeeAsync("cannot be 'eighty'");
        await LookAsync("studio-cards-end");

        await Field("Episode number").FillAsync("80");
        await Button("Mark 1 round as aired").ClickAsync();
        await SeeAsync("The rounds are marked as aired in the history");
        Assert.EndsWith("2-5-8-9-10-75:811,80,2027-01-04\n", Sandbox.Text("history --format csv --columns id,number,date"));

        await Button("Undo").ClickAsync();
        await Expect(Button("Mark 1 round as aired")).ToBeVisibleAsync();
        Assert.Empty(Sandbox.Rows("history"));
    }

    [Fact]
    public async Task Many_tabs_keep_up_with_site_data_blocked_and_are_told_when_the_game_is_deleted()
    {
        var host = await OpenAsync();
        await Page.Context.AddInitScriptAsync(BlockSiteData);
        List<IPage> tabs = [];
        for (int tab = 0; tab < 7; tab++)
            tabs.Add(
                await Page.RunAndWaitForPopupAsync(() =>
                    Page.EvaluateAsync($"void open('/board/{host.Game.BoardKey}{(tab == 0 ? "/overlay" : "")}')")
                )
            );

        await Page.ReloadAsync();
        await Button("Turn the tiles over").ClickAsync();
        await Button("Show the target").ClickAsync();
        foreach (var tab in tabs)
            await Expect(tab.Locator(".target")).ToContainTextAsync($"{host.Game.Round.Question.Target}");

        var overlay = tabs[0];
        await Expect(overlay.GetByRole(AriaRole.Timer)).ToHaveTextAsync("30");
        foreach (string page in new[] { "html", "body" })
            await Expect(overlay.Locator(page)).ToHaveCSSAsync("background-color", "rgba(0, 0, 0, 0)");
        Assert.True((await overlay.Locator(".strip").BoundingBoxAsync()).Y >= overlay.ViewportSize.Height * 2 / 3);
        await LookAsync("overlay", overlay);

        Service.Background.Workspace.Contests.Delete(host.Id, check: _ => { });
        foreach (var tab in new[] { Page, tabs[^1] })
            await Expect(tab.GetByRole(AriaRole.Alert)).ToHaveTextAsync("This game has been deleted.");
    }

    [Fact]
    public async Task Episodes_are_offered_by_the_packs_own_numbers()
    {
        var third = Sandbox.Rows("pack create --name late --episodes 5 --rounds 1 --first-episode 3")[0];
        Sandbox.Run("pack create --name other --episodes 1 --rounds 1").Succeeded();
        await Page.GotoAsync("/studio?pack=other");
        await Field("Pack").SelectOptionAsync(new SelectOptionValue { Label = "late" });
        await Field("Episode").SelectOptionAsync(new SelectOptionValue { Label = "Episode 3" });
        await Button("Start the game").ClickAsync();
        await Expect(Page.Locator("#live .target").First).ToContainTextAsync($"{third["target"]}");
    }

    [Theory]
    [InlineData(2)]
    [InlineData(30)]
    public async Task A_small_projector_has_room_for_every_step_and_every_team(int teams)
    {
        Sandbox.Run("pack create --name quiz --episodes 1 --rounds 1").Succeeded();
        Sandbox.Run("pack set quiz --round 1 3-6-25-50-75-100:952").Succeeded();
        string names = string.Join('\n', Enumerable.Range(1, teams).Select(team => $"Quizzardlyknowing of table {team}"));
        var host = new StudioHost(Sandbox, "source=pack", "pack=quiz", $"teams={names}");
        host.AdvanceTo(Stage.Declaring);
        host.Do("declare", $"declared-{teams - 1}=953");
        host.Do("right", $"team={teams - 1}");
        for (int step = 0; step < 5; step++)
            host.Do("advance");

        await Page.Clock.InstallAsync();
        await Page.SetViewportSizeAsync(1024, 768);
        await Page.GotoAsync($"/board/{host.Game.BoardKey}");
        await Expect(Page.Locator(".steps li")).ToHaveCountAsync(5);
        Assert.Empty(await Page.EvaluateAsync<string[]>(Faults));
        await LookAsync($"board-{teams}");

        host.Do("advance");
        await Expect(Page.Locator(".result")).ToContainTextAsync($"table {teams}");
        HashSet<string> seen = [];
        for (int page = 0; page < 6 && seen.Count < teams; page++)
        {
            seen.UnionWith(await Page.Locator("[data-team]:visible bdi").AllInnerTextsAsync());
            Assert.Empty(await Page.EvaluateAsync<string[]>(Faults));
            await Page.Clock.FastForwardAsync(6_000);
        }

        Assert.Equal(teams, seen.Count);
        await LookAsync($"board-{teams}-end");
    }

    private async Task<StudioHost> OpenAsync()
    {
        Sandbox.Run("pack create --name quiz --episodes 1 --rounds 2 --seed 1").Succeeded();
        var host = new StudioHost(Sandbox, "source=pack", "pack=quiz");
        await Page.GotoAsync($"/studio/games/{host.Id}");
        return host;
    }
}
