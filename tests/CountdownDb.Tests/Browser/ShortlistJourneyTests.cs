using System.Text;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>A producer gathers puzzles from several pages, and makes a pack of them.</summary>
public sealed class ShortlistJourneyTests : BrowserTest
{
    private ILocator Ticks => Page.Locator(".results").GetByRole(AriaRole.Checkbox);

    [Theory]
    [InlineData(390)]
    [InlineData(1280)]
    public async Task A_shortlist_outlasts_searches_and_becomes_a_pack_in_its_order(int width)
    {
        var (hard, easy) = (Sandbox.Ids("query --level 5 --random --seed 1"), Sandbox.Ids("query --level 1 --random --seed 1"));
        Sandbox.Run("pack import -", Encoding.UTF8.GetBytes($"episode,puzzle\n7001,{hard[0]}")).Succeeded();
        await Page.SetViewportSizeAsync(width, 800);
        await Page.GotoAsync("/find?level=5");
        await Expect(Page.Locator(".found .used")).ToHaveTextAsync("aired in episode 7001");
        await Ticks.Nth(2).DblClickAsync();
        foreach (int place in (int[])[1, 0, 3])
            await TickAsync(place, true);
        await TickAsync(1, false);
        await Expect(Page.Locator("#shortlist")).ToHaveTextAsync("Shortlist (3)");

        await Page.GotoAsync("/find?game=junior");
        await Ticks.First.ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("other rules");
        await Expect(Ticks.First).Not.ToBeCheckedAsync();

        await Page.GotoAsync("/find?level=1&view=table");
        await TickAsync(0, true);
        await TickAsync(1, true);
        await Page.ReloadAsync();
        await Expect(Ticks.Nth(1)).ToBeCheckedAsync();

        await Link("Shortlist (5)").ClickAsync();
        await Field("Name").FillAsync("chosen");

        await Button("Empty the shortlist").ClickAsync();
        await Button("Undo the emptying").ClickAsync();
        await Button("Earlier").Last.DblClickAsync();
        await Expect(Page.Locator(".shortlist li a").Last).ToHaveAttributeAsync("href", $"/puzzles/{easy[0]}");
        await Expect(Field("Name")).ToHaveValueAsync("chosen");
        await SeeAsync("they make 2 episodes of 4 rounds. The last has only 1");

        await Button("Create the pack").ClickAsync();
        await ExpectRefusalAsync($"{hard[0]} aired in episode 7001");
        await LookAsync("shortlist");
        await Page.GetByLabel("all the same").CheckAsync();
        await Button("Create the pack").DblClickAsync();
        await SeeAsync("The last episode is short: it has 1 of its 4 rounds.");
        Assert.Equal([hard[2], hard[0], hard[3], easy[1], easy[0]], Sandbox.Ids("pack export chosen"));
        await Page.GotoAsync("/shortlist");
        await SeeAsync("It is empty.");
    }

    [Fact]
    public async Task A_list_that_begins_with_a_primes_puzzle_makes_a_pack_of_the_game_that_most_are_from()
    {
        await Page.GotoAsync("/puzzles/2-3-11-13-47-89:500?game=primes");
        await TickAsync(0, true);
        await Page.GotoAsync("/themes");
        await TickAsync(0, true);
        await TickAsync(1, true);
        await Link("Shortlist (3)").ClickAsync();
        await Field("Or rounds in an episode").FillAsync("3");
        await Field("Name").FocusAsync();
        await Expect(Page.Locator("#plan")).ToHaveTextAsync("In this order, they make 1 episode of 3 rounds.");
        await Button("Create the pack").ClickAsync();
        await SeeAsync("revision 1");
        await Expect(Page.Locator(".order td", new() { HasText = "check" })).ToHaveCountAsync(1);
    }

    private async Task TickAsync(int place, bool isOn)
    {
        await Ticks.Nth(place).ClickAsync();
        await Expect(Ticks.Nth(place)).ToBeCheckedAsync(new() { Checked = isOn });
    }
}
