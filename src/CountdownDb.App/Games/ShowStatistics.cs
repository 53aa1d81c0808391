using CountdownDb.App.Setup;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Statistics;

namespace CountdownDb.App.Games;

/// <summary>The tables of statistics about a game.</summary>
internal sealed class ShowStatistics(Workspace workspace, Func<string, string?> valueOf) : IDisposable
{
    private IStoredGame? _stored;

    /// <summary>The one table that is wanted, or null for all.</summary>
    public string? Table { get; } = GameStatistics.ReadKey(valueOf("table"));

    public Game Game { get; } = workspace.GameFrom(valueOf);

    public bool IsStored => Stored.HasResults;

    private IStoredGame Stored => _stored ??= workspace.Games.OpenRated(Game);

    public GameStatistics Run(SearchControl search) => GameStatistics.Of(Game, Stored, Table, search);

    /// <inheritdoc cref="KeptStatistics.GetAsync"/>
    public Task<GameStatistics> KeptAsync(
        KeptStatistics kept,
        bool isBrief,
        Func<Func<SearchControl, GameStatistics>, Task<GameStatistics>> solve
    ) => kept.GetAsync(Game, Stored, Table, isBrief, solve);

    public void Dispose() => _stored?.Dispose();
}
