using CountdownDb.Files.Printing;
using CountdownDb.Packs;

namespace CountdownDb.Files.Pdf;

/// <summary>A card for each round, with everything that the host may be asked. Four cards of six tiles fill a page.</summary>
internal static class HostCopy
{
    private const double Padding = 11;
    private const double Gap = 7;
    private const double HeadHeight = 44;
    private const double LineHeight = 14;

    private static readonly Style Label = new(7, Paper.Grey, Bold: true);

    public static void Draw(Paper paper, List<PackPuzzle>[] episodes)
    {
        foreach (List<PackPuzzle> episode in episodes)
        {
            double top = paper.Bottom;
            foreach (PackPuzzle puzzle in episode)
            {
                List<(string, Style)> steps = Steps(puzzle),
                    notes = Notes(puzzle);
                double height = HeadHeight + 8 + (Math.Max(steps.Count * 1.15, notes.Count) * LineHeight);
                if (top + height > paper.Bottom)
                {
                    paper.NewPage($"Episode {puzzle.Episode} · host's copy");
                    top = Paper.Top - 4;
                }

                Card(paper, puzzle, top, height);
                double left = Paper.Margin + Padding,
                    width = paper.Width - (2 * Padding);
                Column(paper, steps, left, top + HeadHeight, width * 0.33, LineHeight * 1.15);
                Column(paper, notes, left + (width * 0.35), top + HeadHeight, width * 0.65, LineHeight);
                top += height + Gap;
            }
        }
    }

    private static void Card(Paper paper, PackPuzzle puzzle, double top, double height)
    {
        double left = Paper.Margin + Padding,
            width = paper.Width - (2 * Padding);
        paper.Frame(Paper.Margin, top, paper.Width, height);
        string[] facts = [puzzle.BriefFacts(), .. Wording.Chance(puzzle.Chance)];
        double[] baselines = facts.Length == 1 ? [21, 34] : [17, 28, 38];
        paper.Text(puzzle.Heading(), new Style(13, Paper.Ink, Bold: true), left, top + baselines[0], width * 0.33);
        foreach ((string line, double baseline) in facts.Zip(baselines[1..]))
            paper.Text(line, new Style(7.5, Paper.Grey), left, top + baseline, width * 0.34);
        paper.Tiles(puzzle, left + (width * 0.35), top + 8, (width * 0.65) - 84, 29);
        paper.Target(puzzle, left + width - 74, top + 8, 74, 29);
        paper.Line(left, top + HeadHeight - 1, width);
    }

    private static List<(string, Style)> Steps(PackPuzzle puzzle) =>
        [
            (puzzle.Method is null ? "SHORTEST, STEP BY STEP" : "LIKELY METHOD", Label),
            .. puzzle.MainSteps().Select(step => (step, new Style(11.5, Paper.Ink))),
        ];

    private static List<(string, Style)> Notes(PackPuzzle puzzle)
    {
        Style plain = new(9.5, Paper.Ink);
        List<(string, Style)> lines = [];
        if (puzzle.Miss() is { } miss)
            lines.Add((miss, new Style(9, Paper.Red, Bold: true)));
        lines.Add(($"Shortest\t{puzzle.Equation(puzzle.Expression)}", plain with { Bold = true }));
        lines.AddRange(puzzle.Alternatives.Select((other, at) => ($"{(at == 0 ? "Other ways" : "")}\t{puzzle.Equation(other)}", plain)));
        lines.AddRange(puzzle.Hints.Select((hint, at) => ($"Hint {at + 1}\t{hint}", plain)));
        if (puzzle.SquaresRule() is { } rule)
            lines.Add(($"Rule\t{rule}.", plain));
        return lines;
    }

    /// <summary>Lines one below another. What stands before a tab is a label, in a column of its own.</summary>
    private static void Column(
        Paper paper,
        List<(string Text, Style Style)> lines,
        double left,
        double top,
        double width,
        double lineHeight
    )
    {
        const double LabelWidth = 60;
        double baseline = top + LineHeight;
        foreach ((string text, Style style) in lines)
        {
            if (text.Split('\t') is [var label, var rest])
            {
                paper.Text(label.ToUpperInvariant(), Label, left, baseline, LabelWidth - 4);
                paper.Text(rest, style, left + LabelWidth, baseline, width - LabelWidth);
            }
            else
            {
                paper.Text(text, style, left, baseline, width);
            }

            baseline += lineHeight;
        }
    }
}
