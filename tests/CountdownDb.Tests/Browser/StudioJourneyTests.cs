using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>A host runs a game from one window, and the room watches another. The service is a process, so that it can be killed.</summary>
public sealed class StudioJourneyTests : BrowserTest
{
    private const string Odd = "<b>Zoé & co</b>";

    // Counts the notes that the board plays.
    private const string Ear =
        "window.notes = 0; const start = OscillatorNode.prototype.start; OscillatorNode.prototype.start = function () { notes++; start.call(this); };";

    private IPage _board;

    [Fact]
    public async Task From_a_pack_to_a_winner_by_keyboard_through_a_reload_and_a_crash()
    {
        Sandbox.Run("pack create --name quiz --title \"Quiz night\" --episodes 1 --rounds 2 --seed 1").Succeeded();
        Sandbox.Run("pack set quiz --round 1 50 8 2 10 3 7 556").Succeeded();
        var first = Tool.Start(Sandbox, $"serve --urls http://127.0.0.1:{SparePort.Next()}");
        Uri address;
        using (first)
        {
            address = AddressOf(first);
            Page = await NewWindowAsync(address);
            await StartAsync(address);
            await DealAndTimeAsync();
            await Page.Keyboard.TypeAsync("556\n55");
        }

        await SeeAsync("Waiting for the service");
        using var second = Tool.Start(Sandbox, $"serve --urls {address.GetLeftPart(UriPartial.Authority)}");
        await Expect(Page.Locator("#link")).ToBeEmptyAsync();
        await DeclareAndCheckAsync();
        await RevealAsync();
        await SecondRoundAsync();
        await EndAsync();
    }

    [Fact]
    public async Task Twelve_teams_play_real_cards_and_the_closest_scores_at_any_distance()
    {
        await Page.SetViewportSizeAsync(390, 844);
        await Page.GotoAsync("/studio");
        await Field("typed in from real cards").CheckAsync();
        await Page.GetByLabel("Teams")
            .FillAsync(string.Join('\n', Enumerable.Range(1, 12).Select(team => $"The Quizzards of table {team}")));
        await Field("Scoring").SelectOptionAsync("closest");
        await LookAsync("studio");
        await Button("Start the game").ClickAsync();
        await OpenBoardAsync(Service.Client.BaseAddress);
        await Field("Tiles, as they lie").FillAsync("2 75 5 8 9 10");
        await PressAsync("Enter", then: "Turn the tiles over");
        await LookAsync("host");
        await PressAsync("Enter", then: "Show the target");
        await Expect(_board.Locator(".tiles")).ToHaveTextAsync("2 75 5 8 9 10");
        await PressAsync("Enter", then: "Start the clock");
        await PressAsync("Enter", then: "Pause the clock");
        await Page.Keyboard.PressAsync("d");
        await Field("Declared by The Quizzards of table 12").FillAsync("5000");
        await Button("Save the declarations").ClickAsync();
        await Expect(Button("Right")).ToBeVisibleAsync();
        await LookAsync("host-check");
        await Button("Right").ClickAsync();
        await Button("Reveal the solution").ClickAsync();
        while (await Button("Show the next step").Or(Button("Next round")).InnerTextAsync() != "Next round")
        {
            string version = await Page.Locator("#live").GetAttributeAsync("data-version");
            await Button("Show the next step").ClickAsync();
            await Expect(Page.Locator("#live")).Not.ToHaveAttributeAsync("data-version", version);
        }

        await Expect(_board.Locator(".scored")).ToContainTextAsync("5000: +5");
        await LookAtBoardAsync("board-twelve");
        await Button("End the game").ClickAsync();
        await Expect(_board.Locator(".result")).ToHaveTextAsync("Winner: The Quizzards of table 12");
        await LookAtBoardAsync("board-twelve-end");
    }

    private static Uri AddressOf(Tool service)
    {
        Tool.Until(() => service.Error.Contains("http://"), "the service");
        return new Uri(Regex.Match(service.Error, @"http://127\.0\.0\.1:\d+").Value);
    }

    private async Task StartAsync(Uri address)
    {
        await Page.GotoAsync("/packs/quiz");
        await Link("Play it in the studio").ClickAsync();
        await Page.GetByLabel("Teams").FillAsync($"Owls\n{Odd}\nHares");
        await Field("Seconds on the clock").FillAsync("120");
        await Button("Start the game").ClickAsync();
        await Expect(Page.Locator("#notes")).ToContainTextAsync(new Regex("(?s)556 can be made exactly.*= 556.*Hints"));
        await OpenBoardAsync(address);
        await Expect(_board.Locator(".teams bdi").Nth(1)).ToHaveTextAsync(Odd);
    }

    private async Task OpenBoardAsync(Uri address)
    {
        _board = await NewWindowAsync(address);
        await _board.AddInitScriptAsync(Ear);
        await _board.GotoAsync(await Link("Open the board").GetAttributeAsync("href"));
    }

