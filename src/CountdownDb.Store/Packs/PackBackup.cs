using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Packs;

/// <summary>Copies of the users' data: backups, and the spare copy. A copy is itself a store, with packs and no results.</summary>
internal static class PackBackup
{
    public static readonly string[] Tables = ["packs", "pack_puzzles", "used_puzzles"];

    /// <summary>
    /// Writes a copy under a temporary name, and moves it into place once it is whole. A pack that fails its
    /// checksum is taken from the store's spare copy instead. Returns how many were sound in neither, and are left out.
    /// </summary>
    public static int Write(SqliteConnection source, string store, string path)
    {
        string temporary = Path.GetFullPath(path) + ".unfinished-copy";
        try
        {
            File.Delete(temporary);
            int lost;
            using (SqliteConnection copy = new(new SqliteConnectionStringBuilder { DataSource = temporary, Pooling = false }.ToString()))
            {
                copy.Open();
                copy.Run("PRAGMA journal_mode = MEMORY");
                Schema.Upgrade(copy, temporary);
                copy.Run("PRAGMA foreign_keys = OFF; BEGIN");
                foreach (string table in Tables)
                    CopyRows(source, copy, table, "1");
                lost = Mend(copy, SpareCopy.PathBeside(store));
                copy.Run("COMMIT");
            }

            File.Move(temporary, path, overwrite: true);
            return lost;
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }

    /// <summary>A backup's packs and records, as a store in memory.</summary>
    public static SqliteConnection Read(string path)
    {
        if (!File.Exists(path))
            throw new InputException($"There is no backup at {InputException.Quote(path)}: check the file's name.");
        InputException NotOurs(Exception? cause = null) =>
            new($"{path} is not a backup that this version can read: give a file that 'pack backup' wrote.", cause);
        SqliteConnection copy = Schema.EmptyInMemory();
        try
        {
            using SqliteConnection source = new Database(path).OpenToRead() ?? throw NotOurs();
            using SqliteTransaction snapshot = source.BeginTransaction(deferred: true);
            copy.Run("PRAGMA foreign_keys = OFF");
            foreach (string table in Tables)
                CopyRows(source, copy, table, "1");
            return copy;
        }
        catch (Exception error)
        {
            copy.Dispose();

            // The store's own sentences would advise --db or a repair, which do nothing for a backup.
            if (StoreException.Behind(error, path) is not { } fault)
                throw;
            throw fault.IsDamage
                ? new StoreException($"The backup {path} is damaged, and nothing was restored: try another.", true, error)
                : NotOurs(error);
        }
    }

    private static int Mend(SqliteConnection copy, string spare)
    {
        List<long> unsound = PackChecksum.Unsound(copy);
        if (unsound.Count == 0)
            return 0;

        string ids = string.Join(',', unsound);
        Delete(ids);
        using (SqliteConnection? older = new Database(spare).OpenToRead())
        {
            if (older is not null)
            {
                CopyRows(older, copy, "packs", $"id IN ({ids})");
                CopyRows(older, copy, "pack_puzzles", $"pack_id IN ({ids})");
            }
        }

        Delete(string.Join(',', PackChecksum.Unsound(copy)));
        copy.Run("UPDATE used_puzzles SET pack_id = NULL WHERE pack_id NOT IN (SELECT id FROM packs)");
        return unsound.Count - (int)copy.Number($"SELECT count(*) FROM packs WHERE id IN ({ids})")!.Value;

        void Delete(string packs) =>
            copy.Run($"DELETE FROM packs WHERE id IN ({packs}); DELETE FROM pack_puzzles WHERE pack_id NOT IN (SELECT id FROM packs)");
    }

    private static void CopyRows(SqliteConnection source, SqliteConnection copy, string table, string condition)
    {
        using SqliteCommand select = source.Prepare($"SELECT * FROM {table} WHERE {condition}");
        using SqliteDataReader row = select.ExecuteReader();
        IEnumerable<int> fields = Enumerable.Range(0, row.FieldCount);
        using SqliteCommand insert = copy.Prepare(
            $"INSERT OR REPLACE INTO {table} ({string.Join(", ", fields.Select(row.GetName))}) VALUES ({string.Join(", ", fields.Select(field => $"${field + 1}"))})"
        );
        object[] values = new object[row.FieldCount];
        while (row.Read())
        {
            row.GetValues(values);
            insert.With(values.AsSpan()).ExecuteNonQuery();
        }
    }
}
