using CountdownDb.Store.Checksums;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Searches;

/// <summary>The only writer of the saved searches. It works inside the caller's transaction.</summary>
internal static class SearchTable
{
    /// <summary>Returns the id of the search that has a name, in any letter case.</summary>
    public static long? IdOf(SqliteConnection connection, string name) =>
        connection
            .Query<SearchRows.StoredSearch>("SELECT id, name, '' AS versions FROM searches")
            .FirstOrDefault(row => name.Equals(row.Name, StringComparison.OrdinalIgnoreCase))
            ?.Id;

    /// <param name="id">The id of the search's row, or null for a new search.</param>
    public static void Write(SqliteConnection connection, long? id, SearchVersions search)
    {
        const string Sql = "INSERT OR REPLACE INTO searches (id, name, versions, checksum) VALUES (@id, @Name, @versions, 0) RETURNING id";
        var values = new
        {
            id,
            search.Name,
            versions = SearchRows.VersionsAsJson(search),
        };
        SavedKind.Search.UpdateChecksum(connection, connection.ExecuteScalar<long>(Sql, values));
    }
}
