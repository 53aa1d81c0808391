using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.History;

/// <summary>Records imported files of aired puzzles, and forgets whole imports.</summary>
internal sealed class ImportStore(UserData data)
{
    public List<Import> List()
    {
        using SqliteConnection? connection = data.OpenToRead();
        const string Sql =
            "SELECT id, source, created, (SELECT count(*) FROM uses WHERE import_id = i.id) AS uses FROM imports i ORDER BY id";
        return connection is null
            ? []
            : [.. connection.Query<StoredImport>(Sql).Select(row => new Import(row.Id, row.Source, row.Created, row.Uses))];
    }

    /// <returns>The import's number, or null if an earlier one has every row already; and how many broadcasts the history lacked.</returns>
    public (long? Number, int Added) Add(string source, IEnumerable<Use> aired, CancellationToken cancellation)
    {
        long id = 0;
        int added = 0;
        bool isSaved = data.Change(
            connection =>
            {
                id = connection.ExecuteScalar<long>(
                    "INSERT INTO imports (source, created, checksum) VALUES (@source, @created, 0) RETURNING id",
                    new { source, created = data.Clock.Timestamp() }
                );
                UseWriter.AddToImport(connection, id, aired.Distinct());
                SavedKind.Import.UpdateChecksum(connection, id);
                added = NewBroadcasts(connection, id);
                return added > 0 || !IsRepeat(connection, id);
            },
            cancellation
        );
        return (isSaved ? id : null, added);
    }

    /// <summary>Returns every record of the imports from one source.</summary>
    public List<Use> RecordsFrom(string source)
    {
        const string Sql = $"{UseTable.Select} WHERE u.import_id IN (SELECT id FROM imports WHERE source = @source) ORDER BY u.id";
        using SqliteConnection? connection = data.OpenToRead();
        return connection is null ? [] : [.. connection.Query<StoredUse>(Sql, new { source }).Select(row => row.ToUse())];
    }

    /// <summary>Forgets every import from one source, in one transaction.</summary>
    public void ForgetFrom(string source) =>
        data.Change(
            (connection, _) =>
            {
                List<long> ids = [.. connection.Query<long>("SELECT id FROM imports WHERE source = @source", new { source })];
                ids.ForEach(id => SavedKind.Import.Delete(connection, id));
                return ids.Count > 0;
            }
        );

    /// <summary>Forgets an import and returns it, or returns null if there is no such import.</summary>
    public Import? Forget(long number)
    {
        Import? import = List().Find(one => one.Number == number);
        return import is not null && data.Change((connection, _) => SavedKind.Import.Delete(connection, number)) ? import : null;
    }

    private static int NewBroadcasts(SqliteConnection connection, long id)
    {
        const string Alone = $"SELECT count(*) FROM uses u WHERE import_id = @id AND NOT {UseTable.HasSibling}";
        const string Shared = $"""
            {UseTable.Select}
            WHERE u.status = 'aired' AND u.puzzle IN (SELECT puzzle FROM uses u WHERE import_id = @id AND {UseTable.HasSibling})
            """;
        return (int)connection.ExecuteScalar<long>(Alone, new { id })
            + connection
                .Query<StoredUse>(Shared, new { id }, buffered: false)
                .Select(row => row.ToUse())
                .GroupBy(use => use.Puzzle)
                .SelectMany(Broadcast.Group)
                .Count(broadcast => broadcast.Records.TrueForAll(use => use.Import == id));
    }

    // Whether an earlier import from the same source has every row of this one. Any other import is kept even if it adds no broadcast, so
    // that forgetting another import cannot free the puzzles that it lists.
    private static bool IsRepeat(SqliteConnection connection, long id)
    {
        const string Rows = "SELECT puzzle, number, date, round FROM uses WHERE import_id =";
        return connection
            .Query<long>("SELECT id FROM imports WHERE id <> @id AND source = (SELECT source FROM imports WHERE id = @id)", new { id })
            .Any(other => connection.ExecuteScalar($"SELECT 1 FROM ({Rows} @id EXCEPT {Rows} @other)", new { id, other }) is null);
    }

    internal sealed record StoredImport(long Id, string Source, string? Created, long Uses);
}
