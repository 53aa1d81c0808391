using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>A teacher prints for a class with no terminal.</summary>
public sealed class TeacherJourneyTests : BrowserTest
{
    [Theory]
    [InlineData(1280, 800)]
    [InlineData(390, 844)]
    public async Task From_an_age_group_to_thirty_sheets_in_three_groups(int width, int height)
    {
        await Page.SetViewportSizeAsync(width, height);
        await Page.GotoAsync("/");
        await Link("Print worksheets").ClickAsync();
        await Button("Ages 5 to 7").ClickAsync();
        await Expect(Field("Largest target")).ToHaveValueAsync("20");
        await Field("+ add").UncheckAsync();
        await Field("− subtract").UncheckAsync();
        await Button("Make the sheets").ClickAsync();
        await SeeAsync("Tick one operation at least.");

        await Field("+ add").CheckAsync();
        await Field("− subtract").CheckAsync();
        await Field("Number of tiles").SelectOptionAsync("4");
        await Field("Largest tile").FillAsync("12");
        await Field("Largest target").FillAsync("30");
        await Field("Different sheets").FillAsync("30");
        await Field("Ability groups").SelectOptionAsync("3");
        await Button("Make the sheets").ClickAsync();
        await Link("Sheet 21 ★★★").ClickAsync();
        await Expect(Page.Locator(".sheet")).ToContainTextAsync(new Regex(@"(?s)Sheet 21.*Make the target with \+ −\."));
        await LookAsync("worksheets");

        string seen = Regex.Replace(await Page.Locator(".sheet .board").First.InnerTextAsync(), @"\D", "");
        using var pdf = PdfDocument.Open((await DownloadAsync(Button("Download them all"))).Bytes);
        string[] pages = [.. pdf.GetPages().Select(page => page.Text)];
        Assert.Contains($"whole number.1{seen}2", pages[20]);
        Assert.StartsWith("Make the targetSheet 30 ★★★", pages[29]);
        Assert.Equal(
            Enumerable.Range(1, 30).Select(sheet => $"Sheet {sheet} "),
            Regex.Matches(string.Concat(pages[30..]), @"Sheet \d+ ").Select(heading => heading.Value)
        );
        Assert.DoesNotMatch("[×÷]", string.Concat(pages));
        Assert.Empty(Sandbox.Rows("history"));

        await Field("Language").SelectOptionAsync("fr");
        await Field("Never use these questions again").CheckAsync();
        await Button("Make the sheets").ClickAsync();
        await Button("Keep these sheets").ClickAsync();
        using var french = PdfDocument.Open((await DownloadAsync(Link("Download them"))).Bytes);
        Assert.StartsWith("Atteins la cibleFiche 1 ★", french.GetPage(1).Text);
        Assert.Equal(360, Sandbox.Rows("history").Count);
    }

    [Fact]
    public async Task Every_button_acts_on_the_form_as_it_stands_and_a_reload_keeps_the_sheets()
    {
        await Page.GotoAsync("/worksheets");
        await Field("Different sheets").FillAsync("2");
        await Field("Language").SelectOptionAsync("fr");
        await Button("Ages 11 to 16").ClickAsync();
        await Expect(Button("Ages 11 to 16")).ToHaveAttributeAsync("aria-current", "true");
        await Expect(Field("Different sheets")).ToHaveValueAsync("2");
        await Expect(Field("Language")).ToHaveValueAsync("fr");

        await Field("Largest tile").FillAsync("");
        await Field("Largest tile").PressAsync("Enter");
        string sheet = await Page.Locator(".sheet").First.InnerTextAsync();
        Assert.Contains(await Page.Locator(".sheet .tile").AllInnerTextsAsync(), tile => int.Parse(tile) > 10);
        await Page.ReloadAsync();
        Assert.Equal(sheet, await Page.Locator(".sheet").First.InnerTextAsync());

        await Field("Language").SelectOptionAsync("es");
        await Field("Different sheets").FillAsync("3");
        using var pdf = PdfDocument.Open((await DownloadAsync(Button("Download them all"))).Bytes);
        Assert.Matches("^Consigue el objetivo[A-Za-z]+ 3", pdf.GetPage(3).Text);
    }
}
