using System.IO.Compression;
using System.Text;
using MiniExcelLibs;
using Parquet.Serialization;

namespace CountdownDb.Tests.Notation;

/// <summary>Workbooks and Parquet, as other programs write them.</summary>
public sealed class BinaryFileTests : IDisposable
{
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Sheets = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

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

    [Fact]
    public void An_empty_result_has_its_header_and_reads_back_as_empty()
    {
        _sandbox.Run($"query {Sandbox.SmallGame} --each-tile 26.. --columns tiles,target --out ~/none.xlsx").Succeeded();
        var header = (IDictionary<string, object>)MiniExcel.Query(_sandbox.PathOf("none.xlsx")).Single();
        Assert.Equal(["tiles", "target"], header.Values);
        Assert.Contains("No puzzles were found", _sandbox.Run("solve --input ~/none.xlsx").Succeeded().Error);
    }

    [Theory]
    [InlineData("parquet")]
    [InlineData("xlsx")]
    [InlineData("txt")]
    public void Our_own_files_read_back(string extension)
    {
        const string Query = $"query {Sandbox.SmallGame} --random --seed 1 --limit 300";
        _sandbox.Run($"{Query} --out ~/own.{extension}").Succeeded();
        Assert.Equal(_sandbox.Ids(Query), _sandbox.Ids($"solve --input ~/own.{extension}"));
    }

    [Fact]
    public async Task Parquet_may_have_tiles_as_a_list_inside_a_struct_and_several_row_groups()
    {
        using (var file = File.Create(_sandbox.PathOf("in.parquet")))
        {
            await ParquetSerializer.SerializeAsync([Sum(1, [31, 12, 20], 23)], file);
            await ParquetSerializer.SerializeAsync(
                [Sum(2, [4, null, 5], 9), Sum(3, [], 9), Sum(4, [4, 5], 9)],
                file,
                new Parquet.ParquetOptions { Append = true }
            );
        }

        var outcome = _sandbox.Run("solve --input ~/in.parquet --format csv --columns id");
        Assert.Equal((2, "id\n12-20-31:23\n4-5:9\n"), (outcome.Code, outcome.Output));
        Assert.Matches("Row 2: 'null' cannot be a tile.*\nRow 3: .* has none", outcome.Error);
        static TrainingRow Sum(int id, List<long?> numbers, long target) =>
            new()
            {
                Id = id,
                Truth = new() { Numbers = numbers, Target = target },
            };
    }

    [Theory]
    [InlineData("parquet")]
    [InlineData("xlsx")]
    public void A_damaged_file_gets_a_sentence(string extension)
    {
        _sandbox.Run($"solve 3 6 25 --target 450 --out ~/own.{extension}").Succeeded();
        byte[] sound = File.ReadAllBytes(_sandbox.PathOf($"own.{extension}"));
        var dice = new Dice(2);
        for (int round = 0; round < FuzzTests.Rounds / 25; round++)
        {
            byte[] altered = [.. sound];
            altered[dice.Next(altered.Length)] ^= (byte)dice.Next(1, 256);
            var outcome = _sandbox.Run("check --input -", altered);
            Assert.True(outcome.Code is 0 or 2, outcome.Error);
        }
    }

    [Fact(Timeout = 120_000)]
    public async Task A_footer_that_ends_inside_a_number_is_refused()
    {
        byte[] file = [.. "PAR1"u8, 0x15, 0x80, 2, 0, 0, 0, .. "PAR1"u8];
        var outcome = await Task.Run(() => _sandbox.Run("solve --input -", file)).WaitAsync(TestContext.Current.CancellationToken);
        Assert.Contains("cannot be read as Parquet", outcome.Error);
    }

    public void Dispose() => _sandbox.Dispose();

    private static string Row(int line, params string[] cells) =>
        $"<row r='{line}'>{string.Concat(cells.Select((text, at) => $"<c r='{(char)('A' + at)}{line}' t='inlineStr'><is><t>{text}</t></is></c>"))}</row>";

    /// <summary>A sheet with no rows is a chart.</summary>
    private void WriteWorkbook(params (string Name, string State, string Rows)[] sheets)
    {
        using var zip = ZipFile.Open(_sandbox.PathOf("in.xlsx"), ZipArchiveMode.Create);
        void Part(string name, string xml)
        {
            using var part = zip.CreateEntry(name).Open();
            part.Write(Encoding.UTF8.GetBytes(xml));
        }

        string list = "";
        string links = "";
        foreach (var (at, (name, state, rows)) in sheets.Index())
        {
            string kind = rows is null ? "chartsheet" : "worksheet";
            Part(
                $"xl/{kind}s/sheet{at}.xml",
                $"<{kind} xmlns='{Sheets}'>{(rows is null ? "" : $"<sheetData>{rows}</sheetData>")}</{kind}>"
            );
            list += $"<sheet name='{name}' sheetId='{at + 1}' state='{state}' r:id='r{at}'/>";
            links += $"<Relationship Id='r{at}' Type='{Office}/{kind}' Target='{kind}s/sheet{at}.xml'/>";
        }

        Part("xl/workbook.xml", $"<workbook xmlns='{Sheets}' xmlns:r='{Office}'><sheets>{list}</sheets></workbook>");
        Part(
            "xl/_rels/workbook.xml.rels",
            $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{links}</Relationships>"
        );
        Part("xl/styles.xml", $"<styleSheet xmlns='{Sheets}'/>");
    }

    private sealed class TrainingRow
    {
        public int Id { get; set; }

        public Truth Truth { get; set; }
    }

    private sealed class Truth
    {
        public List<long?> Numbers { get; set; }

        public long Target { get; set; }
    }
}
