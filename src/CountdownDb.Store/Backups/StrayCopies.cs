using CountdownDb.Store.Opening;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>
/// Finds spare copies that hold users' data which the store lacks, because the store was deleted or an older one was put back. A copy
/// is no longer reported once it has been deleted or restored, whatever later happens to the items that came from it.
/// </summary>
internal static class StrayCopies
{
    /// <summary>Returns the paths of the stray copies, newest first.</summary>
    public static List<string> Of(UserData data) => Among(SpareCopy.AllBeside(data.Path), data);

    /// <summary>Returns only the stray copies that have been set aside. There are usually none, and then this opens no file.</summary>
    public static List<string> SetAside(UserData data) =>
        Among(SpareCopy.AllBeside(data.Path).Where(path => path != SpareCopy.PathBeside(data.Path)), data);

    /// <summary>Notes, inside the store's transaction, that a copy is being restored. Call it before the copy is changed.</summary>
    public static void NoteRestored(SqliteConnection store, SqliteConnection copy) =>
        store.Execute("INSERT OR IGNORE INTO restored_copies (fingerprint) VALUES (@print)", new { print = SpareMirror.Fingerprint(copy) });

    // A change reaches the store before the spare, so the two can differ for a moment. The first test takes no lock, and only a copy that
    // fails it is tested again under its lock.
    private static List<string> Among(IEnumerable<string> paths, UserData data) =>
        [.. paths.Where(path => IsStray(path, data, takesLock: false) && IsStray(path, data, takesLock: true))];

    private static bool IsStray(string path, UserData data, bool takesLock)
    {
        using SqliteConnection store = data.OpenToRead() ?? Schema.EmptyInMemory();
        try
        {
            using SqliteConnection? copy = UserTables.Current(new Database(path).OpenAsItIs().Connection);
            if (copy is null)
                return false;

            if (takesLock)
                SpareCopy.TakeWriteLock(copy);
            return new SpareMirror(store, copy).IsAhead() && !WasRestored(store, copy);
        }
        catch (Exception error) when (StoreException.FromException(error, path) is not null)
        {
            // Nothing could be restored from a copy that cannot be read.
            return false;
        }
    }

    private static bool WasRestored(SqliteConnection store, SqliteConnection copy)
    {
        const string Sql = "SELECT 1 FROM restored_copies WHERE fingerprint = @print";
        return Schema.VersionOf(store) >= Schema.FirstWithRules
            && store.ExecuteScalar(Sql, new { print = SpareMirror.Fingerprint(copy) }) is not null;
    }
}
