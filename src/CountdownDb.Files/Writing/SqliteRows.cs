using CountdownDb.Tables;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Files.Writing;

/// <summary>An ordinary SQLite file with the rows in one table, typed and indexed. Flags are 0 or 1, and lists are text as in CSV.</summary>
internal static class SqliteRows
{
    private const string Table = "puzzles";

    public static void Write(Stream output, IReadOnlyList<Heading> headings, IEnumerable<Cell[]> rows)
    {
        // SQLite writes only to a file with a name. It goes beside the output, since the temporary folder may be held in memory.
        string folder = output is FileStream file ? Path.GetDirectoryName(file.Name)! : Path.GetTempPath();
        using FileStream draft = Drafts.CreateShared(folder);
        try
        {
            using SqliteConnection connection = new(
                new SqliteConnectionStringBuilder { DataSource = draft.Name, Pooling = false }.ToString()
            );
            connection.Open();
            Execute(connection, "PRAGMA journal_mode = OFF", "PRAGMA synchronous = OFF", "PRAGMA locking_mode = EXCLUSIVE", "BEGIN");
            Drafts.Unname(draft);
            Fill(connection, headings, rows);
            Execute(connection, "PRAGMA analysis_limit = 1000", "ANALYZE", "COMMIT");
        }
        catch (SqliteException error) when (FullDisk.Caused(error))
        {
            throw new InputException(
                "The SQLite file could not be written: its disk and the temporary folder's both need free space.",
                error
            );
        }
        finally
        {
            File.Delete(draft.Name);
        }

        draft.CopyTo(output);
    }

    private static void Fill(SqliteConnection connection, IReadOnlyList<Heading> headings, IEnumerable<Cell[]> rows)
    {
        string[] names = [.. headings.Select(heading => heading.Name)];
        if (names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } twins)
            throw new InputException(
                $"SQLite takes {string.Join(" and ", twins.Select(InputException.Quote))} for one name: leave one of them out."
            );
        Execute(
            connection,
            $"CREATE TABLE {Table} ({string.Join(", ", headings.Select(one => $"{Quoted(one.Name)} {TypeOf(one.Kind)}"))})"
        );

        using SqliteCommand insert = connection.CreateCommand();
        insert.CommandText = $"INSERT INTO {Table} VALUES ({string.Join(", ", names.Select((_, index) => $"${index}"))})";
        SqliteParameter[] values = [.. names.Select((_, index) => insert.Parameters.AddWithValue($"${index}", DBNull.Value))];
        foreach (Cell[] row in rows)
        {
            for (int index = 0; index < values.Length; index++)
                values[index].Value = ValueOf(row[index], headings[index]) ?? DBNull.Value;
            insert.ExecuteNonQuery();
        }

        foreach (Heading heading in headings.Where(IsLookedUp))
            Execute(connection, $"CREATE INDEX {Quoted($"by_{heading.Name}")} ON {Table} ({Quoted(heading.Name)})");
    }

    // Nobody looks a row up by its working, and an index of that would double the file.
    private static bool IsLookedUp(Heading heading) =>
        heading.Kind is CellKind.Integer or CellKind.Flag or CellKind.Integers || heading.Name is "id" or "technique" or "date";

    private static object? ValueOf(Cell cell, Heading heading) =>
        heading.Kind switch
        {
            CellKind.Integer => cell.In64Bits(heading, "SQLite"),
            CellKind.Real or CellKind.Flag => cell.Value,
            _ => cell.Value is null ? null : cell.ToString(),
        };

    private static string TypeOf(CellKind kind) =>
        kind switch
        {
            CellKind.Integer or CellKind.Flag => "INTEGER",
            CellKind.Real => "REAL",
            _ => "TEXT",
        };

    private static string Quoted(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>Each is a command of its own, since the library drops the error of any statement after one that gives a row.</summary>
    private static void Execute(SqliteConnection connection, params string[] statements)
    {
        foreach (string statement in statements)
        {
            using SqliteCommand command = connection.CreateCommand();
            command.CommandText = statement;
            command.ExecuteNonQuery();
        }
    }
}
