using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Sql;

/// <summary>Lets a cancellation stop a statement that is already running.</summary>
internal static class Interruption
{
    private const int StepsBetweenChecks = 1_000;

    /// <summary>From now on, the connection's statements fail as interrupted once the token is cancelled.</summary>
    public static void StopOn(this SqliteConnection connection, CancellationToken cancellation) =>
        SQLitePCL.raw.sqlite3_progress_handler(
            connection.Handle,
            cancellation.CanBeCanceled ? StepsBetweenChecks : 0,
            _ => cancellation.IsCancellationRequested ? 1 : 0,
            null
        );
}
