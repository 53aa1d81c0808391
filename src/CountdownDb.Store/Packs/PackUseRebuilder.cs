using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.History;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Packs;

/// <summary>Rebuilds a pack's damaged uses from its puzzles and its log. The result is kept only if it matches the pack's checksum.</summary>
internal static class PackUseRebuilder
{
    public static bool TryRebuildUses(SqliteConnection connection, long id)
    {
        using SqliteTransaction attempt = connection.BeginTransaction();
        try
        {
            Pack read = PackReader.Read(connection, id);
            UseWriter.WritePack(
                connection,
                id,
                read.With(Aired(read)) with
                {
                    Withdrawn = [.. read.ChangesInEffect().SelectMany(change => change.Withdrawals)],
                }
            );
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The other rows are damaged too, and damaged values can fail to parse in any way.
            return false;
        }

        if (!SavedKind.Pack.IsIntact(connection, id))
            return false;

        attempt.Commit();
        return true;
    }

    // Works out from the log which puzzles have aired. The log has what each change replaced, and with one puzzle to a round, only
    // "aired" can replace "scheduled".
    private static IEnumerable<PackPuzzle> Aired(Pack pack) =>
        pack
            .Changes.SelectMany(change => change.Replaced.Statuses)
            .GroupBy(place => place.Key, place => place.Value)
            .Where(statuses => !pack.HasAllPicks && statuses.Last() == UseStatus.Scheduled)
            .SelectMany(statuses => pack.At(statuses.Key))
            .Select(puzzle => puzzle with { Status = UseStatus.Aired });
}
