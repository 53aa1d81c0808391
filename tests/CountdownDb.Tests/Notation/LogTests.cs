using System.IO.Compression;
using System.Text;
using static CountdownDb.Tests.Support.Xlsx;

namespace CountdownDb.Tests.Notation;

/// <summary>Logs of broadcasts in which a simple reader would lose something without a word.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class LogTests : IDisposable
{
    private const string One = """{"tiles": [1, 2, 3, 8, 9, 100], "target": 611}""";
    private const string Two = """{"tiles": [4, 4, 5, 7, 9, 10], "target": 862}""";

    private static readonly string Times = Repository.PathOf("tests/CountdownDb.Tests/Notation/times.parquet");

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData($$"""{"easy": [{{One}}], "hard": [{{Two}}]}""", "611,, 862,,")]
    [InlineData($$"""{"puzzles": [{{One}}, {{Two}}], "episode": 41, "date": "2026-05-14"}""", "611,41,2026-05-14 862,41,2026-05-14")]
    [InlineData($$"""{"2026-05-14": {{One}}, "2026-05-15": {{Two}} }""", "611,,2026-05-14 862,,2026-05-15")]
    [InlineData($$"""{"episodes": {"41": [{{One}}], "42": [{{Two}}]} }""", "611,41, 862,42,")]
    [InlineData($"[{One},\n{Two}]", "611,, 862,,")]
    [InlineData("Episode 41\n1 2 3 8 9 100\nTarget: 611\n\nEpisode 42\n4 4 5 7 9 10\nTarget: 862", "611,41, 862,42,")]
    [InlineData("1507 1,2,3,8,9,100,611\n1508 4,4,5,7,9,10,862", "611,, 862,,")]
    [InlineData("611 1 2 3 8 9 100\n862 4 4 5 7 9 10\n97 1 2 3 4 5 25", "611,, 862,, 97,,")]
    public void Every_puzzle_is_found_with_what_stands_around_it(string file, string expected)
    {
        Import(file).Succeeded();
        Assert.Equal(expected, Recorded());
    }

    [Fact]
    public void Other_rounds_get_one_note_and_pass_on_their_episode()
    {
        var outcome = Import(
            "Episode,Round,Selection,Target\n41,1,GYHDNOEUR,\n,3,1 2 3 8 9 100,611\n,15,Conundrum,\n42,1,Letters,\n,3,4 4 5 7 9 10,862"
        );

        Assert.Contains("Passed over 3 rows with no tiles", outcome.Succeeded().Error);
        Assert.Equal("611,41, 862,42,", Recorded());
    }

    [Fact]
    public void A_bad_row_still_begins_its_episode()
    {
        Assert.Equal(2, Import("Episode,Round,Tiles,Target\n41,3,1 2 3 8 9 100,611\n42,3,tbc,tbc\n,6,4 4 5 7 9 10,862").Code);
        Assert.Equal("611,41, 862,42,", Recorded());
    }

    [Fact]
    public void The_preview_and_the_summary_name_the_rows_that_have_no_episode()
    {
        const string File = "Episode,Puzzle\n41,1-2-3-4-5-6:200\n41,1-2-3-4-5-6:201\n,1-2-3-4-5-6:202\n42,1-2-3-4-5-6:203";
        const string Expected = "The episode or the date is missing for 1 puzzle (Line 4).";

        Assert.Contains(Expected, Import(File, "--preview").Succeeded().Error);
        Assert.Contains(Expected, Import(File).Succeeded().Error);
        Assert.Equal("200,41, 201,41, 202,, 203,42,", Recorded());
    }

    [Fact]
    public void A_formula_with_no_saved_value_is_reported_and_is_no_blank()
    {
        string rows =
            Row(1, "Episode", "Tiles", "Target")
            + Row(2, "41", "1 2 3 8 9 100", "611")
            + Row(3, "><f>A2+1</f><v></v>", "4 4 5 7 9 10", "862")
            + Row(4, "43", "1 2 3 4 5 6", "><f>C2+1</f>");

        var outcome = _sandbox.Run("pack import -", new Xlsx().Of(rows));

        Assert.Equal(2, outcome.Code);
        Assert.Contains("opening the workbook in a spreadsheet and saving it", outcome.Error);
        Assert.Equal("611,41, 862,,", Recorded());
    }

    [Fact]
    public void A_workbook_is_found_through_its_relationships_and_read_as_Excel_shows_it()
    {
        byte[] usual = new Xlsx().Of(Row(1, "Tiles", "Target") + Row(2, "1 2 3 8 9 100", "><v>300.0000000000001</v>"));
        using var moved = new MemoryStream();
        using (var from = new ZipArchive(new MemoryStream(usual)))
        using (var to = new ZipArchive(moved, ZipArchiveMode.Create))
        {
            foreach (var entry in from.Entries)
            {
                using var copy = to.CreateEntry(entry.FullName.Replace("xl/", "book/").Replace('/', '\\')).Open();
                entry.Open().CopyTo(copy);
            }

            using var links = new StreamWriter(to.CreateEntry(@"_rels\.rels").Open());
            links.Write(
                "<Relationships><Relationship Id='r' Target='book/workbook.xml' "
                    + "Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument'/></Relationships>"
            );
        }

        _sandbox.Run("pack import -", moved.ToArray()).Succeeded();
        Assert.Equal("300,,", Recorded());
    }

    [Theory]
    [InlineData("date", "611,,2026-06-02", false)]
    [InlineData("stamp", "611,,2026-06-01", true)]
    public void A_moment_falls_on_the_day_of_its_zone_or_the_user_hears_what_was_assumed(string column, string expected, bool isAssumed)
    {
        string said = _sandbox.Run($"pack import {Times} --map date={column}").Succeeded().Error;
        Assert.Equal((expected, isAssumed), (Recorded(), said.Contains("their UTC day is taken")));
    }

    [Fact]
    public void Kept_columns_of_Parquet_lose_nothing() =>
        Assert.EndsWith(
            "\n611,2026-06-02T00:00:00+01:00,2026-06-02T14:10:05,14:10:00,00112233-4455-6677-8899-aabbccddeeff\n",
            _sandbox.Text($"solve --input {Times} --format csv --columns target --keep date,local,clock,key")
        );

    [Theory]
    [InlineData("", "41,2026-05-14,3,611 41,2026-05-14,9,862 45,2026-06-01,6,200", false)]
    [InlineData("--rounds 2", "1,,1,611 1,,2,862 2,,1,200", true)]
    public void A_pack_keeps_the_files_episodes_unless_a_flag_lays_them_out(string flags, string expected, bool warns)
    {
        const string File =
            "Episode,Date,Round,Puzzle\n41,2026-05-14,3,1-2-3-8-9-100:611\n,,9,4-4-5-7-9-10:862\n45,2026-06-01,6,1-2-3-4-5-6:200";

        string said = _sandbox.Run($"pack create --name own --input - {flags}", Encoding.UTF8.GetBytes(File)).Succeeded().Error;

        string[] lines = _sandbox.Text("pack export own --format csv --columns number,date,round,target").Split('\n')[1..^1];
        Assert.Equal((expected, warns), (string.Join(' ', lines), said.Contains("episodes and dates were not used")));
        _sandbox.Run("verify").Succeeded();
    }

    private Outcome Import(string file, string flags = "") => _sandbox.Run($"pack import - {flags}", Encoding.UTF8.GetBytes(file));

    private string Recorded() =>
        string.Join(
            ' ',
            _sandbox.Rows("history").Select(row => $"{((string)row["id"]).Split(':')[1]},{row["number"]},{row["date"]}").Order()
        );
}
