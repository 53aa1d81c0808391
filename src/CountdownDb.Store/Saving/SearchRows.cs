using System.Text.Json;
using System.Text.Json.Serialization;
using CountdownDb.Queries.Model;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Saving;

/// <summary>A saved search with every version of its options, oldest first.</summary>
internal sealed record SearchVersions(string Name, List<Dictionary<string, string>> Versions)
{
    public SavedSearch Latest => new(Name, Versions[^1]);

    /// <summary>Whether this search asks the same as another copy, or is a later state of that copy.</summary>
    public bool Includes(SearchVersions other) =>
        Latest.AsksTheSameAs(other.Versions[^1])
        || (
            Versions.Count > other.Versions.Count
            && Versions.Zip(other.Versions).All(pair => new SavedSearch(Name, pair.First).AsksTheSameAs(pair.Second))
        );
}

/// <summary>Reads a saved search from its row, inside the caller's transaction.</summary>
internal static partial class SearchRows
{
    /// <summary>Reads a search. The caller must have checked the row's checksum.</summary>
    public static SearchVersions Read(SqliteConnection connection, long id)
    {
        StoredSearch row = connection.QuerySingle<StoredSearch>("SELECT id, name, versions FROM searches WHERE id = @id", new { id });
        return new SearchVersions(row.Name, JsonSerializer.Deserialize(row.Versions, SearchJson.Default.ListDictionaryStringString)!);
    }

    public static string VersionsAsJson(SearchVersions search) =>
        JsonSerializer.Serialize(search.Versions, SearchJson.Default.ListDictionaryStringString);

    internal sealed record StoredSearch(long Id, string Name, string Versions);

    [JsonSerializable(typeof(List<Dictionary<string, string>>))]
    private sealed partial class SearchJson : JsonSerializerContext;
}
