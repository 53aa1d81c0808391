using CountdownDb.Packs.Model;
using PdfSharp.Drawing;

namespace CountdownDb.Documents.Pdf;

/// <summary>A page for each round, so that none is seen early: large tiles, the target and room to work. It reads no answer.</summary>
internal static class ContestantCopy
{
    private const double TargetWidth = 230;
    private const double RuledGap = 34;

    public static void Draw(Paper paper, Pack pack)
    {
        foreach (PackPuzzle puzzle in pack.Puzzles)
        {
            paper.NewPage($"{paper.Phrases.Heading(pack, puzzle.Episode)} · {paper.Phrases.Heading(puzzle)}");
            double top = Paper.Top + 40;
            paper.Text(
                paper.Phrases["target"].ToUpperInvariant(),
                new Style(10, Paper.Grey, Bold: true),
                Paper.Margin,
                top - 10,
                paper.Width,
                XStringAlignment.Center
            );
            paper.Target(puzzle, Paper.Margin + ((paper.Width - TargetWidth) / 2), top, TargetWidth, 100);
            top += 130;
            top += paper.Tiles(puzzle, Paper.Margin, top, paper.Width, 90, centred: true);
            if (paper.Phrases.Departures(puzzle) is { } rule)
                paper.Text(rule, new Style(11, Paper.Ink), Paper.Margin, top + 24, paper.Width, XStringAlignment.Center);
            paper.Text(
                paper.Phrases["working"].ToUpperInvariant(),
                new Style(8, Paper.Grey, Bold: true),
                Paper.Margin,
                top + 54,
                paper.Width
            );
            for (double y = top + 54 + RuledGap; y < paper.Bottom - 10; y += RuledGap)
                paper.Line(Paper.Margin, y, paper.Width);
        }
    }
}
