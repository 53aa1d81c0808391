using CountdownDb.Store.Checksums;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Health;

/// <summary>Checks that the spare copy is intact, and has nothing that the store lacks.</summary>
internal static class SpareCheck
{
    /// <summary>Checks the spare copy, or returns false if there is none. The store itself must have been checked first.</summary>
    public static bool Run(Database database)
    {
        string path = SpareCopy.PathBeside(database.Path);
        if (!File.Exists(path))
            return false;

        bool isAhead;
        try
        {
            isAhead = IsAhead(path, database);
        }
        catch (Exception error) when (StoreException.IsDamagedContent(error))
        {
            throw new StoreException(
                $"The spare copy {path} is damaged, though the store's packs are sound: {Remedy.RunUpkeep.About($"repair {Repair.OnlySpare.Bare}")} to write it anew.",
                isDamage: true,
                error
            );
        }

        if (isAhead)
            throw new StoreException(
                $"The spare copy {path} has {SpareCopy.Contents} that the store lacks: {Remedy.RestoreSpare.About("them")}.",
                isDamage: true
            );

        return true;
    }

    private static bool IsAhead(string path, Database database)
    {
        using SqliteConnection spare = UserTables.Current(new Database(path).OpenAsItIs().Connection) ?? Schema.EmptyInMemory();
        SpareCopy.TakeWriteLock(spare);
        if (spare.ExecuteScalar("PRAGMA integrity_check(1)") is not "ok" || SavedKind.All.Any(kind => kind.DamagedIds(spare).Count > 0))
            throw StoreException.Damaged(path, "it fails a check");

        using SqliteConnection store = UserTables.Current(database.OpenToRead())!;
        store.Execute("BEGIN DEFERRED");
        return new SpareMirror(store, spare).IsAhead();
    }
}
