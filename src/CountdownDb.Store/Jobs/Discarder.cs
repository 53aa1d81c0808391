using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Store.Games;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Results;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Jobs;

/// <param name="BytesFreed">How much less of the disk the store takes.</param>
/// <param name="BytesKept">Unused space in the file that could not be given back to the disk.</param>
internal sealed record Discarded(long BytesFreed, long BytesKept);

/// <summary>
/// Removes what can be computed again, and gives its space back to the disk. It never touches the users' tables. People run it
/// when their disk is full, so it first takes the work out of use, in one small transaction, and then removes it in batches.
/// </summary>
internal static class Discarder
{
    // No engine has the number 0, so nothing reads such a job, resumes it or adds to it.
    private const string Abandon = "UPDATE jobs SET engine = 0, finished = 0, paused = 1";

    public static Discarded Remove(Database database, GamePart part)
    {
        using StoreShrinker store = new(database);
        if (store.InOneBatch(connection => TakeOutOfUse(connection, part)) is { } gameId)
        {
            // A set's rows are in three tables, and only their first pages are written when they go.
            double setBytes = Forecast.Bytes(part.Game, Stage.Results, 1) + Forecast.Bytes(part.Game, Stage.Analysis, 1);
            int sets = store.RowsInBatch(Math.Min(1.5 * setBytes, 3 * StoreShrinker.PageBytes));
            int units = store.RowsInBatch(StoreShrinker.PageBytes);
            store.InBatches(connection => RemoveSomeOfGame(connection, gameId, sets, units));
        }

        return store.Shrink();
    }

    public static Discarded Remove(Database database, JobSpec census)
    {
        using StoreShrinker store = new(database);
        store.InOneBatch(connection => connection.Execute($"{Abandon} WHERE definition = @Key", new { census.Key }));
        int units = store.RowsInBatch(StoreShrinker.PageBytes);
        store.InBatches(connection => RemoveSomeOfCensus(connection, census, units));
        return store.Shrink();
    }

    /// <summary>Marks a game as being discarded, so that nothing reads it. Returns its id, or null if it is already gone.</summary>
    private static long? TakeOutOfUse(SqliteConnection connection, GamePart part)
    {
        if (GameTable.Find(connection, part) is not { } game)
            return null;

        GameTable.Update(connection, game with { HasResults = false, AnalysisModel = null, Wanted = GameRecord.Discard });
        connection.Execute($"{Abandon} WHERE game_id = @Id", new { game.Id });
        return game.Id;
    }

    /// <summary>Removes one batch of a game's rows, and returns whether any may be left.</summary>
    private static bool RemoveSomeOfGame(SqliteConnection connection, long gameId, int sets, int units)
    {
        // Someone may have asked for the game again between two batches, and then its rows belong to that new build.
        if (GameTable.Find(connection, gameId) is not { IsBeingDiscarded: true })
            return false;

        const string SomeUnits = """
            DELETE FROM job_units WHERE rowid IN (
                SELECT u.rowid FROM jobs j JOIN job_units u ON u.job_id = j.id WHERE j.game_id = @gameId AND j.engine = 0 LIMIT @units)
            """;
        if (SetWriter.Remove(connection, gameId, sets) > 0 || connection.Execute(SomeUnits, new { gameId, units }) > 0)
            return true;

        GameTable.Remove(connection, gameId);
        return false;
    }

    /// <summary>Removes one batch of a census's rows, and returns whether any may be left.</summary>
    private static bool RemoveSomeOfCensus(SqliteConnection connection, JobSpec census, int units)
    {
        const string SomeUnits = """
            DELETE FROM job_units WHERE rowid IN (
                SELECT u.rowid FROM jobs j JOIN job_units u ON u.job_id = j.id WHERE j.definition = @Key AND j.engine = 0 LIMIT @units)
            """;
        if (connection.Execute(SomeUnits, new { census.Key, units }) > 0)
            return true;

        connection.Execute("DELETE FROM jobs WHERE definition = @Key AND engine = 0", new { census.Key });
        return false;
    }
}
