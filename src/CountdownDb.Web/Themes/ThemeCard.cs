using CountdownDb.App.Puzzles;
using CountdownDb.Files.Printing;
using CountdownDb.Notation;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Themes;

namespace CountdownDb.Web.Themes;

/// <summary>A theme as its page shows it, with its example solved on the spot.</summary>
internal sealed record ThemeCard(PuzzleTheme Theme, Puzzle Example, string[] Steps, Interest? Interest)
{
    public static List<ThemeCard> All(SolvePuzzle solve, CancellationToken cancellation)
    {
        List<ThemeCard> cards = [];
        foreach (PuzzleTheme theme in PuzzleThemes.All.OrderBy(theme => theme.PageOrder))
        {
            PuzzleRecord example = solve.Solve(PuzzleText.ParseWhole(theme.Example), cancellation);
            cards.Add(new ThemeCard(theme, example.Puzzle, [.. example.MainSteps()], Interest.Of(example)));
        }

        return cards;
    }
}
