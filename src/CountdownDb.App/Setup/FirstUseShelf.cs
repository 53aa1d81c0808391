using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Store;
using CountdownDb.Store.Results;
using CountdownDb.Worker;
using Microsoft.Data.Sqlite;

namespace CountdownDb.App.Setup;

/// <summary>Opens games for one command. The standard game's results are built first if they are not there.</summary>
internal sealed class FirstUseShelf(Database database, GameCatalog catalog, WorkRunner runner, Action<string> say) : IGameShelf
{
    public CachedGame? InMemory(Game game) => null;

    public IStoredGame Open(Game game)
    {
        StoredGame stored = new(database, game);
        if (stored.HasResults || game.Key != catalog.Standard.Key)
            return stored;
        stored.Dispose();
        try
        {
            WorkOrder order = WorkOrder.ToBuild(database, game, resultsOnly: true, force: false);
            database.OpenToWrite().Dispose();
            say($"Building the standard game in {database.Path}, once.");
            runner.RunHere(order);
        }
        catch (SqliteException error)
            when (error.SqliteErrorCode is StoreException.ReadOnly or StoreException.CannotOpen && File.Exists(database.Path))
        {
            say("The store is read-only and lacks the standard game, so this is solved live.");
        }

        return new StoredGame(database, game);
    }
}
