using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Store.Results;

namespace CountdownDb.App.Setup;

/// <summary>Opens stored games. A command builds what it needs first, and the service holds games in memory.</summary>
internal interface IGameProvider
{
    GameSources Open(Game game);

    /// <summary>
    /// Opens a game for work that reads its ratings. Ratings of an earlier model are renewed first, unless a worker will renew them.
    /// </summary>
    GameSources OpenRated(Game game) => Open(game);

    /// <summary>Returns the whole game if it is cached in memory, and otherwise null. It never waits.</summary>
    CachedGame? InMemory(Game game);

    /// <summary>Reads a game into memory if it is stored, fits, and is not there already.</summary>
    void Load(Game game)
    {
        // There is nothing to do unless games are cached.
    }

    /// <summary>Drops a game that has been discarded from memory.</summary>
    void Forget(Game game)
    {
        // There is nothing to do unless games are cached.
    }
}
