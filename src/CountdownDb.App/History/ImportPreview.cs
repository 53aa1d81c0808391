using CountdownDb.App.Puzzles;
using CountdownDb.Files.Reading;

namespace CountdownDb.App.History;

/// <summary>One column of a file, with its first cells.</summary>
/// <param name="Given">What the option map would call it.</param>
/// <param name="Role">What it was read as, by the name that map uses, or null.</param>
internal sealed record SeenColumn(string Heading, string Given, string? Role, string[] Cells);

/// <summary>How a file would be imported. Nothing is saved.</summary>
internal sealed class ImportPreview
{
    private const int MostColumns = 60;
    private const int ShownRows = 3;

    private bool _hasRoles;

    public ImportPreview(ImportAired import, PuzzleSource source)
    {
        import.Options = import.Options with { Say = Notes.Add, Warn = Doubts.Add, Saw = See };
        try
        {
            File = import.Read(source);
        }
        catch (InputException refusal)
        {
            Refusal = refusal;
        }
    }

    /// <summary>Null if it was refused.</summary>
    public AiredFile? File { get; }

    public InputException? Refusal { get; }

    /// <summary>Of the first table that could be read, or else of the first that could not.</summary>
    public SeenColumn[] Columns { get; private set; } = [];

    public List<string> Notes { get; } = [];

    public List<string> Doubts { get; } = [];

    private void See(Table table, ColumnMap? map)
    {
        if (_hasRoles || (map is null && Columns.Length > 0))
            return;

        string? RoleOf(int column) =>
            map is null ? null
            : map.Tiles.Contains(column) ? "tiles"
            : map.Target == column ? "target"
            : map.Airing?.Found.FirstOrDefault(found => found.Column == column).Role;

        SeenColumn Seen(int column) =>
            new(
                table.HasHeader && CellText.IsFilled(table.Headings[column]) ? table.Headings[column] : $"Column {column + 1}",
                GivenColumns.NameOf(column, table.Headings),
                RoleOf(column),
                [.. table.Cells(column).Take(ShownRows)]
            );

        (_hasRoles, Columns) = (map is not null, [.. table.Columns.Except(table.Gaps).Take(MostColumns).Select(Seen)]);
    }
}
