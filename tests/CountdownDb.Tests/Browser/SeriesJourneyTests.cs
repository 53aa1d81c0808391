using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using MiniExcelLibs;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>A producer runs a series with no terminal. The command line only checks what the pages did.</summary>
public sealed class SeriesJourneyTests : BrowserTest
{
    private const string Aired = "3-6-25-50-75-100:952";
    private const string Own = "1-3-7-10-25-50:765";

    [Theory]
    [InlineData(1280, 800)]
    [InlineData(390, 844)]
    public async Task From_last_series_spreadsheet_to_a_restored_backup(int width, int height)
    {
        await Page.SetViewportSizeAsync(width, height);
        await StartAsync();
        await ImportAsync();
        await MakePackAsync();
        await SwapAsync();
        await PutAndExchangeAsync();
        await PrintAsync();
        await RecordAsync();
        await ClashAsync();
        await BackUpAsync();
    }

    private async Task StartAsync()
    {
        await Page.GotoAsync("/");
        await Expect(Field("Tiles and target")).ToBeInViewportAsync();
        await LookAsync("home");
        await Field("Tiles and target").FillAsync("25 50 7t 100 3 6 952");
        await Button("Solve").ClickAsync();
        await SeeAsync("'7t' cannot be a tile");
        await Expect(Field("Tiles and target")).ToHaveValueAsync("25 50 7t 100 3 6 952");
        await LookAsync("solve-mistake");

        await Field("Tiles and target").FillAsync("2 4 5 6 10 50 120");
        await Button("Solve").ClickAsync();
        await Page.GetByText("The easiest 50 of 350").ClickAsync();
        await Link("List them all").ClickAsync();
        await Expect(Page.Locator("#solutions li")).ToHaveCountAsync(350);
    }

    private async Task ImportAsync()
    {
        using var workbook = new MemoryStream();
        object Row(int episode, int day, int round, string tiles, object target) =>
            new
            {
                Episode = episode,
                Date = new DateTime(2026, 2, day),
                Broadcast = "Channel 4",
                Shown = new DateTime(2026, 3, day),
                Round = round,
                Numbers = tiles,
                Target = target,
            };
        workbook.SaveAs(
            new[]
            {
                Row(7001, 4, 3, "25 50 75 100 3 6", 952),
                Row(7001, 4, 6, "75 2 5 8 9 10 4", 431),
                Row(7002, 5, 3, "50 9 8 7 2 1", "<b>tbc</b>"),
                Row(7002, 5, 6, "100 4 4 8 9 1", 613),
            }
        );

        await UploadAsync("series 91.xlsx", workbook.ToArray());
        await SeeAsync("1 row with 7 tiles");
        await SeeAsync("Row 4: '<b>tbc</b>' cannot be a target");
        await LookAsync("import");

        // The column called Date is when it was recorded.
        await Field("Date").SelectOptionAsync("");
        await Field("Shown").SelectOptionAsync(new SelectOptionValue { Label = "date" });
        await Button("Read it again").ClickAsync();
        await SeeAsync("Wed 4 Mar 2026");
        await Button("Record 3 puzzles as aired").ClickAsync();
        await Button("Undo").First.ClickAsync();
        await SeeAsync("Nothing has been used yet.");

        await UploadAsync("series 91.xlsx", workbook.ToArray());
        await Field("Date").SelectOptionAsync("");
        await Field("Shown").SelectOptionAsync(new SelectOptionValue { Label = "date" });

        // With the columns changed, the first press only shows them again.
        await Button("Record 3 puzzles as aired").ClickAsync();
        await SeeAsync("Wed 4 Mar 2026");
        await Button("Record 3 puzzles as aired").ClickAsync();
        await SeeAsync("Recorded 3 puzzles as aired.");
        Assert.Equal(
            "aired,7001,2026-03-04,3",
            Sandbox.Text($"history {Aired} --format csv --columns status,number,date,round").Split('\n')[1]
        );
    }

