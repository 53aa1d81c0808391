using CountdownDb.Files.Printing;
using CountdownDb.Packs.History;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Tables;

namespace CountdownDb.Web.Finding;

/// <summary>A puzzle as a list shows it. Reading its facts may solve it, so this is made inside a search's time limit.</summary>
/// <param name="Tags">A few phrases that say what is special about it.</param>
/// <param name="Method">The steps of the likely method.</param>
/// <param name="Cells">The puzzle's text in each column of a table.</param>
internal sealed record FoundPuzzle(Puzzle Puzzle, int? Level, int? Chance, int Steps, string[] Tags, string[] Method, string[] Cells)
{
    private const int MaxTags = 3;

    /// <summary>The reason why the puzzle may not be drawn, if it has aired, is scheduled or was withdrawn.</summary>
    public Use? Use { get; init; }

    /// <summary>Says how near one can get, if the target cannot be made.</summary>
    public string? Miss { get; private init; }

    public static FoundPuzzle Of(PuzzleRecord puzzle, IEnumerable<PuzzleField> columns) =>
        new(
            puzzle.Puzzle,
            puzzle.Level,
            puzzle.Chance,
            puzzle.Operations,
            [.. ThemeWords.Of(puzzle).Take(MaxTags)],
            [.. puzzle.MainSteps()],
            [.. columns.Select(column => TextOf(column, puzzle))]
        )
        {
            Miss = puzzle.IsSolvable ? null : $"impossible, {puzzle.Distance} away",
        };

    private static string TextOf(PuzzleField column, PuzzleRecord puzzle)
    {
        if (column == PuzzleFields.Themes)
            return string.Join(" · ", ThemeWords.Of(puzzle));

        Cell cell = column.Read(puzzle);
        return cell.IsNumber ? $"{cell.Number:N0}" : Wording.Technique(cell.Value as string) ?? "";
    }
}
