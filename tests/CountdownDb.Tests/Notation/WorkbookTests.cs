using static CountdownDb.Tests.Support.Xlsx;

namespace CountdownDb.Tests.Notation;

/// <summary>Workbooks, as other programs write them.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public sealed class WorkbookTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    [Fact]
    public void Charts_are_passed_and_hidden_and_other_sheets_are_named()
    {
        WriteWorkbook(
            ("Chart", "visible", null),
            ("Old", "hidden", Row(1, "tiles", "target") + Row(2, "1 1", "2")),
            ("Aired", "visible", Row(1, "tiles", "target") + Row(2, "3 6 25", "450")),
            ("Scores", "visible", Row(1, "id", "total") + Row(2, "1", "54"))
        );
        var outcome = _sandbox.Run("solve --input ~/in.xlsx --format csv --columns id").Succeeded();
        Assert.Equal("id\n3-6-25:450\n", outcome.Output);
        Assert.Matches("(?s)hidden sheets are not read.*'Old'.*no columns of puzzles were found in the sheet 'Scores'", outcome.Error);
    }

    [Fact]
    public void An_answer_typed_as_a_formula_is_judged_by_its_formula()
    {
        static string Answer(int line, string cell) =>
            Row(line, "3", "6", "25", "450").Replace("</row>", $"<c r='E{line}'{cell}</c></row>");
        WriteWorkbook(
            (
                "Marks",
                "visible",
                Row(1, "n1", "n2", "n3", "target", "answer")
                    + Answer(2, "><f>3*6*25</f><v>450</v>")
                    + Answer(3, "><f>25*25-175</f><v>450</v>")
                    + Answer(5, "><f>25*6+3</f>")
                    + Answer(6, "><f t='shared' si='0' ref='E6:E7'>A6*B6+C6</f><v>43</v>")
                    + Answer(7, "><f t='shared' si='0'/><v>43</v>")
                    + Answer(8, " t='str'><f>TRIM(Raw!A1)&amp;\"+3\"</f><v>25+3</v>")
            )
        );
        Assert.Equal([450, null, 153, 43, 43, 28], _sandbox.Rows("check --input ~/in.xlsx").Select(row => (int?)row["value"]));
    }

    [Theory]
    [InlineData(false, " s='1'><v>45720.75</v>")]
    [InlineData(true, " s='1'><v>44258</v>")]
    [InlineData(true, "><v>44258</v>")]
    [InlineData(true, " t='d'><v>2025-03-04T00:00:00</v>")]
    public void A_date_is_read_by_the_workbooks_own_calendar(bool isFrom1904, string date) =>
        Assert.Equal(
            "3-6-25:450,,2025-03-04,",
            Imported(
                new Xlsx { IsFrom1904 = isFrom1904 }.Of(Row(1, "tiles", "target", "date") + Row(2, "3 6 25", " s='3'><v>450</v>", date))
            )
        );

    [Fact]
    public void Cells_stay_in_their_columns_whatever_size_the_sheet_declares()
    {
        string rows = Row(1, "tiles", "target", "note", "episode", "round") + Row(2, "3 6 25", "450", null, "7", "3");
        string stray = Row(9, "1 2", "3", null, null, "6").Replace("</row>", "<c r='ZZ9'><v>1</v></c><c r='XFD9'><v>1</v></c></row>");

        Assert.Equal("3-6-25:450,7,,3 1-2:3,7,,6", Imported(new Xlsx { Around = ("<dimension ref='A1'/>", "") }.Of(rows + stray)));
    }

    [Fact]
    public void A_cell_that_is_merged_down_is_in_each_of_its_rows()
    {
        var merged = new Xlsx { Around = ("", "<mergeCells><mergeCell ref='A2:A4'/><mergeCell ref='B2:B3'/></mergeCells>") };
        string rows =
            Row(1, "episode", "date", "puzzle")
            + Row(2, "7", "2025-03-04", "1-2:3")
            + Row(3, null, null, "1-3:4")
            + Row(4, null, null, "1-4:5")
            + Row(5, null, null, "1-5:6");

        Assert.Equal("1-2:3,7,2025-03-04, 1-3:4,7,2025-03-04, 1-4:5,7,2025-03-04, 1-5:6,,,", Imported(merged.Of(rows)));
    }

    [Fact]
    public void Shared_text_is_read_whole_and_tiles_that_became_a_time_are_refused()
    {
        var shared = new Xlsx
        {
            SharedTexts = "<si><t>puzzle</t></si><si>\n<r><rPr><b/></rPr><t>1 </t></r>\n<r><t>2_x000D_-> 3</t></r><rPh><t>9</t></rPh></si>",
        };
        var outcome = _sandbox.Run(
            "solve --input - --format csv --columns id",
            shared.Of(Row(1, " t='s'><v>0</v>") + Row(2, " t='s'><v>1</v>") + Row(3, " s='2'><v>0.125</v>"))
        );

        Assert.Equal((2, "id\n1-2:3\n"), (outcome.Code, outcome.Output));
        Assert.Contains("Row 3: '03h00' cannot be a tile", outcome.Error);
    }

    [Theory]
    [InlineData(" t='inlineStr'><is><t>@</t></is>", 2, "a cell of over 1 MB")]
    [InlineData(" note='@'>", 5, "a cell of over 1 MB")]
    [InlineData(" t='inlineStr'><is><t>@</t></is>", 40, "times its size")]
    public void A_huge_cell_is_refused(string cell, int megabytes, string words)
    {
        byte[] workbook = new Xlsx().Of(Row(1, "1 2 -> 3", cell.Replace("@", new string('a', megabytes << 20))));
        Assert.Contains(words, _sandbox.Run("solve --input -", workbook).Error);
    }

    [Fact]
    public void A_map_that_names_one_sheets_columns_does_not_drop_another()
    {
        byte[] workbook = new Xlsx().Of(
            ("New", "visible", Row(1, "date", "shown", "puzzle") + Row(2, "2025-01-01", "2025-03-04", "1-2:3")),
            ("Old", "visible", Row(1, "date", "puzzle") + Row(2, "2024-01-01", "1-3:4"))
        );

        Assert.Equal("1-2:3,,2025-03-04, 1-3:4,,2024-01-01,", Imported(workbook, "--map date=shown"));
        Assert.Contains("has no column 'shwon'", _sandbox.Run("pack import - --map date=shwon", workbook).Error);
    }

    public void Dispose() => _sandbox.Dispose();

    private string Imported(byte[] workbook, string options = "")
    {
        _sandbox.Run($"pack import - {options}", workbook).Succeeded();
        return string.Join(' ', _sandbox.Text("history --format csv --columns id,number,date,round").Split('\n')[1..^1]);
    }

    private void WriteWorkbook(params (string Name, string State, string Rows)[] sheets) =>
        File.WriteAllBytes(_sandbox.PathOf("in.xlsx"), new Xlsx().Of(sheets));
}
