using CountdownDb.Store.Opening;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Jobs;

/// <summary>
/// Makes a store smaller on a disk that may be nearly full. Every page that a transaction changes goes into the log first,
/// so one large deletion needs as much free space as it frees. This works in small batches, and empties the log after each.
/// </summary>
internal sealed class StoreShrinker : IDisposable
{
    public const int PageBytes = 16_384;

    private const long MinFreeBytes = 1_000_000;
    private const long MaxBatchBytes = 64_000_000;
    private const long IncrementalVacuum = 2;
    private const int TriesToEmptyLog = 5;

    private readonly string _path;
    private readonly SqliteConnection _connection;
    private readonly long _batchBytes;
    private readonly long _initialBytes;

    /// <summary>Refuses, with nothing changed, if the disk lacks room for even one batch.</summary>
    public StoreShrinker(Database database)
    {
        _path = database.Path;
        _connection = database.OpenToWrite();
        try
        {
            _connection.Execute("PRAGMA synchronous = NORMAL");
            TryEmptyLog();
            long free = database.FreeBytes() ?? 4 * MinFreeBytes;
            if (free < MinFreeBytes)
                throw new StoreException(
                    $"The disk that holds {_path} is full, and a discard needs 1 MB to work in: free that much and try again."
                );

            _batchBytes = Math.Min(free / 4, MaxBatchBytes);
            _initialBytes = BytesOnDisk;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    private long BytesOnDisk => new FileInfo(_path).Length + (new FileInfo($"{_path}-wal") is { Exists: true } log ? log.Length : 0);

    private long FreePages => _connection.ExecuteScalar<long>("PRAGMA freelist_count");

    /// <summary>Returns how many rows to change in one batch, if each adds this many bytes to the log.</summary>
    public int RowsInBatch(double bytesPerRow) => (int)Math.Max(1, _batchBytes / bytesPerRow);

    public TResult InOneBatch<TResult>(Func<SqliteConnection, TResult> change)
    {
        TResult result;
        using (SqliteTransaction transaction = _connection.BeginTransaction())
        {
            result = change(_connection);
            transaction.Commit();
        }

        TryEmptyLog();
        return result;
    }

    /// <param name="removeSome">Returns whether there may be more to remove.</param>
    public void InBatches(Func<SqliteConnection, bool> removeSome)
    {
        try
        {
            bool hasMore = true;
            while (hasMore)
                hasMore = InOneBatch(removeSome);
        }
        catch (SqliteException error) when (StoreException.IsFailedWrite(error))
        {
            throw new StoreException(
                $"The discard stopped half way, since the disk that holds {_path} filled up: close any program that is reading the store, and discard it again.",
                cause: error
            );
        }
    }

    /// <summary>Gives the store's free pages back to the disk, as far as it can, and measures what came back.</summary>
    public Discarded Shrink()
    {
        try
        {
            if (_connection.ExecuteScalar<long>("PRAGMA auto_vacuum") == IncrementalVacuum)
                MovePagesDown();
            else
                RewriteOnce();
        }
        catch (SqliteException error) when (StoreException.IsFailedWrite(error))
        {
            // The free pages stay in the file, where the next build uses them.
        }

        // The file is cut only when the log is emptied, which another connection may hold up for a moment.
        for (int tries = 1; !TryEmptyLog() && tries < TriesToEmptyLog; tries++)
            Thread.Sleep(100);

        long used = _connection.ExecuteScalar<long>(
            "SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size"
        );
        return new Discarded(Math.Max(0, _initialBytes - BytesOnDisk), Math.Max(0, BytesOnDisk - used));
    }

    public void Dispose() => _connection.Dispose();

    private void MovePagesDown()
    {
        // Moving a page also writes its parent and the pointer map, so it counts as three.
        int pages = RowsInBatch(3 * PageBytes);
        for (long left = FreePages; left > 0; left -= pages)
            InOneBatch(connection => connection.Execute($"PRAGMA incremental_vacuum({pages})"));
    }

    /// <summary>The pages of a store from before version 1.2 cannot be moved until it has been rewritten, which takes room for a copy.</summary>
    private void RewriteOnce() => _connection.Execute("PRAGMA auto_vacuum = INCREMENTAL; VACUUM");

    /// <summary>Moves the log into the store. Returns false if another connection is still using the log, or the disk has no room.</summary>
    private bool TryEmptyLog()
    {
        try
        {
            return _connection.ExecuteScalar<long>("PRAGMA wal_checkpoint(TRUNCATE)") == 0;
        }
        catch (SqliteException error) when (StoreException.IsFailedWrite(error))
        {
            return false;
        }
    }
}
