using CountdownDb.Packs.History;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.History;

/// <summary>Forgets single records that belong to no pack, and keeps a copy of them so that this can be undone.</summary>
internal sealed class ForgottenStore(UserData data)
{
    /// <summary>Forgets records of a puzzle. Returns the batch number that undoes it, or null if there was nothing to forget.</summary>
    /// <param name="choose">Picks the records to forget from all those of the puzzle, as they stand under the write lock.</param>
    public long? Forget(Puzzle puzzle, Func<List<Use>, IEnumerable<Use>> choose)
    {
        long batch = 0;
        bool isSaved = data.Change(
            (connection, _) =>
            {
                List<Use> chosen = [.. choose(UseTable.Of(connection, puzzle)).Where(use => use.Pack is null)];

                // SQLite never reuses an id of this table, so a batch number taken from its sequence is never reused either.
                batch = 1 + (connection.ExecuteScalar("SELECT seq FROM sqlite_sequence WHERE name = 'forgotten'") as long? ?? 0);
                ChangeImports(connection, chosen.Select(use => use.Import).OfType<long>(), () =>
                    chosen.ForEach(use => SetAside(connection, use, batch))
                );
                return chosen.Count > 0;
            }
        );
        return isSaved ? batch : null;
    }

    /// <summary>Returns the records of a batch. The list is empty once the batch has been undone.</summary>
    public List<Use> Records(long batch)
    {
        const string Sql = "SELECT id, puzzle, status, number, date, round, import_id FROM forgotten WHERE batch = @batch";
        using SqliteConnection? connection = data.OpenToRead();
        return connection is null ? [] : [.. connection.Query<StoredUse>(Sql, new { batch }).Select(row => row.ToUse())];
    }

    /// <summary>Brings back a batch. Returns false if there is no such batch.</summary>
    public bool Undo(long batch)
    {
        const string Imports = "SELECT import_id FROM forgotten WHERE batch = @batch AND typeof(import_id) = 'integer'";
        return data.Change(
            (connection, _) =>
            {
                ChangeImports(connection, connection.Query<long>(Imports, new { batch }), () => BringBack(connection, batch));
                return connection.Execute("DELETE FROM forgotten WHERE batch = @batch", new { batch }) > 0;
            }
        );
    }

    private static void SetAside(SqliteConnection connection, Use use, long batch)
    {
        const string Keep = """
            INSERT INTO forgotten (batch, puzzle, status, number, date, round, import_id, source, created)
            SELECT @batch, puzzle, status, number, date, round, import_id, source, created
            FROM uses u LEFT JOIN imports i ON i.id = u.import_id WHERE u.id = @Row
            """;
        const string RemoveIfEmpty = "DELETE FROM imports WHERE id = @Import AND NOT EXISTS (SELECT 1 FROM uses WHERE import_id = @Import)";
        connection.Execute(Keep, new { batch, use.Row });
        UseWriter.Remove(connection, use);
        connection.Execute(RemoveIfEmpty, new { use.Import });
    }

    private static void BringBack(SqliteConnection connection, long batch)
    {
        const string Imports = """
            INSERT OR IGNORE INTO imports (id, source, created, checksum)
            SELECT import_id, source, created, 0 FROM forgotten WHERE batch = @batch AND import_id IS NOT NULL
            """;
        connection.Execute(Imports, new { batch });
        UseWriter.AddForgotten(connection, batch);
    }

    // Makes a change to some imports and renews their checksums. They are checked first, so that a new checksum cannot hide old damage.
    private void ChangeImports(SqliteConnection connection, IEnumerable<long> imports, Action change)
    {
        List<long> ids = [.. imports.Distinct()];
        if (!ids.Intersect(SavedKind.Import.Ids(connection)).All(id => SavedKind.Import.IsIntact(connection, id)))
            throw StoreException.Damaged(data.Path, "an import fails its checksum");

        change();
        ids.ForEach(id => SavedKind.Import.UpdateChecksum(connection, id));
    }
}
