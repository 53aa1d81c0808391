using CountdownDb.Files.Writing;
using CountdownDb.Packs.Choosing;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Store.Contests;
using CountdownDb.Store.History;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Packs;
using CountdownDb.Store.Saving;
using CountdownDb.Store.Searches;
using Microsoft.Extensions.Logging;

namespace CountdownDb.App.Setup;

/// <summary>Everything that a user's actions work on: the settings, the store with its packs and games, a log and a clock.</summary>
/// <param name="log">Takes every message that is not a result, such as a warning or news of progress.</param>
/// <param name="newGameProvider">Creates the object that opens stored games, when it is first needed.</param>
internal sealed class Workspace(Settings settings, ILogger log, TimeProvider clock, Func<Workspace, IGameProvider> newGameProvider)
{
    public Settings Settings => settings;

    public GameCatalog Catalog => settings.Catalog;

    public ILogger Log => log;

    public TimeProvider Clock => clock;

    public Database Database => field ??= new Database(settings.Db, log, clock);

    public string StorePath => Database.Path;

    public UserData UserData => field ??= new UserData(Database);

    public PackStore Packs => new(UserData);

    public HistoryStore History => field ??= new HistoryStore(UserData);

    public ContestStore Contests => new(UserData);

    public SearchStore Searches => new(UserData);

    public ImportStore Imports => new(UserData);

    public ForgottenStore Forgotten => new(UserData);

    public IGameProvider Games => field ??= newGameProvider(this);

    /// <summary>Creates a workspace for a command or a program, which waits while the standard game is built on first use.</summary>
    public static Workspace ForCaller(Settings settings, ILogger log, TimeProvider clock, WorkRunner runner) =>
        new(settings, log, clock, workspace => new BuildingGameProvider(workspace.Database, settings.Catalog, runner, log));

    /// <summary>Creates a workspace for a service, which builds in the background and holds stored games in memory.</summary>
    public static Workspace ForService(Settings settings, ILogger log, TimeProvider clock) =>
        new(settings, log, clock, workspace => new GameCache(workspace.Database, clock));

    /// <inheritdoc cref="LogKeeper"/>
    public IDisposable HoldStoreOpen() => new LogKeeper(Database);

    /// <summary>Refuses a file that is no store of ours, and brings an older one up to date. Returns this workspace.</summary>
    public Workspace RequireValidStore()
    {
        Database.OpenToRead()?.Dispose();
        return this;
    }

    /// <inheritdoc cref="StoredParts.Resolve"/>
    public GamePart ResolveScope(GameChoice choice) => new StoredParts(this).Resolve(choice);

    /// <summary>Returns the chosen game with the latest ratings, for work that needs only its tiles and rules. A part stands for its game.</summary>
    public Game LatestRated(GameChoice choice) => ResolveScope(choice with { Model = null }).Game;

    /// <summary>Creates a control for a search, with the threads and the time limit of the settings.</summary>
    public SearchControl NewControl(CancellationToken cancellation) =>
        new(settings.Threads, new Deadline(settings.TimeLimit, clock), cancellation);

    public PackDraw NewDraw(SearchControl control) => new(Catalog, Games.OpenRated, History.Used(), control);

    /// <summary>Opens an output file. Even one that may be replaced must not be a store, or a file that belongs to one.</summary>
    public OutputFile NewOutput(string path, bool replace, bool mayBeBackup = false)
    {
        if (!string.IsNullOrWhiteSpace(path))
            StoreFiles.RefuseAsOutput(path, Database, mayBeBackup);
        return new OutputFile(path, replace);
    }
}
