using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Store.Opening;

namespace CountdownDb.Store.Results;

/// <summary>Offers the planner what a store has of a game.</summary>
internal static class StoredSources
{
    public static GameSources Open(Database database, Game game) => Of(database, new StoredGame(database, game));

    /// <summary>The sources take over the open game, and dispose of it.</summary>
    public static GameSources Of(Database database, StoredGame whole) =>
        new(whole, whole.ListParts, part => new StoredGame(database, part));

    /// <summary>The store is opened only if a plan needs more than the memory holds.</summary>
    public static GameSources Of(Database database, Game game, CachedGame whole) =>
        new(whole, () => ListParts(database, game), part => new StoredGame(database, part));

    private static List<GamePart> ListParts(Database database, Game game)
    {
        using StoredGame whole = new(database, game);
        return whole.ListParts();
    }
}
