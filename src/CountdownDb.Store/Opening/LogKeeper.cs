using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Opening;

/// <summary>
/// Holds a store open for as long as a service runs. The first connection to open a store and the last to close it each lock it for a
/// moment, which fails any outside reader that does not wait. While this one is open, no other is ever first or last.
/// </summary>
internal sealed class LogKeeper : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

    private readonly Database _database;
    private readonly Lock _lock = new();
    private readonly ITimer _timer;
    private SqliteConnection? _held;

    public LogKeeper(Database database)
    {
        _database = database;
        database.Missing += Release;
        Checkpoint();
        _timer = database.Clock.CreateTimer(_ => Checkpoint(), null, Interval, Interval);
    }

    public void Dispose()
    {
        _timer.DisposeAsync().AsTask().GetAwaiter().GetResult();
        _database.Missing -= Release;
        Release();
    }

    /// <summary>
    /// Moves the log into the store, so that the one file is complete. The last connection to close would do this, but now none is
    /// last.
    /// </summary>
    private void Checkpoint()
    {
        if (!_lock.TryEnter())
            return;
        try
        {
            if (_held is not null && !_database.HasUnmergedLog)
                return;
            if (_database.OpenAsItIs().Connection is not { } connection)
                return;

            // Only a store that has a log needs to be held open, and a new store gets its log after its tables.
            bool isKept = false;
            try
            {
                connection.Execute("PRAGMA wal_checkpoint(TRUNCATE)");
                isKept = _held is null && connection.ExecuteScalar<string>("PRAGMA journal_mode") == "wal";
                _held = isKept ? connection : _held;
            }
            finally
            {
                if (!isKept)
                    connection.Dispose();
            }
        }
        catch (Exception error) when (StoreException.FromException(error, _database.Path) is not null)
        {
            // A request that needs the store meets the same failure, and reports it.
        }
        finally
        {
            _lock.Exit();
        }
    }

    private void Release()
    {
        lock (_lock)
        {
            _held?.Dispose();
            _held = null;
        }
    }
}