    private async Task MakePackAsync()
    {
        await Link("CountdownDb").ClickAsync();
        await Link("Make a pack").ClickAsync();
        await Expect(Field("Large tiles")).ToHaveValueAsync("broadcast");
        await Field("Name").FillAsync("week");
        await Field("Title on the pages").FillAsync("Series 92, week 1");
        await Field("First episode's number").FillAsync("8101");
        await Field("First episode's date").FillAsync("2027-01-04");
        await Field("Large tiles").SelectOptionAsync("picks");
        await Field("Order of difficulty").SelectOptionAsync("varied");
        await LookAsync("new-pack");
        await Button("Create the pack").ClickAsync();

        await SeeAsync("Episode 8101 · Mon 4 Jan 2027");
        await Expect(Page.Locator(".order .board")).ToHaveCountAsync(20);
        if (Page.ViewportSize.Width > 1000)
            await Expect(Page.Locator(".order")).ToBeInViewportAsync(new() { Ratio = 1 });

        await LookAsync("running-order");
        await Link("8105").ClickAsync();
        await SeeAsync("Episode 8105 · Fri 8 Jan 2027");
    }

    private async Task SwapAsync()
    {
        var drawn = Ids();
        await Link("Round 14 · 2 large").ClickAsync();
        await Expect(Button("Use this one")).ToHaveCountAsync(3);
        await LookAsync("offers");
        string chosen = await Page.Locator(".offers .board").Nth(1).InnerTextAsync();
        await Button("Use this one").Nth(1).ClickAsync();

        await Expect(Cell(14, 2)).ToHaveTextAsync(chosen, new() { UseInnerText = true });
        await Expect(Cell(14, 2)).ToBeInViewportAsync();
        await Expect(Button("Undo")).ToBeInViewportAsync();
        await LookAsync("swapped");
        await Button("Undo").ClickAsync();
        await SeeAsync("Undid this: Put");
        Assert.Equal(drawn, Ids());
    }

    private async Task PutAndExchangeAsync()
    {
        await Page.GotoAsync("/find?large=3&level=4&unused=true");
        string found = (await Page.Locator(".found a").First.GetAttributeAsync("href")).Split('/')[^1];
        await Link("Put in a pack").First.ClickAsync();
        await LookAsync("place");
        await Link("week").ClickAsync();
        await LookAsync("placing");
        await Button("Put it in round 6").ClickAsync();
        await SeeAsync("in episode 8101, round 6, 3 large");

        await Link("Round 14 · 2 large").ClickAsync();
        await TypeInAsync("25 50 75 100 3 6 952");
        await SeeAsync("aired in episode 7001, round 3, on Wednesday 4 March 2026");
        await Expect(Button("Put it in anyway")).ToBeVisibleAsync();
        await LookAsync("refused");
        await TypeInAsync("50 25 3 10 1 7 765");
        await Expect(Cell(14, 2)).ToHaveTextAsync(new Regex(@"50\s+25\s+3\s+10\s+1\s+7\s+Target 765"));

        await Link("Round 6 · 3 large").ClickAsync();
        await Field("Episode").SelectOptionAsync(new SelectOptionValue { Label = "8102" });
        await Field("Round").SelectOptionAsync("9");
        await Button("Exchange").ClickAsync();
        await SeeAsync("Exchanged episode 8101, round 6 with episode 8102, round 9.");
        Assert.Equal("8102,9", Sandbox.Text($"history {found} --format csv --columns number,round").Split('\n')[1]);
    }

    private async Task PrintAsync()
    {
        await Expect(Page.Locator("#revision")).ToHaveTextAsync("revision 6");
        using var pdf = PdfDocument.Open((await DownloadAsync(Button("Download"))).Bytes);
        Assert.Equal(20, pdf.NumberOfPages);
        Assert.All(pdf.GetPages(), page => Assert.Matches(@"Revision 6.*(Round \d+) · no large.*\1 · 4 large", page.Text));

        string[] graphics = Encoding.UTF8.GetString((await DownloadAsync(Button("CSV"))).Bytes).Split('\n');
        Assert.EndsWith("number,date,round,large,tile1,tile2,tile3,tile4,tile5,tile6,target,revision", graphics[0]);
        Assert.Contains("8101,2027-01-04,14,2,50,25,3,10,1,7,765,6", graphics);
    }

