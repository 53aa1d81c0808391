using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using MiniExcelLibs;

namespace CountdownDb.Tests.Packs;

/// <summary>What the formats' own documents ask of the workbooks and slides that we write.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class OfficeFileTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void A_packs_dates_are_dates_and_read_back_as_the_same_days()
    {
        _sandbox.Run($"pack create {Sandbox.SmallGame} --name a --episodes 1 --first-date 2027-01-04 --out ~/a.xlsx").Succeeded();

        var first = (IDictionary<string, object>)MiniExcel.Query(_sandbox.PathOf("a.xlsx"), useHeaderRow: true).First();
        Assert.Equal(new DateTime(2027, 1, 4), first["date"]);

        using var other = new Sandbox();
        other.Run($"pack import {_sandbox.PathOf("a.xlsx")} {Sandbox.SmallGame}").Succeeded();
        Assert.All(other.Rows("history"), row => Assert.Equal("2027-01-04", (string)row["date"]));
    }

    [Theory]
    [InlineData("xlsx", "xl/workbook.xml")]
    [InlineData("pptx", "ppt/presProps.xml")]
    public void Every_part_is_well_formed_whatever_the_title(string extension, string required)
    {
        _sandbox.Run($"pack create {Sandbox.SmallGame} --episodes 1 --title A\uFFFEB --out ~/a.{extension}").Succeeded();

        using var file = ZipFile.OpenRead(_sandbox.PathOf($"a.{extension}"));
        Assert.NotNull(file.GetEntry(required));
        Assert.All(file.Entries.Where(entry => entry.Name.EndsWith(".xml")), entry => Assert.NotNull(XDocument.Load(entry.Open()).Root));
    }

    [Theory]
    [InlineData(32_767, 0)]
    [InlineData(32_768, 2)]
    public void A_cell_that_Excel_could_not_hold_is_refused(int length, int code)
    {
        byte[] input = Encoding.UTF8.GetBytes($"puzzle,note\n1-2-3:6,{new string('x', length)}");

        var outcome = _sandbox.Run("solve --input - --keep note --out ~/long.xlsx", input);

        Assert.Equal((code, code == 0), (outcome.Code, File.Exists(_sandbox.PathOf("long.xlsx"))));
        Assert.Equal(code != 0, outcome.Error.Contains("at most 32,767 characters"));
    }
}
