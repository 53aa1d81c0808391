using CountdownDb.Store.Checksums;
using CountdownDb.Store.Saving;
using CountdownDb.Store.Searches;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>Restores a backup's saved searches into a store. A search is kept twice only if it was changed in both.</summary>
internal sealed class SearchMerge(SqliteConnection backup, SqliteConnection store, Restored report)
{
    public void Run() => SavedKind.Search.Ids(backup).ForEach(Merge);

    private void Merge(long id)
    {
        SearchVersions saved = SearchRows.Read(backup, id);
        SearchVersions theirs = saved;
        while (SearchTable.IdOf(store, theirs.Name) is { } own)
        {
            SearchVersions? ours = SavedKind.Search.IsIntact(store, own) ? SearchRows.Read(store, own) : null;
            if (ours?.Includes(theirs) == true)
            {
                report.AlreadyThere++;
                return;
            }

            if (ours is null || theirs.Includes(ours))
            {
                SearchTable.Write(store, own, theirs);
                report.Updated.Add((saved.Name, theirs.Name));
                return;
            }

            theirs = theirs with { Name = $"{theirs.Name} (restored)" };
        }

        // The old id is kept if it is free, because a rescue looks there for what it lost.
        SearchTable.Write(store, SavedKind.Search.Exists(store, id) ? null : id, theirs);
        report.Added.Add((saved.Name, theirs.Name));
        if (theirs.Name != saved.Name)
            report.KeptTwice.Add(theirs.Name);
    }
}