    private async Task RecordAsync()
    {
        await Page.GetByText("After recording").ClickAsync();
        foreach ((int round, string pick) in new[] { (3, "1"), (6, "0"), (9, "1"), (14, "2") })
            await Field($"Round {round}").SelectOptionAsync(pick);

        await LookAsync("record");
        await Button("Save what aired").ClickAsync();
        await Expect(Page.Locator(".order .freed")).ToHaveCountAsync(16);
        await LookAsync("aired");

        await Link("History").ClickAsync();
        await LookAsync("history");
        await Field("Tiles, target, episode, date or pack").FillAsync("4 January 2027");
        await Field("Status").SelectOptionAsync("aired");
        await Button("Search").ClickAsync();
        await Expect(Page.Locator(".history tbody tr")).ToHaveCountAsync(4);
        await LookAsync("history-search");
        await Link("765 from 50 25 10 7 3 1").ClickAsync();
        await SeeAsync("It aired in the pack 'week', episode 8101, round 14, on Monday 4 January 2027.");

        await Page.GotoAsync("/find?contains=1,3,7,10,25,50&target=765");
        await Expect(Page.Locator("#count")).ToHaveTextAsync("1 puzzle matches.");
        if (!await Page.Locator("#criteria").IsVisibleAsync())
            await Page.Locator("[for=show-filters]").ClickAsync();
        await Field("Leave out used puzzles").CheckAsync();
        await Expect(Page.Locator("#count")).ToContainTextAsync("Leave out used puzzles");
        Assert.Equal("aired", (string)Sandbox.Rows($"history {Own}").Single()["status"]);
    }

    private async Task ClashAsync()
    {
        await UploadAsync("late.txt", Encoding.UTF8.GetBytes(Ids()[^1]));
        await SeeAsync("is scheduled in the pack 'week', episode 8105, round 14");
        await Button("Record 1 puzzle as aired").ClickAsync();
        await Page.Locator(".warning a").ClickAsync();
        await SeeAsync("1 puzzle here would air twice");
        await Page.Locator(".clashes a").ClickAsync();
        await LookAsync("clash");
        await Button("Use this one").First.ClickAsync();
        await SeeAsync("in episode 8105, round 14, 4 large");
        await Expect(Page.Locator(".clashes")).ToHaveCountAsync(0);
    }

    private async Task BackUpAsync()
    {
        await Link("Backup").ClickAsync();
        (string name, byte[] backup) = await DownloadAsync(Link("Download a backup"));

        await using var empty = await Service.StartAsync(new Sandbox());
        await Page.GotoAsync(new Uri(empty.Client.BaseAddress, "/backup").ToString());
        await Field("Backup file")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "application/octet-stream",
                    Buffer = backup,
                }
            );
        await Button("Restore").ClickAsync();
        await SeeAsync("Restored 1 pack");
        await LookAsync("backup");
        Assert.All(["pack export week", "history", "pack imports"], command =>
            Assert.Equal(Sandbox.Text($"{command} --format csv"), empty.Sandbox.Text($"{command} --format csv"))
        );
    }

    private List<string> Ids() => Sandbox.Ids("pack export week");

    private ILocator Cell(int round, int pick) => Page.Locator($"#round-{round} td > a .board").Nth(pick);

    private async Task TypeInAsync(string puzzle)
    {
        // While the page loads, the browser's jump to the round may take the focus, and Enter with it.
        await Field("Tiles and target").WaitForAsync();
        await Page.WaitForFunctionAsync("() => document.readyState === 'complete'");
        await Field("Tiles and target").FillAsync(puzzle);
        await Field("Tiles and target").PressAsync("Enter");
    }

    private async Task UploadAsync(string name, byte[] bytes)
    {
        await Link("History").ClickAsync();
        await Field("Spreadsheet")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "application/octet-stream",
                    Buffer = bytes,
                }
            );
        await Button("Read it").ClickAsync();
    }
}
