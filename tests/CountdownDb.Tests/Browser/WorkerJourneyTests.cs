using System.Net;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

public sealed class WorkerJourneyTests : BrowserTest
{
    [Fact]
    public async Task A_part_is_forecast_built_searched_and_discarded_and_a_stale_window_is_told()
    {
        await Page.GotoAsync("/worker");
        foreach (string offer in new[] { "Prime tiles", "Every tile above 25" })
            await Expect(Page.Locator("article", new() { HasText = offer }))
                .ToContainTextAsync(new System.Text.RegularExpressions.Regex("needs about .+ [MG]B"));

        await Field("Game").SelectOptionAsync("extended");
        await Page.GetByText("Only some of its sets").ClickAsync();
        await Field("Every tile within").FillAsync("30-35");
        await Field("Name of the part").FillAsync("<thirties>");
        await Button("What would it need?").ClickAsync();
        await Expect(Page.Locator("#asked")).ToContainTextAsync("This needs about");
        await Button("Build Your choice").DblClickAsync();
        await Expect(Page.Locator("tr", new() { HasText = "<thirties>" })).ToContainTextAsync("complete");
        await Page.SetViewportSizeAsync(390, 800);
        await LookAsync("worker");
        await Page.SetViewportSizeAsync(1280, 800);
        await LookAsync("worker");

        var stale = await NewWindowAsync(Service.Client.BaseAddress);
        await stale.GotoAsync("/worker");
        await Link("Find in <thirties>").ClickAsync();
        await Expect(Page.Locator("#count")).ToContainTextAsync($"{Sandbox.Count("query --game extended --each-tile 30..35"):N0}");
        await Page.GotoAsync("/stats?game=%3Cthirties%3E");
        await SeeAsync("The whole part");

        await Page.GotoAsync("/worker");
        foreach (IPage window in new[] { Page, stale })
        {
            await window.Locator("tr", new() { HasText = "<thirties>" }).Locator("summary").ClickAsync();
            await window.GetByRole(AriaRole.Button, new() { Name = "Discard it <thirties>" }).ClickAsync();
            await Expect(window.Locator("tr", new() { HasText = "<thirties>" })).ToHaveCountAsync(0);
        }

        await Expect(stale.GetByRole(AriaRole.Alert)).ToContainTextAsync("has been discarded");
    }

    [Fact]
    public async Task A_cancelled_build_waits_through_a_restart_until_it_is_resumed()
    {
        var first = new Sandbox();
        var second = new Sandbox();
        await using (var service = await Service.StartAsync(first, ("Threads", "1")))
        {
            await service.PostAsync("builds", """{"game": "primes", "each-tile": "..47", "name": "low"}""", HttpStatusCode.Accepted);
            await service.PostAsync("builds", """{"game": "junior"}""", HttpStatusCode.Accepted);
            Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Delete, "builds/2"));
            Assert.Equal(HttpStatusCode.OK, await service.StatusAsync(HttpMethod.Delete, "builds/1"));
            first.Sql<int>($"VACUUM INTO '{second.Db}'");
        }

        await using var restarted = await Service.StartAsync(second, ("Build", "junior"), ("Threads", "1"));
        Assert.Empty((await restarted.GetAsync("builds"))["items"].AsArray());
        Page = await NewWindowAsync(restarted.Client.BaseAddress);
        await Page.GotoAsync("/worker");
        await Expect(Page.Locator("tr", new() { HasText = "low" })).ToContainTextAsync("stopped");
        await Button("Resume junior").ClickAsync();
        await Expect(Page.Locator("#progress")).ToContainTextAsync("junior: complete");
        Assert.Equal([825], second.Sql<int>("SELECT count(DISTINCT tiles) FROM analysis"));

        await Button("Resume low").ClickAsync();
        await Expect(Page.Locator("tr", new() { HasText = "low" })).ToContainTextAsync("under way");
        Assert.Equal("low", (string)(await restarted.PostAsync("discard", """{"name": "low"}"""))["name"]);
        Assert.Equal("cancelled", (string)(await restarted.GetAsync("builds/2"))["state"]);
        Assert.Equal(["junior"], second.Sql<string>("SELECT name FROM games"));
    }
}
