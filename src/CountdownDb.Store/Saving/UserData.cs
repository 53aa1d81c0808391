using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Saving;

/// <summary>The way to packs and their history. Every change is one transaction, flushed to disk, and then backed up.</summary>
/// <param name="warn">Told when a change was saved but its spare copy was not.</param>
internal sealed class UserData(Database database, Action<string> warn)
{
    public string Path => database.Path;

    /// <summary>Null if there is no store yet.</summary>
    public SqliteConnection? OpenToRead() => UserTables.Current(database.OpenToRead());

    /// <param name="change">Returns false to leave everything as it was.</param>
    /// <param name="renewsSpare">False for a small change that a room is waiting on. The next one takes it along.</param>
    public bool Change(Func<SqliteConnection, SqliteTransaction, bool> change, bool renewsSpare = true)
    {
        using SqliteConnection connection = database.OpenToWrite();

        // On macOS a plain sync stops at the drive's cache.
        connection.Run("PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA cache_size = -65536");
        using (SqliteTransaction transaction = connection.BeginTransaction())
        {
            if (!change(connection, transaction))
                return false;

            transaction.Commit();
        }

        if (!renewsSpare)
            return true;

        try
        {
            // Under the write lock, so that an older copy cannot land after a newer one.
            using SqliteTransaction exclusive = connection.BeginTransaction();
            Backup.Write(connection, Path, SpareCopy.PathBeside(Path));
        }
        catch (Exception error) when (error is SqliteException or IOException or UnauthorizedAccessException or StoreException)
        {
            warn(
                $"The change is saved, but the spare copy {SpareCopy.PathBeside(Path)} could not be renewed: run 'countdowndb verify', and check the disk's free space."
            );
        }

        return true;
    }

    public void BackUp(string path)
    {
        using SqliteConnection connection = OpenToRead()
            ?? throw new StoreException($"There is no store at {Path} to back up: check --db.");
        if (Backup.Write(connection, Path, path) > 0)
            throw StoreException.Damaged(Path, "a pack, an import or a game fails its checksum, and is not in the copy");
    }
}
