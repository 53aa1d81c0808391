using System.Net;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>Each script that fetches, while the service does not answer. A script that throws fails any browser test.</summary>
public sealed class OutageTests : BrowserTest
{
    [Fact]
    public async Task The_Worker_page_says_that_it_is_waiting_and_then_catches_up()
    {
        await using var busy = await Service.StartAsync(new Sandbox(), ("Threads", "1"));
        await busy.PostAsync("builds", """{"game": "primes", "each-tile": "..47", "name": "low"}""", HttpStatusCode.Accepted);
        Page = await NewWindowAsync(busy.Client.BaseAddress);
        await Page.GotoAsync("/worker");

        await Page.Context.SetOfflineAsync(true);
        Assert.Equal(HttpStatusCode.OK, await busy.StatusAsync(HttpMethod.Delete, "builds/1"));
        await SeeAsync("The service does not answer, so this may be out of date.");

        await Page.Context.SetOfflineAsync(false);
        await SeeAsync("low: cancelled");
        await Expect(Page.Locator("#link")).ToBeEmptyAsync();
    }

    [Fact]
    public async Task The_studio_lists_no_other_packs_episodes()
    {
        Sandbox.Run("pack create --name first --episodes 2 --rounds 1").Succeeded();
        Sandbox.Run("pack create --name second --episodes 1 --rounds 1").Succeeded();
        await Page.GotoAsync("/studio?pack=first");

        await Page.Context.SetOfflineAsync(true);
        await Field("Pack").SelectOptionAsync(new SelectOptionValue { Label = "second" });
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("episodes cannot be listed");
        await Expect(Field("Episode")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_single_board_stays_as_it_is_in_full_screen()
    {
        await Page.GotoAsync("/studio/deal?large=4");
        await Button("Full screen").ClickAsync();
        await Page.WaitForFunctionAsync("() => document.fullscreenElement !== null");

        await Page.Context.SetOfflineAsync(true);
        await Button("Score and reveal").ClickAsync();
        await SeeAsync("The service does not answer.");

        await Page.Context.SetOfflineAsync(false);
        await Button("Score and reveal").ClickAsync();
        await Expect(Page.Locator("#solution")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Find_changes_neither_its_count_nor_the_shortlist()
    {
        await Page.GotoAsync("/find?large=4");
        await Page.Context.SetOfflineAsync(true);
        await Page.Locator(".results").GetByRole(AriaRole.Checkbox).First.ClickAsync();
        await SeeAsync("so the shortlist was not changed");

        await Page.Locator("[name=level][value='4']").CheckAsync();
        await Expect(Page.Locator("#count")).ToContainTextAsync("The service does not answer.");
    }
}
