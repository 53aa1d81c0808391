using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Store.Results;

namespace CountdownDb.App.Setup;

/// <summary>How a process gets at stored games. A command builds what it needs first, and the service holds games in memory.</summary>
internal interface IGameShelf
{
    GameSources Open(Game game);

    /// <summary>For work that reads ratings. Those of an earlier model are renewed first, unless a worker sees to that.</summary>
    GameSources OpenRated(Game game) => Open(game);

    /// <summary>The whole game, if it is held in memory. It never waits.</summary>
    CachedGame? InMemory(Game game);

    /// <summary>Reads a game into memory if it is stored, fits, and is not there already.</summary>
    void Load(Game game)
    {
        // Only a shelf that holds games has anything to do.
    }

    /// <summary>Lets go of a game that has been discarded.</summary>
    void Forget(Game game)
    {
        // Only a shelf that holds games has anything to do.
    }
}
