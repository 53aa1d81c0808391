using System.Globalization;
using CountdownDb.Files.Printing;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Themes;

namespace CountdownDb.Web.Packs;

/// <summary>A plot of one fact across a pack's episodes, with a dot for each puzzle.</summary>
/// <param name="Rows">The labels down the side, each with its height from 0 to 1.</param>
/// <param name="Dots">Each dot's distance across and its height, both from 0 to 1.</param>
internal sealed record BalancePlot(string Title, (string Label, double Height)[] Rows, (double Across, double Height)[] Dots)
{
    public const int Right = 430;
    public const int Top = 10;

    private const int RowHeight = 16;

    public int Left => 12 + (6 * Rows.Max(row => row.Label.Length));

    public int Bottom => Top + (RowHeight * Math.Max(4, Rows.Length - 1));

    /// <summary>An SVG path in which each dot is a line of no length, which is far smaller than as many circles.</summary>
    public string Path =>
        string.Concat(Dots.Select(dot => string.Create(CultureInfo.InvariantCulture, $"M{X(dot.Across):0.#} {Y(dot.Height):0.#}h0")));

    /// <summary>Returns the plots for some episodes' puzzles. A fact that none of the puzzles has gets no plot.</summary>
    public static IEnumerable<BalancePlot> Of(PackPuzzle[] puzzles)
    {
        int first = puzzles[0].Episode;
        int episodes = puzzles[^1].Episode - puzzles[0].Episode + 1;
        (PackPuzzle Puzzle, double Across)[] placed =
        [
            .. puzzles
                .GroupBy(puzzle => puzzle.Episode)
                .SelectMany(episode =>
                    episode.Select(
                        (puzzle, index) => (puzzle, (episode.Key - first + 0.2 + (0.6 * (index + 0.5) / episode.Count())) / episodes)
                    )
                ),
        ];
        BalancePlot Plot(
            string title,
            int min,
            int max,
            IEnumerable<int> marks,
            Func<int, string> label,
            Func<PackPuzzle, IEnumerable<int>> values
        )
        {
            double Height(int value) => max == min ? 0.5 : (double)(value - min) / (max - min);
            return new(
                title,
                [.. marks.Select(mark => (label(mark), Height(mark)))],
                [.. placed.SelectMany(one => values(one.Puzzle).Select(value => (one.Across, Height(value))))]
            );
        }

        string[] themes = [.. PuzzleThemes.Names.Intersect(puzzles.SelectMany(puzzle => puzzle.Interest?.Themes ?? [])).Reverse()];
        int low = puzzles.Min(puzzle => puzzle.Target);
        int high = puzzles.Max(puzzle => puzzle.Target);
        int maxLarge = Math.Max(4, puzzles.Max(puzzle => puzzle.Tiles.Large));
        BalancePlot[] plots =
        [
            Plot("Levels", 1, 5, Enumerable.Range(1, 5), level => $"{level}", puzzle => puzzle.Level is { } level ? [level] : []),
            Plot("Large tiles", 0, maxLarge, Enumerable.Range(0, maxLarge + 1), large => $"{large}", puzzle => [puzzle.Tiles.Large]),
            Plot("Targets", low, high, new[] { low, (low + high) / 2, high }.Distinct(), target => $"{target}", puzzle => [puzzle.Target]),
            Plot(
                "Themes",
                0,
                themes.Length - 1,
                Enumerable.Range(0, themes.Length),
                theme => ThemeWords.Label(themes[theme]),
                puzzle => (puzzle.Interest?.Themes ?? []).Select(theme => Array.IndexOf(themes, theme))
            ),
        ];
        return plots.Where(plot => plot.Dots.Length > 0);
    }

    public double X(double across) => Left + (across * (Right - Left));

    public double Y(double height) => Bottom - (height * (Bottom - Top));
}
