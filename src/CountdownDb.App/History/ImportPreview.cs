using CountdownDb.App.Puzzles;
using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;

namespace CountdownDb.App.History;

/// <summary>One column of a file, with its first cells.</summary>
/// <param name="Given">The name by which the option "map" would refer to the column.</param>
/// <param name="Role">What the column was read as, by the name that "map" uses, or null if it was not read.</param>
internal sealed record PreviewColumn(string Heading, string Given, string? Role, string[] Cells);

/// <summary>The table of a file, or that of one sheet of a workbook.</summary>
internal sealed record PreviewTable((int At, string Name)? Sheet, PreviewColumn[] Columns, bool WasRead);

/// <summary>Shows how a file would be imported. It saves nothing.</summary>
internal sealed class ImportPreview
{
    private const int MaxTables = 20;
    private const int MaxColumns = 60;
    private const int ShownRows = 3;

    private readonly ReadOptions _options;

    public ImportPreview(ImportAired import, PuzzleSource source, CancellationToken cancellation)
    {
        _options = import.Options with { Say = Notes.Add, Warn = Warnings.Add, Saw = RecordTable };
        import.Options = _options;
        try
        {
            File = import.Read(source, cancellation);
        }
        catch (InputException refusal)
        {
            Refusal = refusal;
        }
    }

    /// <summary>What the file holds, or null if it was refused.</summary>
    public AiredFile? File { get; }

    public InputException? Refusal { get; }

    public List<PreviewTable> Tables { get; } = [];

    public List<Message> Notes { get; } = [];

    public List<Message> Warnings { get; } = [];

    // Returns a column's first cells. A column that cannot be decoded is still offered, and its error comes only if it is chosen.
    private static string[] FirstCells(Table table, int column)
    {
        try
        {
            return [.. table.Cells(column).Take(ShownRows)];
        }
        catch (InputException)
        {
            return [];
        }
    }

    /// <summary>
    /// Records a table that the reader found. If a file that is no workbook has several, the first that could be read is kept, or
    /// else the first.
    /// </summary>
    private void RecordTable(Table table, ColumnMap? map)
    {
        int known = Tables.FindIndex(seen => seen.Sheet == table.Sheet);
        if (known < 0 && Tables.Count == MaxTables)
            return;

        if (known >= 0 && (Tables[known].WasRead || map is null))
            return;

        // A table that was refused keeps the roles that the user gave it, so that one slip does not undo them all.
        GivenColumns given = _options.SheetMaps.GetValueOrDefault(table.Sheet?.At ?? -1, _options.Map);
        string? RoleOf(int column)
        {
            if (map is null)
                return given.RoleOf(column, table.Headings);
            if (map.Tiles.Contains(column))
                return "tiles";
            if (map.Target == column)
                return "target";

            return map.Airing?.Found.FirstOrDefault(found => found.Column == column).Role;
        }

        PreviewColumn Seen(int column) =>
            new(
                table.HasHeader && CellText.IsFilled(table.Headings[column]) ? table.Headings[column] : $"Column {column + 1}",
                GivenColumns.NameOf(column, table.Headings),
                RoleOf(column),
                FirstCells(table, column)
            );

        PreviewTable seen = new(table.Sheet, [.. table.Columns.Except(table.Gaps).Take(MaxColumns).Select(Seen)], WasRead: map is not null);
        if (known < 0)
            Tables.Add(seen);
        else
            Tables[known] = seen;
    }
}
