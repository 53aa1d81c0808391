using System.IO.Compression;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>An editor plans a week, extends it, and reads the site.</summary>
public sealed class DailyJourneyTests : BrowserTest
{
    [Theory]
    [InlineData(390)]
    [InlineData(1280)]
    public async Task A_planned_week_is_extended_undone_and_read_as_a_site(int width)
    {
        await Page.SetViewportSizeAsync(width, 800);
        await Page.GotoAsync("/packs");
        await Field("Recipe").SelectOptionAsync("daily");
        await Page.GetByText("A level for each day").ClickAsync();
        await Page.Locator("[name=level-tue]").SelectOptionAsync("5");
        await Button("Create the pack").ClickAsync();
        await ExpectRefusalAsync("need dates", Field("First episode's date"));
        await Field("First episode's date").FillAsync("2027-01-04");
        await LookAsync("weekday-plan");
        await Button("Create the pack").ClickAsync();
        await SeeAsync("7 episodes");
        Assert.Equal([1, 5], Sandbox.Rows("pack export pack-1 --episode 1..2").Select(row => (int)row["level"]).Distinct());

        await Page.GetByText("Extend this pack").ClickAsync();
        await Button("Extend").ClickAsync();
        await ExpectRefusalAsync("Say how far", Field("Episodes to add"));
        await Field("Episodes to add").FillAsync("2");
        await LookAsync("extend");
        await Button("Extend").DblClickAsync();
        await SeeAsync("Added 2 episodes, up to episode 9");
        await Button("Undo").First.ClickAsync();
        await SeeAsync("7 episodes");

        await Page.GetByText("A web site of the days").ClickAsync();
        await Field("Last day to show").FillAsync("2027-01-06");
        var (_, bytes) = await DownloadAsync(Button("Get the site"));
        await ZipFile.ExtractToDirectoryAsync(
            new MemoryStream(bytes),
            Sandbox.PathOf($"site-{width}"),
            TestContext.Current.CancellationToken
        );
        await Page.GotoAsync(new Uri(Sandbox.PathOf($"site-{width}/index.html")).AbsoluteUri);
        await Expect(Page.Locator("details")).ToHaveCountAsync(0);
        await LookAsync("site-today");
        await Link("with answers").ClickAsync();
        await Page.GetByText("Solution", new() { Exact = true }).First.ClickAsync();
        await LookAsync("site-answers");
        await Link("Every day").ClickAsync();
        await SeeAsync("January 2027");
        await LookAsync("site-archive");
    }
}
