using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Tests.Support;

/// <summary>
/// All that users have saved in a store, as small facts that can each change alone, such as "pack 1 at 2/3/ status" being
/// "aired". They are read with SQL, so they do not rest on the code under test, and they leave out times.
/// </summary>
internal sealed class StoreFacts(Dictionary<string, string> facts)
{
    private const string Place = "'pack ' || pack_id || ' at ' || episode || '/' || round || '/' || ifnull(pick, '')";

    private const string Sql = $"""
        SELECT 'pack ' || id || ' name', name FROM packs
        UNION SELECT 'pack ' || id || ' title', title FROM packs
        UNION SELECT 'pack ' || id || ' released', 'yes' FROM packs WHERE released IS NOT NULL
        UNION SELECT {Place} || ' board', target || ' from ' || dealt FROM pack_puzzles
        UNION SELECT {Place} || ' status', status FROM uses WHERE pack_id AND status <> 'withdrawn'
        UNION SELECT 'pack ' || pack_id || ' episode ' || episode || ' number', '' || number FROM uses WHERE pack_id AND episode
        UNION SELECT 'pack ' || pack_id || ' episode ' || episode || ' date', date FROM uses WHERE pack_id AND episode AND date IS NOT NULL
        UNION SELECT 'import ' || id, source FROM imports
        UNION SELECT 'import ' || import_id || ' has ' || puzzle || ' ' || quote(round) || quote(date), status FROM uses WHERE import_id
        UNION SELECT 'search ' || name, json_extract(versions, '$[#-1]') FROM searches
        UNION SELECT 'secret ' || name, value FROM secrets
        UNION SELECT 'game ' || c.id || ' ' || fullkey, quote(atom) FROM contests c, json_tree(c.state)
            WHERE atom IS NOT NULL AND key NOT IN ('version', 'left', 'running_since')
        """;

    public IReadOnlyDictionary<string, string> All => facts;

    /// <summary>Null if there is no such fact.</summary>
    public string this[string name] => facts.GetValueOrDefault(name);

    public static StoreFacts Of(string store)
    {
        using SqliteConnection connection = new($"Data Source={store};Pooling=false");
        return Of(connection);
    }

    public static StoreFacts Of(SqliteConnection store) => new(store.Query<(string, string)>(Sql).ToDictionary());

    /// <summary>The names of the facts that only one of the two has, or that they give different values.</summary>
    public string[] Differences(StoreFacts other) => [.. facts.Keys.Union(other.All.Keys).Where(name => this[name] != other[name])];
}
