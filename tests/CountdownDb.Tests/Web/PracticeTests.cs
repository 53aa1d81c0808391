using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Web;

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

    private ILocator Steps => Page.Locator(".steps li");

    private async Task TapAsync(params string[] buttons)
    {
        foreach (string name in buttons)
            await Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync();
    }
}
