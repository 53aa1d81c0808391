using System.Text;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>A producer explores in Find, and takes the answer away.</summary>
public sealed class FindJourneyTests : BrowserTest
{
    private ILocator Ticks => Page.Locator(".results").GetByRole(AriaRole.Checkbox);

    [Theory]
    [InlineData(390)]
    [InlineData(1280)]
    public async Task Choices_show_their_counts_and_every_button_takes_the_form_as_it_stands(int width)
    {
        await Page.SetViewportSizeAsync(width, 800);
        await Page.GotoAsync("/find?ops=4..&view=table");
        await Expect(Choice("ops", "5")).ToBeCheckedAsync();
        await Expect(Tally("level", "5")).ToHaveTextAsync($"{Sandbox.Count("query --ops 4.. --level 5"):N0}");
        await Link("Level").ClickAsync();
        await Link("Target").ClickAsync();
        await Link("Target").ClickAsync();
        await Expect(Page.Locator(".found tbody a").First)
            .ToHaveAttributeAsync("href", $"/puzzles/{Sandbox.Ids("query --ops 4.. --sort target:desc,level")[0]}");
        await LookAsync("find-table");

        // Find is never pressed from here on.
        const string Asked = "--ops 4.. --large 0,4 --where \"target % 100 = 0\"";
        await Choice("large", "0").CheckAsync();
        await Choice("large", "4").CheckAsync();
        await Field("Condition").FillAsync("targt % 100 = 0");
        await Expect(Page.Locator("#count")).ToContainTextAsync("Perhaps you mean target");
        await Field("Condition").FillAsync("target % 100 = 0");
        await Expect(Tally("technique", "divide")).ToHaveTextAsync($"{Sandbox.Count($"query {Asked} --technique divide"):N0}");
        await Page.GetByText("Download these puzzles").ClickAsync();
        await Field("Rows").SelectOptionAsync("20");
        await LookAsync("find-changed");

        var expected = Sandbox.Ids($"query {Asked} --sort target:desc,level");
        File.WriteAllBytes(Sandbox.PathOf("found.xlsx"), (await DownloadAsync(Button("Download"))).Bytes);
        Assert.Equal(expected, Sandbox.Ids("solve --input ~/found.xlsx"));
        await Field("Format").SelectOptionAsync("csv");
        Assert.Contains($"\n{expected[19]},", Encoding.UTF8.GetString((await DownloadAsync(Button("Download"))).Bytes));

        await Button("Make a pack from these criteria").ClickAsync();
        await Page.GoBackAsync();
        await Expect(Choice("large", "4")).ToBeCheckedAsync();
        await Field("Condition").FillAsync("target % 100 = 0");
        await Expect(Page.Locator("#count")).ToContainTextAsync($"{Sandbox.Count($"query {Asked}"):N0} puzzles match.");
        await Button("Make a pack from these criteria").ClickAsync();
        await Button("Create the pack").ClickAsync();
        await SeeAsync("revision 1");
        Assert.All(Sandbox.Rows("pack export pack-1"), row => Assert.True((int)row["large"] is 0 or 4 && (int)row["target"] % 100 == 0));
    }

    [Fact]
    public async Task A_game_that_is_not_stored_gets_estimates_and_an_empty_download_says_why()
    {
        await Page.GotoAsync("/find?game=extended");
        await Expect(Tally("large", "6")).ToContainTextAsync("about ");
        await Page.GotoAsync("/find/download?large=9");
        await Expect(Choice("large", "9")).ToBeCheckedAsync();
        await Expect(Page.Locator("#count")).ToContainTextAsync("Large tiles: 9");
    }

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
        await Expect(Page.Locator("#shortlist")).ToHaveTextAsync("Shortlist: 3 puzzles");
        await LookAsync("find-cards");

        await Page.GotoAsync("/find?game=junior");
        await Ticks.First.ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("other rules");
        await Expect(Ticks.First).Not.ToBeCheckedAsync();
        await Page.GotoAsync("/find?level=1&view=table");
        await TickAsync(0, true);
        await TickAsync(1, true);
        await Page.ReloadAsync();
        await Expect(Ticks.Nth(1)).ToBeCheckedAsync();

        await Link("Shortlist: 5 puzzles").ClickAsync();
        await Button("Earlier").Last.DblClickAsync();
        await Field("Name").FillAsync("chosen");
        await Button("Create the pack").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync($"{hard[0]} aired in episode 7001");
        await LookAsync("shortlist");
        await Page.GetByLabel("all the same").CheckAsync();
        await Button("Create the pack").DblClickAsync();
        await SeeAsync("The last episode is short: it has 1 of its 4 rounds.");
        Assert.Equal([hard[2], hard[0], hard[3], easy[1], easy[0]], Sandbox.Ids("pack export chosen"));
        await Page.GotoAsync("/shortlist");
        await SeeAsync("It is empty.");
    }

    [Fact]
    public async Task A_search_is_saved_replaced_used_and_deleted()
    {
        async Task SaveAsync(string large)
        {
            await Page.GotoAsync("/find?level=3");
            await Choice("large", large).CheckAsync();
            await Button("Save this search").ClickAsync();
            await Field("Name").FillAsync("<b>mine</b>");
            await Button("Save").ClickAsync();
        }

        await SaveAsync("1");
        await Expect(Link("<b>mine</b>")).ToHaveAttributeAsync("aria-current", "true");
        await SaveAsync("4");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Large tiles: 1; Level: 3");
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
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("it was not deleted");
        await Button("Delete").DblClickAsync();
        await SeeAsync("It is deleted.");
        await Button("Save").ClickAsync();
        await Expect(Choice("large", "2")).ToBeCheckedAsync();
    }

    private async Task TickAsync(int place, bool isOn)
    {
        await Ticks.Nth(place).ClickAsync();
        await Expect(Ticks.Nth(place)).ToBeCheckedAsync(new() { Checked = isOn });
    }

    private ILocator Choice(string facet, string value) => Page.Locator($"input[name={facet}][value='{value}']");

    private ILocator Tally(string facet, string value) => Choice(facet, value).Locator("..").Locator(".tally");
}
