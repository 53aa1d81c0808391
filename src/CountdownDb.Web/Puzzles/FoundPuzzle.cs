using CountdownDb.Files.Printing;
using CountdownDb.Packs.History;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Tables;

namespace CountdownDb.Web.Puzzles;

/// <summary>A puzzle as a list shows it. Reading its facts may solve it, so this is made inside a search's time limit.</summary>
/// <param name="Cells">The puzzle's text in each column of a table.</param>
internal sealed record FoundPuzzle(Puzzle Puzzle, string Facts, string[] Cells)
{
    /// <summary>The reason why the puzzle may not be drawn, if it has aired, is scheduled or was withdrawn.</summary>
    public Use? Use { get; init; }

    public (int? Level, int? Chance) Rating { get; private init; }

    public static FoundPuzzle Of(PuzzleRecord puzzle, IEnumerable<PuzzleField> columns) =>
        new(puzzle.Puzzle, puzzle.Facts(), [.. columns.Select(column => TextOf(column.Read(puzzle), puzzle))])
        {
            Rating = (puzzle.Level, puzzle.Chance),
        };

    private static string TextOf(Cell cell, PuzzleRecord puzzle)
    {
        if (cell.IsNumber)
            return $"{cell.Number:N0}";
        if (cell.Value is IReadOnlyList<string> themes)
            return string.Join(" · ", ThemeWords.Of(themes, puzzle.Tiles));

        return Wording.Technique(cell.Value as string) ?? "";
    }
}
