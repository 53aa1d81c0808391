namespace CountdownDb.Migrations;

/// <summary>
/// The views of format 4. Each is the view before it with a type on every computed column. SQLite compares text with a number
/// only if the column has a type, and a client such as Datasette binds every value as text.
/// </summary>
internal static class FourthViews
{
    private const string ResultColumns = "game, tiles, target, nearest*, distance*, operations*, large";
    private const string SetColumns = "smallest, largest, primes, solvable, perfect*";
    private const string ThemeColumns =
        "decoy*, factorise*, split*, long_multiply*, make_one*, divide*, divide_by_large*, rule_937*, every_tile*, one_way*, island*, gem*, so_near*";

    private static readonly string[] TextColumns = ["id", "technique"];

    /// <summary>The statements that replace the views. A star marks a computed column.</summary>
    public static IEnumerable<string> Statements =>
        [
            .. Replace("sets", ThirdViews.OfSets, $"game, tiles, large, {SetColumns}"),
            .. Replace("results", ThirdViews.Results, $"{ResultColumns}, id*, {SetColumns}"),
            .. Replace(
                "analysis",
                ThirdViews.Analysis,
                $"{ResultColumns}, peak*, solutions*, difficulty*, level*, technique*, model, id*, {SetColumns}, chance*, tease*, {ThemeColumns}"
            ),
            .. Replace("used_puzzles", SeriesData.UsedPuzzlesView, "puzzle, pack_id*, aired*"),
        ];

    private static string[] Replace(string view, string earlierDefinition, string columns)
    {
        string earlierSelect = earlierDefinition[earlierDefinition.IndexOf("SELECT", StringComparison.Ordinal)..].TrimEnd(';');
        string typedColumns = string.Join(",\n  ", columns.Split(", ").Select(WithType));
        return [$"DROP VIEW {view};", $"CREATE VIEW {view} AS\nSELECT {typedColumns}\nFROM ({earlierSelect});"];
    }

    // A stored column has its type already, and a cast would stop a condition on it from using an index.
    private static string WithType(string column)
    {
        if (!column.EndsWith('*'))
            return column;

        string name = column.TrimEnd('*');
        return $"CAST({name} AS {(TextColumns.Contains(name) ? "TEXT" : "INTEGER")}) AS {name}";
    }
}
