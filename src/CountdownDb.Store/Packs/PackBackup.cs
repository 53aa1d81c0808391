using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Packs;

/// <summary>
/// Copies of the users' data. A copy is itself a store, with packs and no results. One is kept beside the store
/// after every change, since a store that is cut short loses its newest pages, and those hold the packs.
/// </summary>
internal static class PackBackup
{
    public static readonly string[] Tables = ["packs", "pack_puzzles", "used_puzzles"];

    public static string PathBeside(string store) => store + ".packs";

    /// <summary>Keeps the copy that belonged to a store which has been deleted, out of the new store's way.</summary>
    public static void SetAside(string store)
    {
        if (File.Exists(PathBeside(store)) && !File.Exists(store))
            File.Move(PathBeside(store), $"{PathBeside(store)}.{DateTime.UtcNow:yyyyMMdd-HHmmss}", overwrite: true);
    }

    /// <summary>Writes a copy under a temporary name, and moves it into place once it is whole.</summary>
    public static void Write(SqliteConnection source, string path)
    {
        string temporary = path + ".tmp";
        try
        {
            File.Delete(temporary);
            using (SqliteConnection copy = new(new SqliteConnectionStringBuilder { DataSource = temporary, Pooling = false }.ToString()))
            {
                copy.Open();
                copy.Run("PRAGMA journal_mode = MEMORY");
                Schema.Upgrade(copy, temporary);
                using SqliteTransaction transaction = copy.BeginTransaction();
                foreach (string table in Tables)
                    CopyTable(source, copy, table);
                transaction.Commit();

                // A damaged pack must not replace the good copy that could restore it.
                PackChecksum.CheckAll(copy, source.DataSource);
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }

    private static void CopyTable(SqliteConnection source, SqliteConnection copy, string table)
    {
        using SqliteCommand select = source.Prepare($"SELECT * FROM {table}");
        using SqliteDataReader row = select.ExecuteReader();
        IEnumerable<int> fields = Enumerable.Range(0, row.FieldCount);
        using SqliteCommand insert = copy.Prepare($"INSERT INTO {table} ({string.Join(", ", fields.Select(row.GetName))}) VALUES ({string.Join(", ", fields.Select(field => $"${field + 1}"))})");
        object[] values = new object[row.FieldCount];
        while (row.Read())
        {
            row.GetValues(values);
            insert.With(values.AsSpan()).ExecuteNonQuery();
        }
    }
}
