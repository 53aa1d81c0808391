using CountdownDb.Files.Reading.Cells;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>Finds a table's header among its first rows, whether or not its names are known.</summary>
internal static class HeaderFinder
{
    /// <summary>How far down a header is looked for.</summary>
    private const int Depth = 20;

    /// <summary>The fullest row that looks like one. A title that happens to be "Numbers" gives way to it, or is only a title.</summary>
    /// <param name="rows">The first rows that are not blank.</param>
    public static SheetRow? Find(IReadOnlyList<SheetRow> rows, GivenColumns map)
    {
        IEnumerable<SheetRow> candidates = rows.Take(Depth)
            .TakeWhile(row => !HoldsPuzzle(row))
            .Where(
                (row, index) =>
                    map.IsNamedIn(row.Cells)
                    || (row.Filled == 1 && !CellText.IsFilled(row[0]) && ColumnNames.NameTiles(row.Cells))
                    || (row.Filled > 1 && (ColumnNames.NameTiles(row.Cells) || (index + 1 < rows.Count && Heads(row, rows[index + 1]))))
            );
        return candidates.MaxBy(row => (map.IsNamedIn(row.Cells), row.Filled));
    }

    /// <summary>A title may hold a date or a week's number, but a puzzle has more numbers than words.</summary>
    public static bool IsTitle(SheetRow row, int? target) =>
        row.Cells.Sum(CellText.CountNumbers) switch
        {
            < 2 => CellText.TryParse(row.Typed) is not { Tiles.Count: > 2 },
            <= 4 => row.Cells.Sum(cell => cell.Count(char.IsLetter)) > 6 && CellText.TryParse(row.Typed, target)?.Target is null,
            _ => false,
        };

    private static bool HoldsPuzzle(SheetRow row) =>
        row.Cells.Any(CellText.IsList)
        || (row.Cells.Sum(CellText.CountNumbers) > 1 && CellText.TryParse(string.Join(' ', row.Cells))?.Target is not null);

    // Words over numbers, and as wide as they are.
    private static bool Heads(SheetRow row, SheetRow below) =>
        !row.Cells.Any(cell => CellText.IsLoneNumber(cell) || CellText.CountNumbers(cell) > 2)
        && below.Filled > 1
        && row.Width >= below.Width
        && below.Cells.Any(cell => CellText.IsLoneNumber(cell) || CellText.CountNumbers(cell) > 2);
}
