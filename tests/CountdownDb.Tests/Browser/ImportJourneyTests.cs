using Microsoft.Playwright;
using static CountdownDb.Tests.Support.Xlsx;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>Correcting how a file is read changes only what was corrected.</summary>
public sealed class ImportJourneyTests : BrowserTest
{
    [Fact]
    public async Task One_sheets_date_is_corrected_and_all_else_stays()
    {
        byte[] workbook = new Xlsx().Of(
            (
                "2025",
                "visible",
                Row(1, "Episode", "Round", "Date", "Shown", "Repeated", "Puzzle")
                    + Row(2, "7", "3", "2025-01-01", "2025-03-04", "2025-06-06", "1-2:3")
            ),
            ("2024", "visible", Row(1, "Ep", "TX", "Numbers", "Target") + Row(2, "5", "2024-01-01", "1 3", "4")),
            ("Spare", "visible", Row(1, "Dealt", "Goal") + Row(2, "1 4", "5"))
        );
        await Page.GotoAsync("/history");
        await Field("Spreadsheet")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "log.xlsx",
                    MimeType = "application/octet-stream",
                    Buffer = workbook,
                }
            );
        await Button("Read it").ClickAsync();
        await SeeAsync("no columns of puzzles were found in the sheet 'Spare'");

        await ChooseAsync(("Shown", "date"), ("Repeated", "date"));
        await SeeAsync("can have only its tiles in several columns");
        await Expect(Field("Round")).ToHaveValueAsync("round=Round");
        await LookAsync("import-refused");
        await ChooseAsync(("Repeated", "not used"), ("Dealt", "tiles"), ("Goal", "target"));
        await SeeAsync("Tue 4 Mar 2025");
        await LookAsync("import-sheets");
        await ChooseAsync(("Dealt", "not used"), ("Goal", "not used"));
        await Button("Record 2 puzzles as aired").ClickAsync();

        await SeeAsync("Recorded 2 puzzles as aired.");
        Assert.Equal(
            "id,number,date,round\n1-2:3,7,2025-03-04,3\n1-3:4,5,2024-01-01,\n",
            Sandbox.Text("history --format csv --columns id,number,date,round")
        );
    }

    private async Task ChooseAsync(params (string Column, string Role)[] choices)
    {
        foreach (var (column, role) in choices)
            await Field(column).SelectOptionAsync(new SelectOptionValue { Label = role });

        await Button("Read it again").ClickAsync();
    }
}
