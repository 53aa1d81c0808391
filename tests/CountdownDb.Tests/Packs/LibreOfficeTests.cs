using System.Text.Json.Nodes;
using UglyToad.PdfPig;

namespace CountdownDb.Tests.Packs;

/// <summary>Slides and workbooks, as LibreOffice shows them. Its programs are installed one by one, so each test asks for its own.</summary>
[Trait(TestTier.Name, TestTier.System)]
public sealed class LibreOfficeTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void Impress_shows_every_tile_whole()
    {
        string impress = OutsideProgram.Find("LibreOffice Impress", ["loimpress", "simpress", "simpress.exe"]);
        var pack = CreatePack();
        _sandbox.Run("pack export a --out ~/deck.pptx").Succeeded();
        ConvertToPdf(impress, "deck.pptx");

        string[][] slides = WordsByPage("deck.pdf");
        Assert.Equal(7, slides.Length);
        Assert.All(pack, (puzzle, at) => Assert.Empty(NumbersOf(puzzle).Except(slides[1 + (2 * at)])));
    }

    [Fact]
    public void Calc_opens_our_workbooks()
    {
        string calc = OutsideProgram.Find("LibreOffice Calc", ["localc", "scalc", "scalc.exe"]);
        var pack = CreatePack();
        _sandbox.Run("pack export a --out ~/rows.xlsx").Succeeded();
        _sandbox.Run("pack export a --copy graphics --out ~/graphics.xlsx").Succeeded();
        ConvertToPdf(calc, "rows.xlsx", "graphics.xlsx");

        string[] rows = [.. WordsByPage("rows.pdf").SelectMany(page => page)];
        string[] graphics = [.. WordsByPage("graphics.pdf").SelectMany(page => page)];
        Assert.All(pack, puzzle => Assert.Empty(NumbersOf(puzzle).Except(graphics)));
        Assert.All(pack, puzzle => Assert.Contains($"{puzzle["target"]}", rows));
    }

    private static string[] NumbersOf(JsonNode puzzle) => ((string)puzzle["id"]).Split('-', ':');

    private List<JsonNode> CreatePack()
    {
        File.WriteAllText(
            _sandbox.PathOf("r.json"),
            """{ "episodes": 1, "rounds": [{ "game": "specials" }, { "game": "ten" }, { "game": "twenty-four" }] }"""
        );
        return _sandbox.Rows("pack create --name a --recipe ~/r.json --seed 1");
    }

    private void ConvertToPdf(string program, params string[] files)
    {
        string profile = $"-env:UserInstallation={new Uri(_sandbox.PathOf("office")).AbsoluteUri}";
        using var tool = Tool.Start(_sandbox, [program, profile, "--headless", "--convert-to", "pdf", .. files]);
        tool.Wait().Succeeded();
    }

    private string[][] WordsByPage(string file)
    {
        using var pdf = PdfDocument.Open(_sandbox.PathOf(file));
        return [.. pdf.GetPages().Select(page => page.GetWords().Select(word => word.Text).ToArray())];
    }
}
