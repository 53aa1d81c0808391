using System.Text.RegularExpressions;
using CountdownDb.Notation;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Web;

/// <summary>A producer's way through the pages in Chromium. SCREENSHOTS names a folder to keep a picture of each.</summary>
public sealed class BrowserTests : IAsyncLifetime
{
    private readonly List<string> _complaints = [];
    private Service _service;
    private IPlaywright _playwright;
    private IPage _page;

    public async ValueTask InitializeAsync()
    {
        string chromium = Environment.GetEnvironmentVariable("CHROMIUM")
            ?? Repository.Require("Chromium", ["chromium", "chromium-browser", "google-chrome"]);
        _service = await Service.StartAsync(Sandbox.WithStandardGame(), ("RequestTimeLimit", "300"));
        _playwright = await Playwright.CreateAsync();
        var browser = await _playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = chromium, Args = ["--disable-background-networking", "--disable-quic"] }
        );
        _page = await browser.NewPageAsync(new() { BaseURL = new Uri(_service.Client.BaseAddress, "/").ToString() });
        _page.SetDefaultTimeout(120_000);
        SetDefaultExpectTimeout(60_000);
        _page.PageError += (_, error) => _complaints.Add(error);
        _page.Console += (_, message) => _complaints.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
    }

    [Theory]
    [InlineData(1280, 800)]
    [InlineData(375, 700)]
    public async Task From_a_search_to_a_downloaded_pack_and_a_studio_round(int width, int height)
    {
        await _page.SetViewportSizeAsync(width, height);
        await SearchAsync();
        var first = await MakePackAsync();
        await PlayAsync(first);
        Assert.Empty(_complaints);
    }

    [Theory]
    [InlineData(1280, 800)]
    [InlineData(375, 700)]
    public async Task Statistics_the_worker_and_errors_are_accessible(int width, int height)
    {
        await _page.SetViewportSizeAsync(width, height);
        await _page.GotoAsync("/stats");
        await Expect(_page.GetByText("10,871,986").First).ToBeVisibleAsync();
        await LookAsync("stats");

        await _page.GotoAsync("/worker");
        await _page.GetByLabel("Game", new() { Exact = true }).SelectOptionAsync("specials");
        await _page.GetByLabel("Results only").CheckAsync();
        await Button("Build").ClickAsync();
        await Expect(_page.GetByText("specials: complete")).ToBeVisibleAsync();
        await LookAsync("worker");

        await _page.GotoAsync("/?target=abc");
        await Expect(_page.Locator("#count")).ToContainTextAsync("target cannot be 'abc'");
        await LookAsync("error");
        Assert.Empty(_complaints);
    }

    [Fact]
    public async Task The_studio_takes_a_call_of_large_tiles_deals_at_random_and_stays_full_screen()
    {
        _service.Sandbox.Run("pack create --name picks --picks all --episodes 1").Succeeded();
        await _page.GotoAsync("/studio/play?pack=picks");
        await LookAsync("call");
        await Button("Full screen").ClickAsync();
        await _page.WaitForFunctionAsync("() => document.fullscreenElement !== null");
        await Link("4 large").ClickAsync();
        await Expect(_page.Locator(".tiles")).ToContainTextAsync("100 75 50 25");
        await Button("Score and reveal").ClickAsync();
        await Expect(_page.Locator("#solution")).ToBeVisibleAsync();
        Assert.True(await _page.EvaluateAsync<bool>("document.fullscreenElement !== null"));

        await _page.GotoAsync("/studio");
        await _page.GetByLabel("Large tiles").SelectOptionAsync("4");
        await LookAsync("studio");
        await Button("Deal").ClickAsync();
        await Expect(_page.Locator(".tiles")).ToContainTextAsync("100 75 50 25");
    }

    public async ValueTask DisposeAsync()
    {
        if (_page is null)
            return;
        await _page.Context.Browser.CloseAsync();
        _playwright.Dispose();
        await _service.DisposeAsync();
    }

    private async Task SearchAsync()
    {
        await _page.GotoAsync("/");
        await _page.GetByLabel("Large tiles").SelectOptionAsync("1");
        await _page.GetByLabel("Level").SelectOptionAsync("4");
        await Expect(_page.Locator("#count")).ToContainTextAsync($"{_service.Sandbox.Count("query --large 1 --level 4"):N0} puzzles match");
        await _page.GetByLabel("Target", new() { Exact = true }).PressAsync("Enter");
        await Expect(_page).ToHaveURLAsync(new Regex(@"&large=1&level=4&"));
        await LookAsync("find");

        await _page.Locator(".found a").First.ClickAsync();
        await _page.GetByText("The likely method").ClickAsync();
        await Expect(_page.Locator(".map a")).ToHaveCountAsync(900);
        await LookAsync("puzzle");
        await _page.GoBackAsync();
    }

    private async Task<System.Text.Json.Nodes.JsonNode> MakePackAsync()
    {
        await Link("Make a pack from these criteria").ClickAsync();
        await _page.GetByLabel("Name").FillAsync("week 1");
        await _page.GetByLabel("Episodes").FillAsync("2");
        await LookAsync("packs");
        await Button("Create the pack").ClickAsync();
        string before = await _page.Locator(".board").First.InnerTextAsync();
        await Button("Swap episode 1, Round 3").ClickAsync();
        await Expect(_page.Locator(".board").First).Not.ToHaveTextAsync(before, new() { UseInnerText = true });
        await LookAsync("pack");

        var download = await _page.RunAndWaitForDownloadAsync(() => Button("Download").ClickAsync());
        var pack = _service.Sandbox.Rows("pack export \"week 1\"");
        using var pdf = PdfDocument.Open(await File.ReadAllBytesAsync(await download.PathAsync()));
        Assert.Equal("week-1-host.pdf", download.SuggestedFilename);
        Assert.Contains(ExpressionWriter.ForPrint((string)pack[0]["expression"]), pdf.GetPage(1).Text);
        Assert.All(pack, puzzle => Assert.Equal((1, 4), ((int)puzzle["large"], (int)puzzle["level"])));

        await _page.GetByLabel("Format").SelectOptionAsync("csv");
        var csv = await _page.RunAndWaitForDownloadAsync(() => Button("Download").ClickAsync());
        Assert.Equal([0xEF, 0xBB, 0xBF, (byte)'e'], (await File.ReadAllBytesAsync(await csv.PathAsync()))[..4]);
        return pack[0];
    }

    private async Task PlayAsync(System.Text.Json.Nodes.JsonNode puzzle)
    {
        await _page.Clock.InstallAsync();
        await Link("Play it in the studio").ClickAsync();
        await Expect(Button("Start the clock")).ToBeFocusedAsync();
        Assert.DoesNotMatch("[×÷−]|solution|Hint", await _page.ContentAsync());
        await _page.Keyboard.PressAsync("Enter");
        await _page.Clock.RunForAsync(9_000);
        await LookAsync("board");
        await _page.Clock.RunForAsync(22_000);
        await Expect(_page.GetByRole(AriaRole.Timer)).ToHaveTextAsync("0");

        await _page.Keyboard.TypeAsync((string)puzzle["expression"]);
        await _page.Keyboard.PressAsync("Tab");
        await _page.Keyboard.TypeAsync("1000 - 1\n");
        await Expect(_page.GetByText("Contestant 1 scores 10")).ToBeVisibleAsync();
        await Expect(_page.GetByText("1000, which was not dealt")).ToBeVisibleAsync();
        await Expect(_page.Locator("#solution")).ToContainTextAsync($"= {puzzle["target"]}");
        await LookAsync("reveal");
        await Link("Next round").ClickAsync();
        await Expect(_page.Locator(".bar")).ToContainTextAsync(new Regex(@"Round 6\s+Score 10 – 0"));
    }

    private ILocator Button(string name) => _page.GetByRole(AriaRole.Button, new() { Name = name });

    private ILocator Link(string name) => _page.GetByRole(AriaRole.Link, new() { Name = name });

    /// <summary>The page has no accessibility violation, and does not scroll sideways.</summary>
    private async Task LookAsync(string name)
    {
        if (Environment.GetEnvironmentVariable("SCREENSHOTS") is { } folder)
            await _page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}-{_page.ViewportSize.Width}.png"), FullPage = true });
        Assert.Empty((await _page.RunAxe()).Violations.Select(violation => $"{name}: {violation.Id} at {violation.Nodes[0].Html}"));
        Assert.True(await _page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), $"{name} is too wide.");
    }
}
