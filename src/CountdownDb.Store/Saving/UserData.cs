using CountdownDb.Store.Opening;
using CountdownDb.Store.Sql;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Saving;

/// <summary>
/// Gives access to the users' tables. Every change is one transaction, which is flushed to disk and then repeated in the spare copy.
/// </summary>
internal sealed class UserData(Database database)
{
    public string Path => database.Path;

    public TimeProvider Clock => database.Clock;

    /// <summary>Opens the users' tables, or returns null if there is no store yet.</summary>
    public SqliteConnection? OpenToRead() => UserTables.Current(database.OpenToRead());

    /// <param name="change">Makes the change and returns true, or returns false to roll it back.</param>
    public bool Change(Func<SqliteConnection, SqliteTransaction, bool> change)
    {
        using SqliteConnection connection = database.OpenToWrite();
        using SpareKeeper spare = new(connection, database);

        // On macOS a plain sync stops at the drive's cache.
        connection.Execute("PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA cache_size = -65536");
        if (!Commit(connection, spare, change))
            return false;

        // Damage may show only when the spare is written to.
        if (spare.IsDamaged)
            Commit(connection, spare, (_, _) => true);

        return true;
    }

    /// <summary>Makes a long change, which is rolled back if it is cancelled before it is committed.</summary>
    public bool Change(Func<SqliteConnection, bool> change, CancellationToken cancellation) =>
        Change(
            (connection, _) =>
            {
                connection.StopOn(cancellation);
                try
                {
                    bool isChanged = StoreException.Cancellable(() => change(connection));
                    cancellation.ThrowIfCancellationRequested();
                    return isChanged;
                }
                finally
                {
                    connection.StopOn(CancellationToken.None);
                }
            }
        );

    /// <summary>Sets a damaged spare copy aside, and writes a new one.</summary>
    public void ReplaceSpare()
    {
        using SqliteConnection connection = database.OpenToWrite();
        using SpareKeeper spare = new(connection, database) { IsDamaged = true };
        Commit(connection, spare, (_, _) => true);
    }

    private static bool Commit(SqliteConnection connection, SpareKeeper spare, Func<SqliteConnection, SqliteTransaction, bool> change)
    {
        using (SqliteTransaction transaction = connection.BeginTransaction())
        {
            spare.BeforeChange();
            if (!change(connection, transaction))
                return false;

            spare.BeforeCommit();
            transaction.Commit();
        }

        spare.AfterCommit();
        return true;
    }
}
