using CountdownDb.Store.Checksums;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Saving;

/// <summary>One saved item in one store or copy. It can be compared with its counterpart in another.</summary>
internal readonly record struct SavedItem(SavedKind Kind, SqliteConnection Connection, long Id)
{
    public bool IsIntact => Kind.IsIntact(Connection, Id);

    /// <summary>Returns the intact items of another store that began as the same item as this, whatever has been done to them since.</summary>
    public List<SavedItem> CounterpartsIn(SqliteConnection other)
    {
        SavedKind kind = Kind;
        Identity identity = Connection.QuerySingle<Identity>(
            $"SELECT {string.Join(", ", kind.Identity)} FROM {kind.Table} WHERE id = @Id",
            new { Id }
        );
        string same = string.Join(" AND ", kind.Identity.Select(column => $"{column} IS @{column}"));
        var values = new
        {
            first_name = identity.FirstName,
            seed = identity.Seed,
            created = identity.Created,
            recipe = identity.Recipe,
            source = identity.Source,
            board_key = identity.BoardKey,
            name = identity.Name,
        };
        return
        [
            .. other
                .Query<long>($"SELECT id FROM {kind.Table} WHERE {same} ORDER BY id", values)
                .Select(id => new SavedItem(kind, other, id))
                .Where(counterpart => counterpart.IsIntact),
        ];
    }

    /// <summary>Whether this item has everything that its counterpart has, because it is the same or is a later state of it.</summary>
    public bool Includes(SavedItem other)
    {
        if (Kind == SavedKind.Pack)
            return IncludesPack(other);
        if (Kind == SavedKind.Import)
            return Covers(other, "SELECT puzzle || quote(number) || quote(date) || quote(round) FROM uses WHERE import_id = @Id");
        if (Kind == SavedKind.Search)
            return SearchRows.Read(Connection, Id).Includes(SearchRows.Read(other.Connection, other.Id));

        return Version() >= other.Version();
    }

    private long? Version() =>
        Connection.ExecuteScalar("SELECT json_extract(state, '$.version') FROM contests WHERE id = @Id", new { Id }) as long?;

    private List<string> Log() => [.. Texts("SELECT made || summary FROM pack_changes WHERE pack_id = @Id ORDER BY revision")];

    private bool IsReleased() =>
        Connection.ExecuteScalar("SELECT 1 FROM packs WHERE id = @Id AND released IS NOT NULL", new { Id }) is not null;

    // Version 1.0 kept no log. Its swaps show as withdrawn puzzles, until a release clears them.
    private bool IncludesPack(SavedItem other)
    {
        List<string> log = other.Log();
        if (log.Count > 0)
            return Log().Take(log.Count).SequenceEqual(log);

        return IsReleased() || (!other.IsReleased() && Covers(other, "SELECT puzzle FROM uses WHERE pack_id = @Id"));
    }

    private bool Covers(SavedItem other, string rows) => !other.Texts(rows).Except(Texts(rows)).Any();

    private IEnumerable<string> Texts(string sql) => Connection.Query<string>(sql, new { Id });

    /// <summary>Every column that is in the <see cref="SavedKind.Identity"/> of some kind.</summary>
    internal sealed record Identity(
        string? FirstName,
        long? Seed,
        string? Created,
        string? Recipe,
        string? Source,
        string? BoardKey,
        string? Name
    );
}
