using CountdownDb.Analysis;
using CountdownDb.Files.Printing;
using CountdownDb.Packs.Model;

namespace CountdownDb.Documents.Pdf;

/// <summary>
/// A card for each puzzle, with everything that the host may be asked. Four cards of six tiles mostly fit a page.
/// With all picks a round has a page to itself, and its five cards are set smaller if they must be.
/// </summary>
internal static class HostCopy
{
    private const double Padding = 11;
    private const double Gap = 7;
    private const double HeadHeight = 44;
    private const double Foot = 8;
    private const double LineHeight = 14;
    private const double StepSpacing = 1.15;

    // An episode is set as small as this to keep it on one page.
    private const double MinScale = 0.8;

    private static readonly Style Label = new(7, Paper.Grey, Bold: true);

    private static double FirstTop => Paper.Top - 4;

    public static void Draw(Paper paper, Pack pack)
    {
        foreach (
            IGrouping<(int Episode, int), PackPuzzle> together in pack.Puzzles.GroupBy(puzzle =>
                (puzzle.Episode, pack.HasAllPicks ? puzzle.Round : 0)
            )
        )
        {
            Card[] cards = [.. together.Select(puzzle => new Card(puzzle, Steps(puzzle), Notes(pack, together, puzzle)))];
            double room = paper.Bottom - FirstTop - (cards.Length * (HeadHeight + Foot + Gap));
            double toFit = Math.Min(1, room / cards.Sum(card => card.BodyHeight));
            double scale = pack.HasAllPicks || (toFit >= MinScale && cards.Any(card => card.Puzzle.Interest is not null)) ? toFit : 1;
            double top = paper.Bottom;
            foreach (Card card in cards)
            {
                double height = HeadHeight + Foot + (card.BodyHeight * scale);
                if (top + height > paper.Bottom)
                {
                    paper.NewPage($"{pack.Heading(together.Key.Episode)} · host's copy");
                    top = FirstTop;
                }

                Head(paper, card.Puzzle, top, height);
                double left = Paper.Margin + Padding;
                double width = paper.Width - (2 * Padding);
                Column(paper, card.Steps, left, top + HeadHeight, width * 0.33, LineHeight * StepSpacing, scale);
                Column(paper, card.Notes, left + (width * 0.35), top + HeadHeight, width * 0.65, LineHeight, scale);
                top += height + Gap;
            }
        }
    }

    private static void Head(Paper paper, PackPuzzle puzzle, double top, double height)
    {
        double left = Paper.Margin + Padding;
        double width = paper.Width - (2 * Padding);
        paper.Frame(Paper.Margin, top, paper.Width, height);
        string[] facts = [puzzle.BriefFacts(withThemes: false), .. Wording.Chance(puzzle.Chance)];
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
            (puzzle.Strain is { } strain ? $"LIKELY METHOD · {Strain.Labels[strain].ToUpperInvariant()}" : "SHORTEST, STEP BY STEP", Label),
            .. puzzle.MainSteps().Select(step => (step, new Style(11.5, Paper.Ink, Bold: true))),
        ];

    private static List<(string, Style)> Notes(Pack pack, IEnumerable<PackPuzzle> together, PackPuzzle puzzle)
    {
        Style plain = new(9.5, Paper.Ink);
        List<(string, Style)> lines =
        [
            .. new[] { pack.RepeatWarning(puzzle), puzzle.ImpossibleWarning() }
                .OfType<string>()
                .Select(warning => (warning, new Style(9, Paper.Red, Bold: true))),
        ];
        string[] themes = ThemeWords.Of(puzzle);
        (string Label, string? Text)[] why =
        [
            ("Theme", themes is [] ? null : string.Join(" · ", themes)),
            ("The trick", puzzle.Interest?.Lesson),
            ("Near miss", puzzle.Interest?.Expected()),
            ("Chance", SeemsTooLikely(together, puzzle) ? $"High for its level, because {Wording.ChanceByPick}." : null),
        ];
        List<string> said = [.. why.Where(note => note.Text is not null).SelectMany(note => Wrapped(note.Label, note.Text!))];
        lines.AddRange(said.Select(line => (line, plain)));
        if (Wording.OtherShortest(puzzle.Expression, puzzle.Method) is { } shortest)
            lines.Add(($"Shortest\t{puzzle.Equation(shortest)}", plain));

        IEnumerable<string> others = puzzle.Alternatives.Take(pack.HasAllPicks || said.Count > 1 ? 1 : int.MaxValue);
        lines.AddRange(others.Select((other, index) => ($"{(index == 0 ? "Other ways" : "")}\t{puzzle.Equation(other)}", plain)));
        lines.AddRange(puzzle.Hints.Select((hint, index) => ($"Hint {index + 1}\t{hint}", plain)));
        if (Phrases.English.Departures(puzzle) is { } rule)
            lines.Add(($"Rules\t{rule}", plain));
        return lines;
    }

    /// <summary>Whether it has a better chance than an easier puzzle on its page.</summary>
    private static bool SeemsTooLikely(IEnumerable<PackPuzzle> together, PackPuzzle puzzle) =>
        together.Any(other => Wording.IsHarderYetLikelier((puzzle.Level, puzzle.Chance), (other.Level, other.Chance)));

    /// <summary>A note in lines that need not be set smaller to fit. Only the first has the label.</summary>
    private static IEnumerable<string> Wrapped(string label, string text)
    {
        const int LettersPerLine = 60;
        return Lettering.Wrap(text, LettersPerLine).Select((line, index) => $"{(index == 0 ? label : "")}\t{line}");
    }

    /// <summary>Lines one below another. What stands before a tab is a label, in a column of its own.</summary>
    private static void Column(
        Paper paper,
        List<(string Text, Style Style)> lines,
        double left,
        double top,
        double width,
        double lineHeight,
        double scale
    )
    {
        const double LabelWidth = 60;
        double baseline = top + (LineHeight * scale);
        foreach ((string text, Style fullSize) in lines)
        {
            Style style = fullSize with { Size = Math.Round(4 * fullSize.Size * scale) / 4 };
            if (text.Split('\t') is [var label, var rest])
            {
                paper.Text(label.ToUpperInvariant(), Label, left, baseline, LabelWidth - 4);
                paper.Text(rest, style, left + LabelWidth, baseline, width - LabelWidth);
            }
            else
            {
                paper.Text(text, style, left, baseline, width);
            }

            baseline += lineHeight * scale;
        }
    }

    private sealed record Card(PackPuzzle Puzzle, List<(string, Style)> Steps, List<(string, Style)> Notes)
    {
        public double BodyHeight => Math.Max(Steps.Count * StepSpacing, Notes.Count) * LineHeight;
    }
}
