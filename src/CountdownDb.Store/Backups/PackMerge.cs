using CountdownDb.Store.Checksums;
using CountdownDb.Store.Packs;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>Restores a backup's packs into a store. A pack is kept twice only if it was changed in both.</summary>
internal sealed class PackMerge(SqliteConnection backup, SqliteConnection store, Restored report)
{
    /// <summary>Merges every pack, and returns the ids of the store's packs that were brought up to date.</summary>
    public List<long> Run()
    {
        List<(long Theirs, long? Ours, bool IsTwin)> wanted = [];
        foreach (SavedItem theirs in SavedKind.Pack.Ids(backup).Select(id => new SavedItem(SavedKind.Pack, backup, id)))
        {
            List<SavedItem> counterparts = theirs.CounterpartsIn(store);
            if (counterparts.Exists(ours => ours.Includes(theirs)))
            {
                report.AlreadyThere++;
                continue;
            }

            long? behind = counterparts
                .Where(theirs.Includes)
                .Select(ours => (long?)ours.Id)
                .Except(wanted.Select(one => one.Ours))
                .FirstOrDefault();
            wanted.Add((theirs.Id, behind, IsTwin: behind is null && counterparts.Count > 0));
        }

        // Every outdated pack is deleted before any is copied, since packs may have exchanged names.
        List<long> updated = [.. wanted.Select(one => one.Ours).OfType<long>()];
        updated.ForEach(id => SavedKind.Pack.Delete(store, id));
        foreach ((long theirs, long? ours, bool isKeptTwice) in wanted.OrderBy(one => one.Ours is null))
        {
            (string Was, string Name) names = Copy(theirs, ours ?? theirs);
            (ours is null ? report.Added : report.Updated).Add(names);
            if (isKeptTwice)
                report.KeptTwice.Add(names.Name);
        }

        return updated;
    }

    private (string Was, string Name) Copy(long theirs, long id)
    {
        (string was, bool isLive) = backup.QuerySingle<StoredName>(
            "SELECT name, released IS NULL AS is_live FROM packs WHERE id = @theirs",
            new { theirs }
        );
        bool IsTaken(string name) => PackNames.IsTaken(store, name) || (name != was && PackNames.IsTaken(backup, name));

        // A released pack may share its name with another.
        string name = was;
        for (int copy = 1; isLive && IsTaken(name); copy++)
            name = copy == 1 ? $"{was} (restored)" : $"{was} (restored {copy})";

        PackWriter.Rename(backup, theirs, name);
        SavedKind.Pack.UpdateChecksum(store, UserTables.CopyOne(SavedKind.Pack, theirs, backup, store, id));
        return (was, name);
    }

    internal sealed record StoredName(string Name, bool IsLive);
}
