using CountdownDb.Files.Printing;
using CountdownDb.Formats;
using PdfSharp.Drawing;

namespace CountdownDb.Documents.Pdf;

/// <summary>A comparison as a PDF. Twelve formats fit one page, and only many picks or many very long titles run on.</summary>
internal sealed class ComparisonPdf(Paper paper, Comparison comparison)
{
    private const double NameWidth = 112;
    private const double NoteHeight = 9;
    private const double HeadingHeight = 24;
    private const int LettersInNote = 160;

    // A longer title would have to be set too small to read, so it is cut short and given whole in a note.
    private const int LettersInTitle = 36;
    private const int LettersInCutTitle = 24;

    private static readonly double[] ColumnShares = [1.35, 1, 1, 1.5, 0.9, 0.8, 1.05, 0.9, 0.95, 0.9];
    private static readonly XColor[] LevelColours =
    [
        .. new[] { 0xDCE6F5, 0xAAC1E6, 0x7399D3, 0x3563AD, 0x102F69 }.Select(rgb =>
            XColor.FromArgb(rgb >> 16, (rgb >> 8) & 255, rgb & 255)
        ),
    ];

    private readonly bool _isCrowded = comparison.Cards.Count() > 7;
    private readonly List<string> _longTitles =
    [
        .. comparison.Formats.Select(format => format.Title).Where(title => title.Length > LettersInTitle).Distinct(),
    ];
    private double _top = Paper.Top - 12;

    private double RowHeight => _isCrowded ? 11 : 18;

    private Style Plain => new(_isCrowded ? 7 : 8, Paper.Ink);

    private Style Strong => Plain with { Bold = true };

    public static void Write(Stream output, Comparison comparison, CancellationToken cancellation)
    {
        PageFrame frame = new("Formats compared", "Made by CountdownDb.", page => $"Page {page}", Phrases.English, IsLetter: false);
        PdfFile.Write(output, frame, paper => new ComparisonPdf(paper, comparison).Draw(), cancellation);
    }

    private void Draw()
    {
        paper.NewPage("The numbers round");
        DrawRow([.. Comparison.Headings], new Style(7, Paper.Grey, Bold: true));
        foreach (Scorecard card in comparison.Cards)
            DrawRow(Comparison.RowOf(WithShortTitle(card)), Plain);

        _top += 4;
        string titles = string.Join("  ", _longTitles.Select(title => $"{MarkOf(title)} {title}."));
        IEnumerable<string> notes = titles == "" ? comparison.Notes : comparison.Notes.Prepend(titles);
        foreach (string line in notes.SelectMany(note => Lettering.Wrap(note, LettersInNote)))
            paper.Text(line, new Style(6.5, Paper.Grey), Paper.Margin, Advance(NoteHeight), paper.Width);

        DrawLevels();
        DrawHeading("Typical rounds");
        foreach (ScoredFormat format in comparison.Formats.Where(format => format.Rounds.Count > 0))
            DrawRounds(format);
    }

    private string MarkOf(string longTitle) => $"[{_longTitles.IndexOf(longTitle) + 1}]";

    private string ShortTitle(string title) =>
        _longTitles.Contains(title) ? $"{title[..LettersInCutTitle].TrimEnd(' ', ',')}… {MarkOf(title)}" : title;

    private Scorecard WithShortTitle(Scorecard card) => card with { Title = ShortTitle(card.Title) };

    /// <summary>Makes room for something of a height, on a new page if need be, and returns where it ends.</summary>
    private double Advance(double height)
    {
        if (_top + height > paper.Bottom)
        {
            paper.NewPage("The numbers round");
            _top = Paper.Top - 12;
        }

        return _top += height;
    }

    private void DrawHeading(string text) =>
        paper.Text(text, new Style(11, Paper.Blue, Bold: true), Paper.Margin, Advance(HeadingHeight) - 5, paper.Width);

    private void DrawRow(string[] texts, Style style)
    {
        double bottom = Advance(RowHeight);
        double baseline = bottom - (RowHeight * 0.3);
        double left = Paper.Margin + NameWidth;
        paper.Text(texts[0], style with { Bold = true }, Paper.Margin, baseline, NameWidth);
        foreach ((string text, double share) in texts.Skip(1).Zip(ColumnShares))
        {
            double width = (paper.Width - NameWidth) * share / ColumnShares.Sum();
            paper.Text(text, style, left + 3, baseline, width - 3, XStringAlignment.Far);
            left += width;
        }

        paper.Line(Paper.Margin, bottom, paper.Width);
    }

    private void DrawLevels()
    {
        DrawHeading("Levels of the kept rounds, from 1 (pale) to 5 (dark)");
        foreach (Scorecard card in comparison.Cards.Where(card => Comparison.LevelsOf(card).Length > 0))
        {
            double bottom = Advance(RowHeight);
            double baseline = bottom - (RowHeight * 0.35);
            double left = Paper.Margin + NameWidth + 4;
            paper.Text(
                $"{Comparison.NameOf(WithShortTitle(card))} {Comparison.MarksOfLevels(card)}",
                Strong,
                Paper.Margin,
                baseline,
                NameWidth
            );
            foreach ((int index, double percent) in Comparison.LevelsOf(card).Index())
            {
                double width = (paper.Width - NameWidth - 4) * percent / 100;
                paper.Fill(new Box(left, bottom - RowHeight + 1, width, RowHeight - 2), LevelColours[index]);
                if (width > 20)
                    paper.Text(
                        $"{percent:0}%",
                        Plain with
                        {
                            Colour = index < 3 ? Paper.Ink : XColors.White,
                        },
                        left,
                        baseline,
                        width,
                        XStringAlignment.Center
                    );
                left += width;
            }
        }
    }

    private void DrawRounds(ScoredFormat format)
    {
        double height = RowHeight * 1.75;
        double bottom = Advance(height);
        double width = (paper.Width - NameWidth) / 3;
        paper.Text(ShortTitle(format.Title), Strong, Paper.Margin, bottom - (height * 0.58), NameWidth);
        foreach ((int index, TypicalRound round) in format.Rounds.Index())
        {
            double left = Paper.Margin + NameWidth + (index * width) + 4;
            paper.Text(Comparison.QuestionOf(round), Plain with { Size = 7 }, left, bottom - (height * 0.58), width - 6);
            paper.Text(Comparison.AnswerOf(round), new Style(7, Paper.Blue), left, bottom - (height * 0.2), width - 6);
        }

        paper.Line(Paper.Margin, bottom, paper.Width);
    }
}
