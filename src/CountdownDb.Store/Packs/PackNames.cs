using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Packs;

/// <summary>The row of a query that selects only the id and the name of a pack.</summary>
internal sealed record NamedPack(long Id, string Name);

/// <summary>
/// Finds the pack that a name means. Letter case does not count, in any alphabet. SQLite ignores it only from A to Z, so a store may
/// hold both Été and été, and each is then found by its own spelling.
/// </summary>
internal static class PackNames
{
    /// <summary>If several packs have a name, the one that is not released comes first, and then the newest.</summary>
    private const string PreferredFirst = "released IS NULL DESC, created DESC, id DESC";

    /// <summary>Returns the id of the pack that has this key, or else this name.</summary>
    public static long? Find(SqliteConnection connection, string name) =>
        PackKey.Find(connection, name)
        ?? connection.ExecuteScalar($"SELECT id FROM packs WHERE name = @name ORDER BY {PreferredFirst}", new { name }) as long?
        ?? FindInAnyCase(connection, name, "1");

    /// <summary>Returns the id of the newest pack that had this name before it was renamed.</summary>
    public static long? FindFormer(SqliteConnection connection, string name) =>
        connection.ExecuteScalar(
            "SELECT max(pack_id) FROM pack_changes WHERE json_extract(back, '$.labels.name') = @name COLLATE NOCASE",
            new { name }
        ) as long?;

    /// <summary>Whether a pack that is not released has the name.</summary>
    public static bool IsTaken(SqliteConnection connection, string name, long except = 0) =>
        FindInAnyCase(connection, name, $"released IS NULL AND id <> {except}") is not null;

    private static long? FindInAnyCase(SqliteConnection connection, string name, string condition) =>
        connection
            .Query<NamedPack>($"SELECT id, name FROM packs WHERE {condition} ORDER BY {PreferredFirst}")
            .Where(pack => pack.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Select(pack => (long?)pack.Id)
            .FirstOrDefault();
}
