using CountdownDb.Files.Printing;
using CountdownDb.Packs.Model;
using PdfSharp.Drawing;

namespace CountdownDb.Documents.Pdf;

/// <summary>Each sheet with its rules and room to work, and then the answers on pages of their own.</summary>
internal static class Worksheet
{
    private const int Columns = 2;
    private const double Gap = 8;
    private const double RuleLine = 13;
    private const double BoxHead = 40;
    private const double MinLineHeight = 16;
    private const double MaxLineHeight = 26;
    private const double KeyLine = 15;

    public static void Draw(Paper paper, Pack pack)
    {
        Sheet[] sheets = Sheet.Of(pack, paper.Phrases);
        foreach (Sheet sheet in sheets)
            Questions(paper, sheet);

        double y = paper.Bottom;
        foreach (Sheet sheet in sheets)
            y = Key(paper, sheet, y);
    }

    private static void Questions(Paper paper, Sheet sheet)
    {
        string[] rules = [.. sheet.Rules.Chunk(2).Select(pair => string.Join(' ', pair))];
        double first = Paper.Top + 26 + (rules.Length * RuleLine);
        double room = paper.Bottom - first + Gap;
        int rows = Math.Clamp((int)(room / (BoxHead + Gap + (sheet.Lines * MinLineHeight))), 1, (sheet.Questions.Length + 1) / Columns);
        double line = Math.Min(MaxLineHeight, ((room / rows) - Gap - BoxHead) / sheet.Lines);
        double width = (paper.Width - Gap) / Columns;
        double height = BoxHead + (sheet.Lines * line);

        foreach ((int index, PackPuzzle puzzle) in sheet.Questions.Index())
        {
            int place = index % (Columns * rows);
            if (place == 0)
                Begin(paper, index == 0 ? sheet.Heading : paper.Phrases["continued", sheet.Heading], rules);

            double left = Paper.Margin + (place % Columns * (width + Gap));
            double top = first + (place / Columns * (height + Gap));
            paper.Frame(left, top, width, height);
            paper.Text($"{index + 1}", new Style(10, Paper.Grey, Bold: true), left + 3, top + 23, 20, XStringAlignment.Center);
            paper.Tiles(puzzle, left + 25, top + 7, width - 90, 25);
            paper.Target(puzzle, left + width - 58, top + 7, 50, 25);
            if (sheet.NoteOn(puzzle) is { } note)
                paper.Text(note, new Style(6.5, Paper.Grey), left + 25, top + 40, width - 33);

            for (int step = 1; step <= sheet.Lines; step++)
                paper.Line(left + 25, top + BoxHead - 6 + (step * line), width - 33);
        }
    }

    private static void Begin(Paper paper, string heading, string[] rules)
    {
        Style label = new(9, Paper.Grey);
        paper.NewPage(heading);
        paper.Text(paper.Phrases["name"], label, Paper.Margin, Paper.Top + 10, 40);
        paper.Line(Paper.Margin + 42, Paper.Top + 11, 250);
        paper.Text(paper.Phrases["date"], label, Paper.Margin + paper.Width - 166, Paper.Top + 10, 32);
        paper.Line(Paper.Margin + paper.Width - 132, Paper.Top + 11, 132);
        foreach ((int index, string rule) in rules.Index())
            paper.Text(rule, new Style(10, Paper.Ink), Paper.Margin, Paper.Top + 31 + (index * RuleLine), paper.Width);
    }

    /// <summary>Draws a sheet's answers from a height on, on one page if they fit one, and returns where they end.</summary>
    private static double Key(Paper paper, Sheet sheet, double y)
    {
        void Heading(string text, bool needsPage)
        {
            if (needsPage)
                paper.NewPage(paper.Phrases["key"]);

            y = needsPage ? Paper.Top + 10 : y + (2 * KeyLine);
            paper.Text(text, new Style(11, Paper.Blue, Bold: true), Paper.Margin, y, paper.Width);
        }

        Heading(sheet.Heading, needsPage: y + ((sheet.Questions.Length + 2) * KeyLine) > paper.Bottom);
        foreach ((int index, PackPuzzle puzzle) in sheet.Questions.Index())
        {
            if (y + KeyLine > paper.Bottom)
                Heading(paper.Phrases["continued", sheet.Heading], needsPage: true);

            y += KeyLine;
            Style plain = new(8.5, Paper.Ink);
            paper.Text($"{index + 1}", plain with { Colour = Paper.Grey, Bold = true }, Paper.Margin, y, 16, XStringAlignment.Far);
            paper.Text(string.Join("  ", puzzle.Dealt), plain, Paper.Margin + 24, y, 92);
            paper.Text(
                $"{puzzle.Target}",
                plain with
                {
                    Colour = Paper.Blue,
                    Bold = true,
                },
                Paper.Margin + 118,
                y,
                28,
                XStringAlignment.Far
            );
            paper.Text(string.Join(";   ", sheet.Answer(puzzle)), plain, Paper.Margin + 156, y, paper.Width - 156);
            paper.Line(Paper.Margin, y + 4.5, paper.Width);
        }

        return y;
    }
}
