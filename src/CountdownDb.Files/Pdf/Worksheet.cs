using CountdownDb.Files.Printing;
using CountdownDb.Packs;
using PdfSharp.Drawing;

namespace CountdownDb.Files.Pdf;

/// <summary>All the puzzles, numbered, twelve to a sheet, and then the answers on pages of their own.</summary>
internal static class Worksheet
{
    private const int Columns = 2;
    private const int Rows = 6;
    private const double Gap = 8;
    private const double KeyLine = 19;

    public static void Draw(Paper paper, Pack pack)
    {
        PackPuzzle[] puzzles = [.. pack.Puzzles];
        double first = Paper.Top + 24,
            width = (paper.Width - Gap) / Columns,
            height = ((paper.Bottom - first + Gap) / Rows) - Gap;
        for (int at = 0; at < puzzles.Length; at++)
        {
            int place = at % (Columns * Rows);
            if (place == 0)
                BeginSheet(paper, (at / (Columns * Rows)) + 1);
            Box(
                paper,
                puzzles[at],
                at + 1,
                Paper.Margin + (place % Columns * (width + Gap)),
                first + (place / Columns * (height + Gap)),
                width,
                height
            );
        }

        AnswerKey(paper, puzzles);
    }

    private static void BeginSheet(Paper paper, int number)
    {
        paper.NewPage($"Sheet {number}");
        paper.Text("Name", new Style(9, Paper.Grey), Paper.Margin, Paper.Top + 12, 40);
        paper.Line(Paper.Margin + 32, Paper.Top + 13, 250);
        paper.Text("Date", new Style(9, Paper.Grey), Paper.Margin + paper.Width - 160, Paper.Top + 12, 40);
        paper.Line(Paper.Margin + paper.Width - 132, Paper.Top + 13, 132);
    }

    private static void Box(Paper paper, PackPuzzle puzzle, int number, double left, double top, double width, double height)
    {
        paper.Frame(left, top, width, height);
        paper.Text($"{number}", new Style(10, Paper.Grey, Bold: true), left + 3, top + 24, 20, XStringAlignment.Center);
        paper.Tiles(puzzle, left + 25, top + 8, width - 90, 25);
        paper.Target(puzzle, left + width - 58, top + 8, 50, 25);
        if (puzzle.SquaresRule() is { } rule)
            paper.Text(rule, new Style(6.5, Paper.Grey), left + 25, top + 42, width - 33);
        for (double y = top + 54; y < top + height - 4; y += 20)
            paper.Line(left + 25, y, width - 33);
    }

    private static void AnswerKey(Paper paper, PackPuzzle[] puzzles)
    {
        double y = paper.Bottom;
        for (int at = 0; at < puzzles.Length; at++, y += KeyLine)
        {
            if (y > paper.Bottom - 6)
            {
                paper.NewPage("Answer key");
                y = Paper.Top + 10;
            }

            PackPuzzle puzzle = puzzles[at];
            Style plain = new(9.5, Paper.Ink);
            paper.Text($"{at + 1}", new Style(9.5, Paper.Grey, Bold: true), Paper.Margin, y, 24, XStringAlignment.Far);
            paper.Text(string.Join("  ", puzzle.Dealt), plain, Paper.Margin + 36, y, 120);
            paper.Text($"{puzzle.Target}", new Style(9.5, Paper.Blue, Bold: true), Paper.Margin + 160, y, 42, XStringAlignment.Far);
            paper.Text(
                puzzle.Equation(puzzle.Method ?? puzzle.Expression) + (puzzle.Miss() is null ? "" : "  (nearest possible)"),
                plain,
                Paper.Margin + 220,
                y,
                paper.Width - 220
            );
            paper.Line(Paper.Margin, y + 6, paper.Width);
        }
    }
}
