using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Drawing = DocumentFormat.OpenXml.Drawing;
using Slides = DocumentFormat.OpenXml.Presentation;

namespace CountdownDb.Tests.Packs;

/// <summary>Slides, pictures and workbooks, as other programs read them.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class ScreenTests : IDisposable
{
    private const string Title = "=Quiz <b>& \uFFFFZoé";

    private readonly Sandbox _sandbox = new();

    [Fact]
    public void The_hosts_deck_has_each_board_in_dealt_order_then_its_working_with_hints_in_the_notes()
    {
        var pack = _sandbox.Rows($"pack create --name a --title \"{Title}\" --game specials --episodes 2 --seed 1");
        var dealt = _sandbox.Rows("pack export a --copy graphics");
        using var deck = Deck("pack export a");
        var slides = SlidesOf(deck);
        Assert.Equal((18, 16.0 / 9), (slides.Length, Shape(deck)));
        Assert.Equal(["=Quiz <b>& Zoé", "Episode 1"], Lines(slides[0].Slide));

        var rounds = slides.Where((_, at) => at % 9 != 0).Chunk(2);
        Assert.All(rounds.Zip(pack, dealt), round =>
        {
            var (pair, puzzle, row) = round;
            string[] board =
            [
                $"Round {puzzle["round"]}",
                $"{puzzle["target"]}",
                .. Enumerable.Range(1, 6).Select(at => $"{row[$"tile{at}"]}"),
            ];
            Assert.Equal(board, Lines(pair[0].Slide));
            Assert.Equal(board, Lines(pair[1].Slide)[..8]);
            string working = string.Join("; ", Lines(pair[1].Slide)[8..]);
            Assert.Contains("worth 10", _sandbox.Text($"check {puzzle["id"]} --answer \"{working}\""));
            Assert.All(puzzle["hints"].AsArray(), hint => Assert.Contains((string)hint, pair[1].NotesSlidePart.NotesSlide.InnerText));
        });

        // A designer restyles a layout, so no slide may set a position or a colour of its own.
        Assert.All(slides, slide => Assert.DoesNotMatch("xfrm|Fill|sz=", slide.Slide.OuterXml));
    }

    [Fact]
    public void The_notes_name_the_near_miss()
    {
        _sandbox.Run("pack create --name a --game specials --episodes 1 --rounds 1").Succeeded();
        _sandbox.Run("pack set a --round 1 3-6-25-50-75-100:952").Succeeded();
        using var deck = Deck("pack export a");
        Assert.Contains("953", SlidesOf(deck)[2].NotesSlidePart.NotesSlide.InnerText);
    }

    [Fact]
    public void The_contestants_deck_has_no_working_and_no_notes_and_each_call_leads_to_its_board()
    {
        _sandbox.Run("pack create --name a --picks all --episodes 1 --rounds 2 --seed 1").Succeeded();
        using var deck = Deck("pack export a --copy contestant");
        var slides = SlidesOf(deck);
        Assert.All(slides, slide => Assert.Equal((null, false), (slide.NotesSlidePart, slide.Slide.InnerText.Contains('='))));
        Assert.Equal(
            ["no large", "1 large", "2 large", "3 large", "4 large"],
            Links(slides[1]).Select(board => Lines(board.Slide)[0]["Round 1 · ".Length..])
        );
        Assert.All(Links(slides[1]), board => Assert.Same(slides[7], Assert.Single(Links(board))));
        Assert.All(Links(slides[7]), board => Assert.Same(slides[^1], Assert.Single(Links(board))));
    }

    [Theory]
    [InlineData("2..3", "2 3")]
    [InlineData("1,4", "1 4")]
    [InlineData("8103..", "3 4")]
    [InlineData("8,102", "2")]
    [InlineData("5", "")]
    [InlineData("1,9000", "")]
    public void Some_episodes_are_exported_under_their_own_numbers(string asked, string episodes)
    {
        _sandbox.Run($"pack create --name a {Sandbox.SmallGame} --episodes 4 --rounds 1 --first-episode 8101").Succeeded();
        string command = $"pack export a --episode {asked}";
        if (episodes.Length == 0)
        {
            Assert.Contains("no such episode", _sandbox.Run(command).Error);
            return;
        }

        Assert.Equal(episodes, string.Join(' ', _sandbox.Rows(command).Select(row => row["episode"])));
        var headings = Regex.Matches(_sandbox.Text($"{command} --format html"), @"Episode 810(\d)").Select(found => found.Groups[1].Value);
        Assert.Equal(episodes, string.Join(' ', headings.Distinct()));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("--no-background", false)]
    public void A_picture_has_the_tiles_as_typed_with_the_large_first_and_no_answer(string flag, bool hasBackground)
    {
        var picture = XDocument.Parse(_sandbox.Text($"solve 75 3 100 6 50 25 --target 952 --format svg {flag}"));
        Assert.Equal(
            "952 75 100 50 25 3 6",
            string.Join(' ', picture.Descendants().Where(part => part.Name.LocalName == "text").Select(text => text.Value))
        );
        Assert.Equal(hasBackground, picture.Descendants().Any(part => (string)part.Attribute("id") == "background"));
        Assert.Equal(2, _sandbox.Run("solve 75 3 100 6 50 25 --format svg").Code);
    }

    [Fact]
    public void A_workbook_is_valid_and_has_the_plain_markup_that_every_reader_knows()
    {
        _sandbox.Run($"pack create --name a {Sandbox.SmallGame} --copy graphics --out ~/a.xlsx").Succeeded();
        using (var workbook = SpreadsheetDocument.Open(_sandbox.PathOf("a.xlsx"), isEditable: false))
            AssertValid(workbook);

        // ExcelJS refuses a file whose elements have a prefix, although the standard allows one.
        using var zip = ZipFile.OpenRead(_sandbox.PathOf("a.xlsx"));
        Assert.All(zip.Entries.Where(part => part.FullName.StartsWith("xl/", StringComparison.Ordinal)), part =>
            Assert.DoesNotMatch(@"<\w+:", new StreamReader(part.Open()).ReadToEnd())
        );
    }

    public void Dispose() => _sandbox.Dispose();

    private static void AssertValid(OpenXmlPackage file) =>
        Assert.Empty(
            new OpenXmlValidator(FileFormatVersions.Office2019).Validate(file).Select(fault => $"{fault.Path?.XPath}: {fault.Description}")
        );

    private static double Shape(PresentationDocument deck) =>
        (double)deck.PresentationPart.Presentation.SlideSize.Cx.Value / deck.PresentationPart.Presentation.SlideSize.Cy.Value;

    private static SlidePart[] SlidesOf(PresentationDocument deck) =>
        [
            .. deck
                .PresentationPart.Presentation.Descendants<Slides.SlideId>()
                .Select(id => (SlidePart)deck.PresentationPart.GetPartById(id.RelationshipId)),
        ];

    private static string[] Lines(OpenXmlElement slide) => [.. slide.Descendants<Drawing.Paragraph>().Select(line => line.InnerText)];

    private static SlidePart[] Links(SlidePart slide) =>
        [.. slide.Slide.Descendants<Drawing.HyperlinkOnClick>().Select(link => (SlidePart)slide.GetPartById(link.Id))];

    private PresentationDocument Deck(string command)
    {
        _sandbox.Run($"{command} --out ~/a.pptx").Succeeded();
        var deck = PresentationDocument.Open(_sandbox.PathOf("a.pptx"), isEditable: false);
        AssertValid(deck);
        return deck;
    }
}