    private async Task DealAndTimeAsync()
    {
        await Expect(_board.Locator(".tile.down")).ToHaveCountAsync(6);
        await Expect(Button("Turn the tiles over")).ToBeFocusedAsync();
        await PressAsync("Enter", then: "Show the target");
        await Expect(_board.Locator(".board")).ToHaveTextAsync(new Regex(@"50\s+8\s+2\s+10\s+3\s+7\s+Target \?"));
        Assert.Equal("turn", await AnimationAsync());
        await _board.EmulateMediaAsync(new() { ReducedMotion = ReducedMotion.Reduce });
        Assert.Equal("none", await AnimationAsync());

        await PressAsync("Enter", then: "Start the clock");
        await Expect(_board.Locator(".target")).ToContainTextAsync("556");
        await _board.Locator("h1").ClickAsync();
        await PressAsync("Enter", then: "Pause the clock");
        await _board.WaitForFunctionAsync("() => notes > 0");
        await Page.Keyboard.PressAsync("m");
        await Expect(_board.Locator("#sound")).ToHaveTextAsync("Muted by the host");
        int heard = await _board.EvaluateAsync<int>("notes");
        await Expect(_board.GetByRole(AriaRole.Timer)).Not.ToHaveTextAsync(await _board.GetByRole(AriaRole.Timer).InnerTextAsync());
        Assert.Equal(heard, await _board.EvaluateAsync<int>("notes"));

        await PressAsync("Enter", then: "Run the clock");
        await _board.ReloadAsync();
        await Page.ReloadAsync();
        await Expect(_board.Locator(".clock")).ToContainTextAsync("Paused");
        await Expect(_board.GetByRole(AriaRole.Timer)).ToHaveTextAsync(await Page.GetByRole(AriaRole.Timer).InnerTextAsync());
        await LookAtBoardAsync("board-clock");
        await Page.Keyboard.PressAsync("d");
        await Expect(Field("Declared by Owls")).ToBeFocusedAsync();
    }

    private async Task DeclareAndCheckAsync()
    {
        // What was half typed when the service died is still there, and so is the place.
        await Page.Keyboard.TypeAsync("7");
        await Page.ReloadAsync();
        await Expect(Field($"Declared by {Odd}")).ToHaveValueAsync("557");
        await Expect(Field("Declared by Owls")).ToBeFocusedAsync();
        await Page.Keyboard.TypeAsync("\n\n550\n");
        await Expect(_board.Locator(".teams li").Nth(2)).ToContainTextAsync("550");

        await WorkingAsync("Working for 556, from Owls", "556", "That is a number, and not its working.");
        await WorkingAsync("Working for 556, from Owls", "50 x 10 + @", "cannot be read");
        await Expect(Page.Locator(".check")).ToHaveCountAsync(1);
        await LookAsync("host-check");
        await WorkingAsync("Working for 556, from Owls", "50 x 10 + 7 x 8 - 2", "It makes 554, not 556.");
        await WorkingAsync($"Working for 557, from {Odd}", "(8 + 3) x 50 + 7", $"{Odd} scores 7.");
        Assert.DoesNotMatch(@"wrong|×|\b554\b", await _board.ContentAsync());
    }

    private async Task RevealAsync()
    {
        await PressAsync("Enter", then: "Show the next step");
        await Expect(_board.Locator(".scored")).ToContainTextAsync("557: +7");
        await Expect(_board.Locator(".steps li")).ToHaveCountAsync(1);
        await Page.Keyboard.PressAsync("Enter");
        await SeeAsync("step 2 of 3");
        await Expect(_board.Locator(".steps li")).ToHaveCountAsync(2);
        await PressAsync("Enter", then: "Next round");
        await Expect(_board.Locator(".steps li").Last).ToContainTextAsync("= 556");
        await LookAtBoardAsync("board-reveal");
    }

    private async Task SecondRoundAsync()
    {
        foreach (string next in new[] { "Turn the tiles over", "Show the target", "Start the clock", "Pause the clock" })
            await PressAsync("Enter", then: next);

        await Page.Keyboard.PressAsync("d");
        await Expect(Field("Declared by Owls")).ToBeFocusedAsync();
        await Page.Keyboard.TypeAsync($"\n\n{(int)Sandbox.Rows("pack export quiz")[1]["target"] + 6}\n");
        await Expect(Page.GetByLabel("from Hares")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Tab");
        await Page.Keyboard.PressAsync("Tab");
        await PressAsync("Enter", then: "Reveal the solution");
        await PressAsync("Enter", then: "Show the next step");
    }

    private async Task EndAsync()
    {
        await Page.GetByText("Correct a score").ClickAsync();
        await Field("Round").SelectOptionAsync(new SelectOptionValue { Label = "1" });
        await Field("Points").FillAsync("10");
        await Button("Correct it").ClickAsync();
        await SeeAsync("10 (corrected)");
        await Page.Keyboard.PressAsync("e");

        await Expect(_board.Locator(".result")).ToHaveTextAsync("Winner: Owls");
        await Expect(_board.Locator(".standings td")).ToHaveTextAsync(["1", "Owls", "10", "2", Odd, "7", "3", "Hares", "5"]);
        await Button("Mark 2 rounds as aired").ClickAsync();
        await SeeAsync("The rounds are marked as aired");
        await LookAsync("host-end");
        Assert.Equal(2, Sandbox.Rows("history --status aired").Count);
    }

    private async Task PressAsync(string key, string then)
    {
        await Page.Keyboard.PressAsync(key);
        await Expect(Button(then)).ToBeFocusedAsync();
    }

    private async Task WorkingAsync(string box, string working, string said)
    {
        await Expect(Field(box)).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("ControlOrMeta+a");
        await Page.Keyboard.TypeAsync($"{working}\n");
        await SeeAsync(said);
    }

    private Task<string> AnimationAsync() =>
        _board.Locator(".tile").First.EvaluateAsync<string>("tile => getComputedStyle(tile).animationName");

    /// <summary>On a projector nobody can scroll.</summary>
    private async Task LookAtBoardAsync(string name)
    {
        foreach ((int width, int height) in new[] { (1920, 1080), (1280, 720) })
        {
            await _board.SetViewportSizeAsync(width, height);
            await LookAsync(name, _board);
            Assert.True(await _board.EvaluateAsync<bool>("document.documentElement.scrollHeight <= innerHeight"), $"{name} is too tall.");
        }
    }
}
