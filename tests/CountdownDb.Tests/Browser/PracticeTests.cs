using System.Net;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

public sealed class PracticeTests : BrowserTest
{
    [Fact]
    public async Task A_player_taps_out_an_answer_on_a_phone()
    {
        await Page.SetViewportSizeAsync(390, 844);
        await Page.GotoAsync("/practice");
        await Field("Large tiles").SelectOptionAsync("4");
        await Field("Level").SelectOptionAsync("2");
        await Button("Deal").ClickAsync();
        await Expect(Page.Locator(".pad").First).ToContainTextAsync("75");
        var dealt = Sandbox.Rows($"solve {new Uri(Page.Url).Segments[^1]} --columns large,level")[0];
        Assert.Equal((4, 2), ((int)dealt["large"], (int)dealt["level"]));

        await Page.GotoAsync("/practice/2-3-7-8-10-50:556");
        await TapAsync("7", "Divide", "2");
        await Expect(Page.Locator("#live")).ToContainTextAsync("7 ÷ 2 gives a fraction.");
        await TapAsync("Add", "2", "Multiply", "50");
        await Expect(Steps).ToHaveTextAsync(["7 + 2 = 9", "9 × 50 = 450"]);
        await TapAsync("Undo");
        await Expect(Steps).ToHaveTextAsync(["7 + 2 = 9"]);
        await TapAsync("Hint", "Try again", "50", "Multiply", "10");
        await Expect(Steps).ToHaveTextAsync(["50 × 10 = 500"]);
        await Page.ReloadAsync();
        await Expect(Page.Locator(".hints li")).ToHaveTextAsync(["Get to 500."]);
        await LookAsync("practice");

        await TapAsync("7", "Multiply", "8", "Add", "500");
        await Expect(Page.Locator("#live .notice")).ToHaveTextAsync("You made 556, in 3 steps!");
        await Expect(Page.Locator("#others li").First).Not.ToHaveTextAsync("50 × 10 + 8 × 7 = 556");
        await LookAsync("practice-solved");
    }

    [Fact]
    public async Task On_a_slow_link_no_tap_is_dropped_and_help_stays()
    {
        await Page.GotoAsync("/practice/2-3-7-8-10-50:556");
        await TapAsync("Hint", "Show the solutions");
        await Expect(Page.Locator("#others li").First).ToBeVisibleAsync();

        // The link is so slow that every tap is made before the first is answered.
        var link = new TaskCompletionSource();
        await Page.RouteAsync("**/practice/*", async route =>
        {
            await link.Task;
            await route.ContinueAsync();
        });
        foreach (string name in new[] { "7", "Add", "2", "Multiply", "50", "8" })
            await Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync(new() { Force = true });
        link.SetResult();
        await Expect(Button("8")).ToHaveAttributeAsync("aria-pressed", "true");
        await TapAsync("Undo");
        await Expect(Button("8")).ToHaveAttributeAsync("aria-pressed", "false");
        await Expect(Steps).ToHaveTextAsync(["7 + 2 = 9", "9 × 50 = 450"]);
        await Expect(Page.Locator(".hints li")).ToHaveTextAsync(["Get to 500."]);
        await Expect(Page.Locator("#others li").First).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_guest_plays_against_the_clock_at_an_address_that_opens_nothing_else_until_it_is_closed()
    {
        await using var guarded = await Service.StartAsync(new Sandbox(), ("Token", "open sesame"), ("Hosts", "quiz.example"));
        var host = Page = await NewWindowAsync(guarded.Client.BaseAddress);
        await host.SetExtraHTTPHeadersAsync([new("Authorization", "Bearer open sesame")]);
        await host.GotoAsync("/practice");
        await Button("Make an address").ClickAsync();
        await SeeAsync("no phone can reach it yet");
        string root = new Uri(await host.Locator(".address a").InnerTextAsync()).AbsolutePath;

        var proxied = new HttpRequestMessage(HttpMethod.Get, "/practice")
        {
            Headers = { Host = "quiz.example", Authorization = new("Bearer", "open sesame") },
        };
        string shared = await (await guarded.Client.SendAsync(proxied)).Content.ReadAsStringAsync();
        Assert.Matches($"(?s)A QR code.*http://quiz.example{root}", shared);

        Page = await NewWindowAsync(guarded.Client.BaseAddress);
        await Page.SetViewportSizeAsync(390, 844);
        await Page.GotoAsync(root);
        await Field("Play against the 30-second clock").CheckAsync();
        await LookAsync("guest");
        await Button("Deal").ClickAsync();
        await Page.Locator("#place-0").ClickAsync();
        await Expect(Page.Locator("#place-0")).ToHaveAttributeAsync("aria-pressed", "true");
        await LookAsync("guest-clock");
        await Expect(Page.GetByRole(AriaRole.Timer).Or(Page.Locator(".notice"))).ToBeVisibleAsync();
        Assert.Empty(await Page.Locator($"a:not([href^='{root}'])").AllAsync());
        await Page.GotoAsync($"{root}/2-3-7-8-10-50:556?started=1");
        await SeeAsync("Time is up");

        Task<HttpStatusCode> GuestAsync(string path) => guarded.StatusAsync(HttpMethod.Get, path);
        foreach (string closed in new[] { "/practice", "/packs", "packs", $"{root}/../../history" })
            Assert.Equal(HttpStatusCode.Unauthorized, await GuestAsync(closed));
        foreach (string heavy in new[] { "deal?game=ten", "deal?size=12", "1-2-3-4-5-6-7-8-9-10-25-50:999" })
            Assert.Equal(HttpStatusCode.BadRequest, await GuestAsync($"{root}/{heavy}"));

        Page = host;
        await Button("Close it").ClickAsync();
        await Expect(Button("Make an address")).ToBeVisibleAsync();
        Assert.Equal(HttpStatusCode.NotFound, await GuestAsync(root));
    }

    private ILocator Steps => Page.Locator(".steps li");

    private async Task TapAsync(params string[] buttons)
    {
        foreach (string name in buttons)
            await Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync();
    }
}
