using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>A producer looks for puzzles that are worth watching.</summary>
public sealed class ThemeJourneyTests : BrowserTest
{
    [Theory]
    [InlineData(390)]
    [InlineData(1280)]
    public async Task Themes_lead_to_Find_to_more_like_one_to_Practice_and_to_a_pack(int width)
    {
        await Page.SetViewportSizeAsync(width, 800);
        await Page.GotoAsync("/themes");
        await Page.Locator("#rule-937 summary").ClickAsync();
        await LookAsync("themes");
        await Link($"Find them {Sandbox.Count("query --theme decoy"):N0}").ClickAsync();
        await Expect(Page.Locator("[name=theme][value=decoy]")).ToBeCheckedAsync();
        await Expect(Page.Locator(".found li").First).ToContainTextAsync(new Regex("the [0-9]+ is no help"));
        await LookAsync("find-theme");

        await Page.GotoAsync("/puzzles/3-6-25-50-75-100:952");
        await Page.GetByText("The trick and the near miss").ClickAsync();
        await SeeAsync("Most will declare 953");
        await LookAsync("why");
        await Link("More like this").ClickAsync();
        await Expect(Page.Locator(".found li").First).ToBeVisibleAsync();

        await Page.GotoAsync("/themes");
        await Page.Locator("#one-way").GetByText("Practise one").ClickAsync();
        await Expect(Page).ToHaveURLAsync(new Regex(@"/practice/[0-9].*theme=one-way"));
        Assert.Equal(1, (int)Sandbox.Rows($"solve {new Uri(Page.Url).Segments[^1]} --columns solutions")[0]["solutions"]);

        await Page.GotoAsync("/themes");
        await Link("Make a pack of highlights").ClickAsync();
        await Expect(Field("Methods and targets")).ToHaveValueAsync("true");
        await Button("Create the pack").ClickAsync();
        await Page.GetByText("Balance").ClickAsync();
        await Expect(Page.Locator(".balance")).ToHaveCountAsync(4);
        await LookAsync("balance");
    }
}
