using CountdownDb.Queries.Model;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Saving;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Searches;

/// <summary>The saved searches. Letter case does not count in a name.</summary>
internal sealed class SearchStore(UserData data)
{
    /// <summary>Returns the searches sorted by name, leaving out any that is damaged.</summary>
    public List<SavedSearch> List()
    {
        using SqliteConnection? connection = data.OpenToRead();
        if (connection is null)
            return [];

        using SqliteTransaction snapshot = connection.BeginTransaction(deferred: true);
        return
        [
            .. SavedKind
                .Search.Ids(connection)
                .Where(id => SavedKind.Search.IsIntact(connection, id))
                .Select(id => SearchRows.Read(connection, id).Latest)
                .OrderBy(search => search.Name, StringComparer.OrdinalIgnoreCase),
        ];
    }

    public SavedSearch? Find(string name)
    {
        using SqliteConnection? connection = data.OpenToRead();
        using SqliteTransaction? snapshot = connection?.BeginTransaction(deferred: true);
        return connection is not null && SearchTable.IdOf(connection, name) is { } id ? Read(connection, id).Latest : null;
    }

    /// <param name="checkReplacing">Is called with a different search that already has the name, and throws to prevent its replacement.</param>
    public void Save(SavedSearch search, Action<SavedSearch> checkReplacing) =>
        data.Change(
            (connection, _) =>
            {
                long? id = SearchTable.IdOf(connection, search.Name);
                SearchVersions? earlier = id is null ? null : Read(connection, id.Value);
                if (earlier?.Latest.AsksTheSameAs(search.Options) == true)
                    return false;

                if (earlier is not null)
                    checkReplacing(earlier.Latest);

                SearchTable.Write(
                    connection,
                    id,
                    new SearchVersions(earlier?.Name ?? search.Name, [.. earlier?.Versions ?? [], new(search.Options)])
                );
                return true;
            }
        );

    /// <param name="check">Is called with the search as it stands under the write lock, and throws to prevent the deletion.</param>
    public void Delete(string name, Action<SavedSearch> check) =>
        data.Change(
            (connection, _) =>
            {
                if (SearchTable.IdOf(connection, name) is not { } id)
                    return false;

                check(Read(connection, id).Latest);
                SavedKind.Search.Delete(connection, id);
                return true;
            }
        );

    private SearchVersions Read(SqliteConnection connection, long id)
    {
        if (!SavedKind.Search.IsIntact(connection, id))
            throw StoreException.Damaged(data.Path, $"{SavedKind.Search.Noun} fails its checksum");

        return SearchRows.Read(connection, id);
    }
}
