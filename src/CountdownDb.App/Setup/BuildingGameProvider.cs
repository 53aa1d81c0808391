using System.Collections.Concurrent;
using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Results;
using CountdownDb.Worker;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging;

namespace CountdownDb.App.Setup;

/// <summary>Opens games for a caller who waits. The standard game's results are built first if they are not there and can be stored.</summary>
internal sealed class BuildingGameProvider(Database database, GameCatalog catalog, WorkRunner runner, ILogger log) : IGameProvider
{
    // The warnings that have been given. A pack opens its game many times, and one warning is enough.
    private readonly ConcurrentDictionary<string, bool> _warned = [];

    public CachedGame? InMemory(Game game) => null;

    public GameSources Open(Game game) => StoredSources.Of(database, OpenWithResults(game));

    public GameSources OpenRated(Game game) => StoredSources.Of(database, OpenWithRatings(game));

    private StoredGame OpenWithResults(Game game)
    {
        StoredGame stored = new(database, game);
        if (stored.HasResults || game.Key != catalog.Standard.Key)
            return stored;

        stored.Dispose();
        return OpenAfter(
            game,
            WorkOrder.WithoutDiskCheck(database, new GamePart(game), resultsOnly: true),
            $"Building the standard game in {database.Path}, once.",
            "lacks the standard game, so what it does not have is solved live"
        );
    }

    private StoredGame OpenWithRatings(Game game)
    {
        StoredGame stored = OpenWithResults(game);
        if (!stored.HasOldRatings || game.Model != ModelNumber.Latest)
            return stored;

        stored.Dispose();
        return OpenAfter(
            game,
            new WorkOrder(database, [new JobSpec(Stage.Analysis, game)], restart: false),
            $"Renewing the ratings of {game} in {database.Path}, once. Saved packs keep theirs.",
            "has the ratings of an earlier version, so this is rated live"
        );
    }

    /// <summary>
    /// Runs some work and then opens the game. The work only makes the game quicker, so it is skipped with a warning if it cannot be
    /// stored.
    /// </summary>
    /// <param name="lack">The end of that warning, which says what is missing and what follows from that.</param>
    private StoredGame OpenAfter(Game game, WorkOrder order, string news, string lack)
    {
        if (TryRun(order, news) is { } obstacle && _warned.TryAdd(lack, true))
            log.Warn($"The store {obstacle} and {lack}.");
        return new StoredGame(database, game);
    }

    /// <summary>Runs an order. Returns null if it is done, and otherwise words for what is wrong with the store.</summary>
    private string? TryRun(WorkOrder order, string news)
    {
        const string NoRoom = "has too little room on its disk";
        const string ReadOnly = "is read-only";
        try
        {
            // A read-only disk may also report no free space, so writing is tried first wherever there is a store to open.
            if (File.Exists(database.Path))
                database.OpenToWrite().Dispose();
            if (!order.FitsOnDisk())
                return NoRoom;

            database.OpenToWrite().Dispose();
            log.Inform(news);
            runner.Run(order);
            return null;
        }
        catch (SqliteException error) when (StoreException.IsFailedWrite(error) && File.Exists(database.Path))
        {
            return error.SqliteErrorCode is StoreException.ReadOnly or StoreException.CannotOpen ? ReadOnly : NoRoom;
        }
    }
}
