using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>What must hold on every page: refusals in view, no dead ends, and older browsers.</summary>
public sealed class EveryPageTests : BrowserTest
{
    [Theory]
    [InlineData(390)]
    [InlineData(1280)]
    public async Task A_refusal_stands_beside_its_control_and_in_view(int width)
    {
        await Page.SetViewportSizeAsync(width, 640);
        await Page.GotoAsync("/packs");
        await Field("Episodes").FillAsync("many");
        await Button("Create the pack").ClickAsync();
        await ExpectRefusalAsync("cannot be 'many'", Field("Episodes"));
        await Field("Episodes").FillAsync("1");
        await Button("Create the pack").ClickAsync();

        await Page.Locator(".order td > a").Last.ClickAsync();
        await Field("Tiles and target").FillAsync("1 2 three");
        await Button("Put it in").ClickAsync();
        await ExpectRefusalAsync("", Field("Tiles and target"));

        await Field("Copy").SelectOptionAsync("worksheet");
        await Field("Format").SelectOptionAsync("pptx");
        await Button("Download").ClickAsync();
        await ExpectRefusalAsync("choose one of those, or another format");
        await Expect(Field("Copy")).ToHaveValueAsync("worksheet");

        await Page.GotoAsync("/studio");
        await Page.Locator("textarea").FillAsync(string.Join('\n', Enumerable.Range(1, 30).Select(team => $"Team {team}")));
        await Page.Locator("[name=source][value=cards]").CheckAsync();
        await Page.Locator(".setup [name=tiles]").FillAsync("25 50 75 100 3 6 952");
        await Page.Locator(".setup button").First.ClickAsync();
        while (!await Field("Declared by Team 30").IsVisibleAsync())
        {
            string moment = await Page.Locator("#live").GetAttributeAsync("data-moment");
            await (moment.Contains("Clock") ? Button("Take declarations now") : Page.Locator("#live button[autofocus]")).ClickAsync();
            await Expect(Page.Locator("#live")).Not.ToHaveAttributeAsync("data-moment", moment);
        }

        await Field("Declared by Team 30").FillAsync("lots");
        await Button("Save the declarations").ClickAsync();
        await ExpectRefusalAsync("lots", Field("Declared by Team 30"));
    }

    [Fact]
    public async Task Practice_works_without_what_Safari_15_lacks_and_offers_no_level_for_the_24_game()
    {
        await Page.AddInitScriptAsync(
            """
            delete SubmitEvent.prototype.submitter;
            delete AbortSignal.timeout;
            delete Array.prototype.at;
            window.FormData = class extends FormData { constructor(form) { super(form); } };
            """
        );
        await Page.GotoAsync("/practice");
        await Field("Level").SelectOptionAsync("3");
        await Field("Game").SelectOptionAsync("twenty-four");
        await Expect(Field("Level")).ToBeHiddenAsync();
        await Button("Deal").ClickAsync();
        await Page.Locator("#place-0").ClickAsync();
        await Expect(Page.Locator("#place-0[aria-pressed=true]")).ToHaveCountAsync(1);

        await Page.GotoAsync("/practice/deal?game=twenty-four&level=3");
        await ExpectRefusalAsync("no levels or themes", Field("Level"));
    }

    [Fact]
    public async Task Find_works_without_scripts()
    {
        Page = await NewWindowAsync(Service.Client.BaseAddress, runsScripts: false);
        await Page.SetViewportSizeAsync(390, 800);
        await Page.GotoAsync("/find?large=4");
        await Link("Or these").ClickAsync();
        await Page.Locator("[for=show-filters]").ClickAsync();
        await Page.Locator("[name=level][value='5']").CheckAsync();
        await Button("Show the puzzles").ClickAsync();
        await Expect(Page.Locator("#count"))
            .ToHaveTextAsync($"{Sandbox.Count("query --where \"large = 4 OR level = 5\""):N0} puzzles match.");
        await Page.Locator(".results").GetByRole(AriaRole.Checkbox).First.ClickAsync();
        await Expect(Link("Shortlist (1)")).ToBeVisibleAsync();
        await Expect(Link("Remove: level 5")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task The_worker_page_goes_on_updating_with_a_fold_open()
    {
        await Service.PostAsync("builds", """{"game": "primes"}""", System.Net.HttpStatusCode.Accepted);
        await Page.GotoAsync("/worker");
        await Page.Locator("#progress summary").First.ClickAsync();
        await Page.Locator("#progress").EvaluateAsync("part => part.dataset.old = 'yes'");
        await Expect(Page.Locator("#progress")).Not.ToHaveAttributeAsync("data-old", "yes");
        await Expect(Page.Locator("#progress details[open] summary")).ToBeFocusedAsync();
        await Button("Cancel").ClickAsync();
        await SeeAsync("cancelled");
    }
}
