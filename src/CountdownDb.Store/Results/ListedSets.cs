using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Store.Opening;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Results;

/// <summary>
/// Lists the sets of a part that is chosen by the targets that its sets reach. They come from the part's own rows, or else from a
/// census.
/// </summary>
internal static class ListedSets
{
    // The list is held in memory during the build, so its length is limited.
    private const int MaxSets = 20_000_000;

    public static bool AreKnown(Database database, GamePart part) => With(database, part, sets => sets is not null);

    public static long Count(Database database, GamePart part) => With(database, part, sets => sets?.LongCount() ?? 0);

    public static SetList Read(Database database, GamePart part) => With(database, part, sets =>
        {
            long count = sets?.LongCount() ?? throw new StoreException($"The census of {part} has been discarded: run this again.");
            if (count > MaxSets)
                throw new InputException(
                    $"{count:N0} sets are more than such a part can have, which is {MaxSets:N0}: narrow the set criteria."
                );
            SetList list = new(part.Game.Size, (int)count);
            foreach (TileSet set in sets)
                list.Add(set.Span);
            return list;
        });

    private static T With<T>(Database database, GamePart part, Func<IEnumerable<TileSet>?, T> use)
    {
        using StoredGame stored = new(database, part);
        if (stored.HasResults)
            return use(stored.Scan(part.Sets.TileFilter, from: null, Fetch.Borrowed).Select(results => results.Set));
        using SqliteConnection? connection = database.OpenToRead();
        using SqliteTransaction? snapshot = connection?.BeginTransaction(deferred: true);
        return use(connection is null ? null : new CensusReader(connection, database.Path).Listed(part));
    }
}
