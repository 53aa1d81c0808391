using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace CountdownDb.Store.Opening;

/// <summary>
/// The schema refuses what must never be stored, such as two puzzles in one place of a pack. It does so with triggers, and not
/// with constraints, so that a store from before the rules opens even if it breaks one. A copy of such a store must be whole
/// too, so a connection that only copies rows lifts the rules.
/// </summary>
internal static class SchemaRules
{
    public static void Lift(SqliteConnection connection) => SetTriggers(connection, areOn: false);

    /// <summary>Runs work that copies rows into a store, after which the rules hold again.</summary>
    public static TResult LiftedFor<TResult>(SqliteConnection connection, Func<TResult> copy)
    {
        Lift(connection);
        try
        {
            return copy();
        }
        finally
        {
            SetTriggers(connection, areOn: true);
        }
    }

    private static void SetTriggers(SqliteConnection connection, bool areOn)
    {
        int code = raw.sqlite3_db_config(connection.Handle, raw.SQLITE_DBCONFIG_ENABLE_TRIGGER, areOn ? 1 : 0, out _);
        SqliteException.ThrowExceptionForRC(code, connection.Handle);
    }
}
