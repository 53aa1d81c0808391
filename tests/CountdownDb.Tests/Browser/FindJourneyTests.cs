using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>A producer explores in Find, and takes the answer away.</summary>
public sealed class FindJourneyTests : BrowserTest
{
    private const string NoTile = "NOT has(target)";

    private ILocator Count => Page.Locator("#count");

    private ILocator Tools => Page.Locator("#tools > summary");

    [Theory]
    [InlineData(390)]
    [InlineData(1280)]
    public async Task A_search_with_an_alternative_an_exclusion_and_round_targets_needs_no_condition(int width)
    {
        await Page.SetViewportSizeAsync(width, 800);
        await Page.GotoAsync("/find");
        await ExpectCountAsync(NoTile);
        await Expect(Count).ToBeInViewportAsync();
        await Expect(Page.Locator(".found li").First).ToBeInViewportAsync(new() { Ratio = 1 });
        await LookAsync("find-new");
        await Page.EvaluateAsync("window.wasNeverReloaded = true");

        await OpenFiltersAsync();
        await Choice("large", "4").CheckAsync();
        await ExpectCountAsync($"{NoTile} AND large = 4");
        await Expect(Tally("level", "5")).ToHaveTextAsync($"{Sandbox.Count($"query --where \"{NoTile}\" --large 4 --level 5"):N0}");
        await Link("Or these").ClickAsync();
        await Expect(Choice("large", "4")).Not.ToBeCheckedAsync();
        await Page.Locator("#facet-theme summary").ClickAsync();
        await Choice("theme", "gem").CheckAsync();
        await ExpectCountAsync($"{NoTile} AND (large = 4 OR gem)");
        await Choice("not-level", "5").Locator("..").ClickAsync();
        await Page.Locator("#targets summary").ClickAsync();
        await Field("Round targets").SelectOptionAsync("25");
        const string All = $"{NoTile} AND (large = 4 OR gem) AND level <> 5 AND target % 25 = 0";
        await ExpectCountAsync(All);
        await LookAsync("find-filters");
        await Button("Show the puzzles").ClickAsync();
        await Expect(Page.Locator(".found li").First).ToBeInViewportAsync();
        await Expect(Page.Locator(".chips"))
            .ToContainTextAsync(
                new Regex(
                    @"Either.*4 large tiles.*or.*short, but hard to see.*multiple of 25.*leaving out “level 5”",
                    RegexOptions.Singleline
                )
            );
        await LookAsync("find");

        await Link("Remove: 4 large tiles").DblClickAsync();
        await ExpectCountAsync($"{All} AND gem");
        await Page.GoBackAsync();
        await ExpectCountAsync(All);

        string first = await Page.Locator(".found li > a").First.GetAttributeAsync("href");
        await Link("Next page").ClickAsync();
        await SeeAsync("Puzzles 21 to 40");
        await Link("Previous page").ClickAsync();
        await Expect(Page.Locator(".found li > a").First).ToHaveAttributeAsync("href", first);
        Assert.True(await Page.EvaluateAsync<bool>("window.wasNeverReloaded"));

