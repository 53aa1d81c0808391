using CountdownDb.Store.Sql;
using CountdownDb.Store.Version1;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Checksums;

/// <summary>
/// A kind of item that users save: a pack, an import, a studio game or a search. Each item is one row, and may have child rows in
/// other tables. One checksum covers all its values as they are stored, so it can be checked before anything is parsed.
/// </summary>
/// <param name="OwnerColumn">The column by which child rows refer to an item.</param>
/// <param name="ChildTables">The tables that hold the child rows.</param>
/// <param name="Identity">The columns that never change, and so identify an item in any copy of the store.</param>
/// <param name="ChecksumQueries">The queries whose values make an item's checksum. They are part of the store's format, and must not change.</param>
internal sealed record SavedKind(
    string Noun,
    string Table,
    string OwnerColumn,
    string[] ChildTables,
    string[] Identity,
    string[] ChecksumQueries
)
{
    // Joins a use's values into one text, which is read several times as fast as the values one by one.
    private const string UseText =
        "quote(puzzle) || quote(status) || quote(episode) || ',' || quote(round) || ',' || quote(pick) || ',' || quote(number) || quote(date)";

    public static SavedKind Pack { get; } =
        new(
            "a pack",
            "packs",
            "pack_id",
            ["pack_puzzles", "pack_changes", "uses"],
            ["first_name", "seed", "created", "recipe"],
            [
                .. Format1.PackQueries,
                "SELECT first_name, first_episode, first_date, released FROM packs WHERE id = $1",
                "SELECT dealt FROM pack_puzzles WHERE pack_id = $1 ORDER BY episode, round, pick",
                "SELECT revision, made, summary, is_undo, back FROM pack_changes WHERE pack_id = $1 ORDER BY revision",
                $"SELECT {UseText} || quote(import_id) FROM uses WHERE pack_id = $1 ORDER BY id",
                // These select no row for a pack of format 2, so its checksum is still right.
                "SELECT calendar FROM packs WHERE id = $1 AND calendar IS NOT NULL",
                "SELECT episode, round, pick, interest FROM pack_puzzles WHERE pack_id = $1 AND interest IS NOT NULL ORDER BY episode, round, pick",
            ]
        )
        {
            ShortNoun = "pack",
            NameQuery = "SELECT name FROM packs WHERE id = @id",
        };

    public static SavedKind Import { get; } =
        new(
            "an import",
            "imports",
            "import_id",
            ["uses"],
            ["source", "created"],
            [
                "SELECT source, created FROM imports WHERE id = $1",
                $"SELECT {UseText} || quote(pack_id) FROM uses WHERE import_id = $1 ORDER BY id",
            ]
        )
        {
            ShortNoun = "import",
            NameQuery = "SELECT source FROM imports WHERE id = @id",
        };

    public static SavedKind Contest { get; } =
        new("a game in the studio", "contests", "id", [], ["board_key"], ["SELECT board_key, created, state FROM contests WHERE id = $1"])
        {
            ShortNoun = "studio game",
            NameQuery = "SELECT json_extract(state, '$.title') FROM contests WHERE id = @id AND json_valid(state)",
        };

    public static SavedKind Search { get; } =
        new("a saved search", "searches", "id", [], ["name"], ["SELECT name, versions FROM searches WHERE id = $1"])
        {
            ShortNoun = "saved search",
            NameQuery = "SELECT name FROM searches WHERE id = @id",
        };

    public static IReadOnlyList<SavedKind> All { get; } = [Pack, Import, Contest, Search];

    /// <summary>The words that go before an item's name in a message, such as "studio game".</summary>
    public required string ShortNoun { get; init; }

    /// <summary>Selects the name of the item whose id is <c>@id</c>.</summary>
    public required string NameQuery { get; init; }

    /// <summary>Records the checksum of an item that has just been written.</summary>
    public void UpdateChecksum(SqliteConnection connection, long id) =>
        connection.Execute($"UPDATE {Table} SET checksum = @checksum WHERE id = @id", new { id, checksum = ChecksumOf(connection, id) });

    /// <summary>
    /// Returns an item's recorded checksum. It is null if there is no such row, or if damage has left something other than a whole
    /// number there.
    /// </summary>
    public long? RecordedChecksum(SqliteConnection connection, long id) =>
        connection.ExecuteScalar($"SELECT checksum FROM {Table} WHERE id = @id", new { id }) as long?;

    /// <summary>Whether an item exists, and is exactly as it was saved.</summary>
    public bool IsIntact(SqliteConnection connection, long id) => RecordedChecksum(connection, id) == ChecksumOf(connection, id);

    public bool Exists(SqliteConnection connection, long id) =>
        connection.ExecuteScalar($"SELECT 1 FROM {Table} WHERE id = @id", new { id }) is not null;

    public List<long> Ids(SqliteConnection connection) => [.. connection.Query<long>($"SELECT id FROM {Table} ORDER BY id")];

    /// <summary>Returns the ids of the items that fail their checksum, and of those that are gone but have left child rows.</summary>
    public List<long> DamagedIds(SqliteConnection connection)
    {
        string ids =
            $"SELECT id FROM {Table}" + string.Concat(ChildTables.Select(part => $" UNION SELECT DISTINCT {OwnerColumn} FROM {part}"));
        return
        [
            .. connection
                .Query<long>($"SELECT id FROM ({ids}) WHERE typeof(id) = 'integer' ORDER BY id")
                .Where(id => !IsIntact(connection, id)),
        ];
    }

    /// <summary>Removes an item with its child rows. Returns false if there was nothing to remove.</summary>
    public bool Delete(SqliteConnection connection, long id) =>
        connection.Execute(
            string.Concat(ChildTables.Select(part => $"DELETE FROM {part} WHERE {OwnerColumn} = @id; "))
                + $"DELETE FROM {Table} WHERE id = @id",
            new { id }
        ) > 0;

    /// <summary>Computes the checksum of an item's rows as they now are.</summary>
    public long ChecksumOf(SqliteConnection connection, long id) => ChecksumOf(connection, ChecksumQueries, id);

    /// <summary>Computes the checksum of every value that some queries select for an id.</summary>
    public static long ChecksumOf(SqliteConnection connection, string[] queries, long id)
    {
        Checksum sum = default;
        foreach (string sql in queries)
        {
            using SqliteCommand command = connection.Prepare(sql, id);
            using SqliteDataReader row = command.ExecuteReader();
            int fields = row.FieldCount;
            while (row.Read())
            {
                for (int field = 0; field < fields; field++)
                    sum = sum.AddStored(new StoredValue(row, field));
            }
        }

        return sum.Value;
    }
}
