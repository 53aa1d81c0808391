using System.Text;
using CountdownDb.Files.Reading;
using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Rules;
using MiniExcelLibs;

namespace CountdownDb.Tests.Notation;

[Trait(TestTier.Name, TestTier.Unit)]
public class FileTests
{
    private static readonly string[] Expected = ["3-6-25:952", "1-2-100:1325"];

    [Theory]
    [InlineData("3 6 25 952\n100 1 2 -> 1,325")]
    [InlineData("Aired in week 12\n\n# a comment\n3,6,25,952\n,,,\n1,2,100,1325\n")]
    [InlineData("tiles,target\n3 6 25,952\n1 2 100,\"1,325\"")]
    [InlineData("Numbers\r\nExported 20/12/2026\r\n\r\nRound; TARGET ;Selection\r\n1;952,0;25, 6, 3\r\n;;\r\n2;1 325;1-2-100\r\n")]
    [InlineData("sep=;\nnums;target\n[3, 6, 25];952\n[1, 2, 100];1325.0")]
    [InlineData("Tile 1\tTile 2\tTile 3\tTile 4\tGoal\r3\t6\t25\t\t952\r1\t2\t100\t\t1325\r")]
    [InlineData("Numbers,,,Target\n3,6,25,952\n1,2,100,1325")]
    [InlineData("numbers,target\n3,6,25,952\n1,2,100,1325")]
    [InlineData("id,note\n3-6-25:952,\"two\nlines\"\n1-2-100:1325,")]
    [InlineData("tiles,target\n3 6 25,952\ntiles,target\n1 2 100,1325")]
    [InlineData("{\"nums\":[3,6,25],\"target\":952}\n\n{\"Tiles\":\"1 2 100\",\"TARGET\":\"1325\"}\n")]
    [InlineData("[\n{\"numbers\":[3,6,25],\"target\":952.0},\n\"1 2 100 1325\", // typed\n]")]
    [InlineData("{\"title\":\"x\",\n \"items\":[{\"id\":\"3-6-25:952\"},{\"id\":\"1-2-100:1325\"}]}")]
    [InlineData("```csv\n#,n1,n2,n3,target\n1,3e+00,6,2.5E1,9.52E+02\n2,1,2,100,1325\n```")]
    [InlineData("3e+00,6,2.5E1,9.52E+02\n1,2,100,1325")]
    [InlineData("[3, 6, 25] 952\n[1, 2, 100] 1325")]
    public void Every_layout_reads_alike_in_every_encoding(string text)
    {
        Encoding[] encodings =
        [
            new UTF8Encoding(false),
            new UTF8Encoding(true),
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            new UnicodeEncoding(false, false),
            Encoding.UTF32,
        ];
        Assert.All(encodings, encoding =>
            Assert.Equal(Expected, Read([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]).Select(row => row.Parse().Id))
        );
    }

    [Theory]
    [InlineData("n1,n2,n3,target\n,6,25,952", "cell is empty")]
    [InlineData("n1,n2,n3,target\n#DIV/0!,6,25,952", "cannot be a tile")]
    [InlineData("n1,n2,n3,target\n3,6,25,1.41E+03", "cannot be a target")]
    [InlineData("[{\"tiles\":[null,6,25],\"target\":952}]", "'null' cannot be a tile")]
    public void A_damaged_cell_is_never_read_as_another_puzzle(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Encoding.UTF8.GetBytes(text)).Single().Parse()).Message);

    [Fact]
    public void One_stray_byte_leaves_the_rest_as_UTF8() =>
        Assert.Equal("6 × 2 ÷ 3", Read([.. "tiles,target,answer,note\n2 3 6,4,6 × 2 ÷ 3,"u8, 0xEB], needsAnswer: true).Single().Answer);

    [Fact]
    public void A_Windows_code_page_keeps_its_signs() =>
        Assert.Equal(
            "(25 – 3) × 6 ÷ 2",
            Read(
                    CodePagesEncodingProvider
                        .Instance.GetEncoding(1252)
                        .GetBytes("Série\ntiles;target;answer\n2 3 6 25;66;(25 – 3) × 6 ÷ 2"),
                    needsAnswer: true
                )
                .Single()
                .Answer
        );

    [Fact]
    public void A_workbook_with_a_title_and_a_cover_sheet()
    {
        static Dictionary<string, object> Row(params object[] cells) =>
            "ABCD".Index().ToDictionary(column => $"{column.Item}", column => cells.ElementAtOrDefault(column.Index));
        using var file = new MemoryStream();
        var sheets = new Dictionary<string, object>
        {
            ["Cover"] = new[] { Row("Read me") },
            ["Aired"] = new[] { Row("Series 92"), Row(), Row("N1", "N2", "N3", "Target"), Row(3, 6, 25, 952), Row(1, "2", 100.0, 1325) },
        };
        file.SaveAs(sheets, printHeader: false);
        Assert.Equal(Expected, Read(file.ToArray()).Select(row => row.Parse().Id));
    }

    [Fact]
    public void A_bad_row_is_reported_by_line_and_the_others_are_answered()
    {
        using var sandbox = new Sandbox();
        var outcome = sandbox.Run(
            "solve --input - --format csv --columns nearest",
            "tiles,target\n1 2,3\n\n1 x,3\n5 5,1.325\n4 5,21\n"u8.ToArray()
        );
        Assert.Equal((2, "nearest\n3\n20\n"), (outcome.Code, outcome.Output));
        Assert.Matches("\nLine 4: 'x' cannot be a tile.*\nLine 5: The target '1.325' may be a decimal", outcome.Error);
    }

    [Fact]
    public void Many_rows_keep_their_order_and_get_the_same_answers_as_one_by_one()
    {
        using var sandbox = new Sandbox();
        var dice = new Dice(5);
        var puzzles = Enumerable.Range(0, 3_000).Select(_ => new Puzzle(dice.Tiles(dice.Next(1, 7)), dice.Next(1, 1_200))).ToList();
        File.WriteAllLines(sandbox.PathOf("in.txt"), puzzles.Select(puzzle => puzzle.Id));
        Assert.Equal(
            puzzles.Select(puzzle => (puzzle.Id, Solver.Solve(puzzle).Nearest, Solver.Solve(puzzle).Expression)),
            sandbox.Rows("solve --input ~/in.txt").Select(row => ((string)row["id"], (int)row["nearest"], (string)row["expression"]))
        );
    }

    [Theory]
    [InlineData(new byte[] { 0xD0, 0xCF, 0x11, 0xE0, 1, 2 }, "not a text file")]
    [InlineData(new byte[] { (byte)'P', (byte)'K', 3, 4, 9, 9 }, "cannot be read as an xlsx")]
    public void Another_kind_of_file_is_named_as_such(byte[] bytes, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(bytes)).Message);

    internal static List<InputRow> Read(byte[] bytes, bool needsAnswer = false, string map = null) =>
        [
            .. PuzzleFile.Read(
                () => new MemoryStream(bytes),
                "file",
                new ReadOptions(new GameCatalog().Standard, _ => { })
                {
                    NeedsAnswer = needsAnswer,
                    Map = map is null ? GivenColumns.None : ReadingOptions.Map.Parse(map),
                }
            ),
        ];
}