        await Tools.ClickAsync();
        await Field("Format").SelectOptionAsync("csv");
        await LookAsync("find-tools");
        var (name, bytes) = await DownloadAsync(Button("Download"));
        Assert.StartsWith("puzzles-4-large-tiles-or-short-but-hard-to-see", name);
        Assert.Equal(Sandbox.Count($"query --where \"{All}\"") + 1, Encoding.UTF8.GetString(bytes).Count(letter => letter == '\n'));
        await Button("Make a pack from these criteria").ClickAsync();
        await Field("Episodes").FillAsync("1");
        await Button("Create the pack").ClickAsync();
        await SeeAsync("revision 1");
        Assert.All(Sandbox.Rows("pack export pack-1"), row => Assert.True((int)row["level"] < 5 && (int)row["target"] % 25 == 0));
    }

    [Fact]
    public async Task The_keyboard_alone_ticks_sorts_and_removes_a_chip()
    {
        await Page.GotoAsync("/find?ops=4..&view=table");
        await Field("Game").FocusAsync();
        foreach (string key in new[] { "Tab", "Tab", "Space" })
            await Page.Keyboard.PressAsync(key);
        await ExpectCountAsync("ops >= 4 AND large = 0");
        await Expect(Choice("large", "0")).ToBeFocusedAsync();

        await Page.Locator("th a", new() { HasText = "Target" }).PressAsync("Enter");
        await Expect(Page.Locator(".found tbody a").First)
            .ToHaveAttributeAsync("href", $"/puzzles/{Sandbox.Ids("query --ops 4.. --large 0 --sort target")[0]}");
        await LookAsync("find-table");
        await Link("Remove: no large tiles").PressAsync("Enter");
        await ExpectCountAsync("ops >= 4");
        await Expect(Count).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData(390)]
    [InlineData(1280)]
    public async Task A_condition_is_said_back_and_its_mistake_stands_beside_it(int width)
    {
        await Page.SetViewportSizeAsync(width, 800);
        await Page.GotoAsync("/find?large=4");
        await OpenFiltersAsync();
        await Page.Locator("#expert summary").ClickAsync();
        await Field("Condition").FillAsync("stepps = 5");
        await Field("Condition").PressAsync("Enter");
        await ExpectRefusalAsync("Perhaps you mean steps", Field("Condition"));
        await LookAsync("find-refused");

        await Field("Condition").FillAsync("steps = 5 AND level = 1 OR theme = 'one way only'");
        await Field("Condition").PressAsync("Enter");
        await SeeAsync("Read as: (the number of steps is 5 and the level is 1) or the theme is “one way only”.");
        await SeeAsync("AND was taken before OR");
        await ExpectCountAsync("large = 4 AND (ops = 5 AND level = 1 OR one_way)");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Another_game_drops_the_choices_that_it_lacks_and_gets_estimates()
    {
        await Page.GotoAsync("/find?game=extended&large=6&level=2");
        await Expect(Tally("large", "6")).ToContainTextAsync("about ");
        await Field("Game").SelectOptionAsync("twenty-four");
        await Expect(Count).ToHaveTextAsync("1,362 puzzles match.");
        await Expect(Choice("level", "2")).ToHaveCountAsync(0);

        await Page.GotoAsync("/find/download?large=9");
        await Expect(Choice("large", "9")).ToBeCheckedAsync();
        await Expect(Count).ToContainTextAsync("Large tiles: 9");
    }

    [Fact]
    public async Task A_search_is_saved_replaced_used_and_deleted()
    {
        async Task SaveAsync(string large)
        {
            await Page.GotoAsync("/find?level=3");
            await Choice("large", large).CheckAsync();
            await Tools.ClickAsync();
            await Button("Save this search").ClickAsync();
            await Field("Name").FillAsync("<b>mine</b>");
            await Button("Save").ClickAsync();
        }

        await SaveAsync("1");
        await Expect(Link("<b>mine</b>")).ToHaveAttributeAsync("aria-current", "true");
        await SaveAsync("4");
        await ExpectRefusalAsync("Large tiles: 1; Level: 3", Field("Name"));
        await LookAsync("searches");
        await Button("Replace the other").ClickAsync();
        await LookAsync("find-saved");
        Assert.Equal(Sandbox.Count("query --large 4 --level 3"), Sandbox.Count("query --saved <b>mine</b>"));

        await Page.GotoAsync("/packs");
        await Field("Saved search").SelectOptionAsync("<b>mine</b>");
        await Button("Create the pack").ClickAsync();
        await SeeAsync("revision 1");
        Assert.All(Sandbox.Rows("pack export pack-1"), row => Assert.Equal((4, 3), ((int)row["large"], (int)row["level"])));

        await Page.GotoAsync("/searches");
        Sandbox.Run("query --large 2 --save <b>mine</b> --force").Succeeded();
        await Button("Delete").ClickAsync();
        await ExpectRefusalAsync("it was not deleted");
        await Button("Delete").DblClickAsync();
        await SeeAsync("It is deleted.");
        await Button("Save").ClickAsync();
        await Expect(Choice("large", "2")).ToBeCheckedAsync();
    }

    [Theory]
    [InlineData(390)]
    [InlineData(1280)]
    public async Task A_search_is_summarised_and_compared(int width)
    {
        await Page.SetViewportSizeAsync(width, 800);
        await Page.GotoAsync("/find?ops=5..");
        await Tools.ClickAsync();
        await Button("Summarise").ClickAsync();
        await Field("For each").SelectOptionAsync("large");
        await Button("Summarise").ClickAsync();
        await SeeAsync("14,264");
        await LookAsync("summary");

        await Link("Change the search").ClickAsync();
        await Tools.ClickAsync();
        await Button("Compare with").ClickAsync();
        await SeeAsync("17.5%");
        await Expect(Page.Locator("progress")).ToHaveCountAsync(0);
        Assert.Equal("formats.pdf", (await DownloadAsync(Button("Report as PDF"))).Name);
        await Page.Locator("textarea").EvaluateAsync("box => box.textContent = ''");
        await LookAsync("compare");
    }

    private async Task OpenFiltersAsync()
    {
        if (!await Page.Locator("#criteria").IsVisibleAsync())
            await Page.Locator("[for=show-filters]").ClickAsync();
    }

    private Task ExpectCountAsync(string condition) =>
        Expect(Count).ToHaveTextAsync($"{Sandbox.Count($"query --where \"{condition}\""):N0} puzzles match.");

    private ILocator Choice(string facet, string value) => Page.Locator($"input[name={facet}][value='{value}']");

    private ILocator Tally(string facet, string value) => Choice(facet, value).Locator("..").Locator(".tally");
}
