using System.Text.RegularExpressions;
using Microsoft.Playwright;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>Finding, version 1.0's single board and the pages of upkeep, in Chromium.</summary>
public sealed class BrowserTests : BrowserTest
{
    [Theory]
    [InlineData(1280, 800)]
    [InlineData(390, 700)]
    public async Task From_a_search_to_a_downloaded_pack_and_a_studio_round(int width, int height)
    {
        await Page.SetViewportSizeAsync(width, height);
        await SearchAsync();
        var first = await MakePackAsync();
        await PlayAsync(first);
    }

    [Fact]
    public async Task Statistics_the_worker_and_errors_are_accessible()
    {
        await Page.GotoAsync("/stats");
        await Expect(Page.GetByText("10,871,986").First).ToBeVisibleAsync();
        await LookAtBothWidthsAsync("stats");
        await Page.GetByLabel("Game", new() { Exact = true }).SelectOptionAsync("primes");
        await Button("Show").ClickAsync();
        await Expect(Page.GetByText("These are estimates from a sample")).ToBeVisibleAsync();
        await LookAtBothWidthsAsync("stats-sampled");

        await Page.GotoAsync("/find?game=extended&sort=operations");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("would take about");
        await Expect(Page.Locator("#count")).ToContainTextAsync("About ");
        await LookAtBothWidthsAsync("long-sort");

        await Page.GotoAsync("/worker");
        await Page.GetByLabel("Game", new() { Exact = true }).SelectOptionAsync("specials");
        await Page.GetByLabel("Results only").CheckAsync();
        await Button("What would it need?").ClickAsync();
        await Button("Build Your choice").ClickAsync();
        await Expect(Page.Locator("#progress")).ToContainTextAsync("specials: complete");

        await Page.GotoAsync("/find?game=extended&ops=5");
        await Expect(Page.Locator("#count")).ToHaveTextAsync(new Regex("^About [0-9,]+,000 puzzles match, give or take"));

        await Page.GotoAsync("/?target=abc");
        await ExpectRefusalAsync("“Target” cannot be 'abc'", Field("Target"));
        await LookAtBothWidthsAsync("error");
    }

    [Fact]
    public async Task The_single_board_takes_a_call_of_large_tiles_deals_at_random_and_stays_full_screen()
    {
        Sandbox.Run("pack create --name picks --picks all --episodes 1").Succeeded();
        await Page.GotoAsync("/studio/play?pack=picks");
        await LookAsync("call");
        await Button("Full screen").ClickAsync();
        await Page.WaitForFunctionAsync("() => document.fullscreenElement !== null");
        await Link("4 large").ClickAsync();
        await Expect(Page.Locator(".tiles")).ToContainTextAsync(new Regex(@"^\s*((100|75|50|25)\s+){4}"));
        await Button("Score and reveal").ClickAsync();
        await Expect(Page.Locator("#solution")).ToBeVisibleAsync();
        Assert.True(await Page.EvaluateAsync<bool>("document.fullscreenElement !== null"));

        await Page.GotoAsync("/studio/deal?large=4");
        await Expect(Page.Locator(".tiles")).ToContainTextAsync(new Regex(@"^\s*((100|75|50|25)\s+){4}"));
    }

    private async Task LookAtBothWidthsAsync(string name)
    {
        foreach ((int width, int height) in new[] { (390, 700), (1280, 800) })
        {
            await Page.SetViewportSizeAsync(width, height);
            await LookAsync(name);
        }
    }

    private async Task SearchAsync()
    {
        await Page.GotoAsync("/find");
        if (!await Page.Locator("#criteria").IsVisibleAsync())
            await Page.Locator("[for=show-filters]").ClickAsync();
        await Page.Locator("[name=large][value='1']").CheckAsync();
        await Page.Locator("[name=level][value='4']").CheckAsync();
        await Expect(Page.Locator("#count")).ToHaveTextAsync($"{Sandbox.Count("query --large 1 --level 4"):N0} puzzles match.");
        await Expect(Page).ToHaveURLAsync(new Regex(@"\?large=1&level=4&"));

        await Page.Locator(".found a").First.ClickAsync();
        await Page.GetByText("The likely method").ClickAsync();
        await Expect(Page.Locator(".map a")).ToHaveCountAsync(900);
        await LookAsync("puzzle");
        await Page.GoBackAsync();
    }

    private async Task<System.Text.Json.Nodes.JsonNode> MakePackAsync()
    {
        await Page.Locator("#tools > summary").ClickAsync();
        await Button("Make a pack from these criteria").ClickAsync();
        await Page.GetByLabel("Name").FillAsync("week 1");
        await Field("Episodes").FillAsync("2");
        await LookAsync("packs");
        await Button("Create the pack").ClickAsync();
        await LookAsync("pack");

        var download = await Page.RunAndWaitForDownloadAsync(() => Button("Download").ClickAsync());
        var pack = Sandbox.Rows("pack export \"week 1\"");
        using var pdf = PdfDocument.Open(await File.ReadAllBytesAsync(await download.PathAsync()));
        Assert.Equal("week-1-host.pdf", download.SuggestedFilename);
        Assert.Contains($"= {pack[0]["target"]}", pdf.GetPage(1).Text);
        Assert.All(pack, puzzle => Assert.Equal((1, 4), ((int)puzzle["large"], (int)puzzle["level"])));

        await Page.GetByLabel("Format").SelectOptionAsync("csv");
        var csv = await Page.RunAndWaitForDownloadAsync(() => Button("Download").ClickAsync());
        Assert.Equal([0xEF, 0xBB, 0xBF, (byte)'e'], (await File.ReadAllBytesAsync(await csv.PathAsync()))[..4]);
        return pack[0];
    }

    private async Task PlayAsync(System.Text.Json.Nodes.JsonNode puzzle)
    {
        await Page.Clock.InstallAsync();
        await Page.GotoAsync("/studio/play?pack=week%201");
        await Expect(Button("Start the clock")).ToBeFocusedAsync();
        Assert.DoesNotMatch("[×÷−]|solution|Hint", await Page.ContentAsync());
        await Page.Keyboard.PressAsync("Enter");
        await Page.Clock.RunForAsync(9_000);
        await LookAsync("board");
        await Page.Clock.RunForAsync(22_000);
        await Expect(Page.GetByRole(AriaRole.Timer)).ToHaveTextAsync("0");

        await Page.Keyboard.TypeAsync((string)puzzle["expression"]);
        await Page.Keyboard.PressAsync("Tab");
        await Page.Keyboard.TypeAsync("1000 - 1\n");
        await Expect(Page.GetByText("Contestant 1 scores 10")).ToBeVisibleAsync();
        await Expect(Page.GetByText("1000, which was not dealt")).ToBeVisibleAsync();
        await Expect(Page.Locator("#solution")).ToContainTextAsync($"= {puzzle["target"]}");
        await LookAsync("reveal");
        await Link("Next round").ClickAsync();
        await Expect(Page.Locator(".bar")).ToContainTextAsync(new Regex(@"Round 6\s+Score 10 – 0"));
    }
}
