using CountdownDb.Store.Opening;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Backups;

/// <summary>Writes and reads backups of the users' data. A backup is itself a store, with packs and no results.</summary>
internal static class Backup
{
    /// <summary>
    /// Backs up a store. Damaged rows are taken from its spare copy. If anything is lost, the rest is written and then an error says
    /// so.
    /// </summary>
    public static void Take(Database database, string path, CancellationToken cancellation)
    {
        if (!File.Exists(database.Path))
            throw StoreException.Missing(database.Path, "back up");

        using Rescue rescue = StoreException.Cancellable(() => new Rescue(database, alwaysUsesSpare: false, cancellation));
        Write(rescue.Rescued, path);
        if (!rescue.Report.IsWhole)
            throw StoreException.Damaged(database.Path, $"{path} was written without {string.Join(" or ", rescue.Report.Lost)}");
    }

    /// <summary>Writes a copy under a temporary name, and moves it into place once it is complete.</summary>
    public static void Write(SqliteConnection source, string path)
    {
        string temporary = Path.GetFullPath(path) + ".unfinished-copy";
        try
        {
            File.Delete(temporary);
            using (
                SqliteConnection copy = new(
                    new SqliteConnectionStringBuilder { DataSource = Database.UriOf(temporary), Pooling = false }.ToString()
                )
            )
            {
                copy.Open();
                copy.Execute("PRAGMA journal_mode = MEMORY; PRAGMA temp_store = MEMORY; PRAGMA cache_size = -65536");
                Schema.Upgrade(copy, temporary);
                UserTables.Copy(source, copy);
            }

            File.Move(temporary, path, overwrite: true);
        }
        catch (SqliteException error)
        {
            // The error must name the copy, since it is the copy's disk that failed.
            throw StoreException.FromException(error, path)!;
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }

    /// <summary>Loads a backup's packs and records into a store in memory.</summary>
    /// <param name="name">What to call the backup in a message.</param>
    public static SqliteConnection Read(string path, string name)
    {
        if (!File.Exists(path))
            throw new InputException($"There is no backup at {InputException.Quote(name)}: check the file's name.");

        InputException NotOurs(Exception? cause = null) =>
            new($"{name} is not a backup that this version can read: give a file that {Remedy.TakeBackup}.", cause);

        try
        {
            using SqliteConnection source = new Database(path).OpenAsItIs().Connection ?? throw NotOurs();
            return UserTables.InMemory(source);
        }
        catch (Exception error) when (StoreException.FromException(error, path) is { } fault)
        {
            // The store's own errors would advise --db or a repair, and neither helps with a backup.
            throw fault.IsDamage ? new DamagedBackupException(name, error) : NotOurs(error);
        }
    }
}
