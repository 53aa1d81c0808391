using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Statistics;

namespace CountdownDb.App.Games;

/// <summary>Works out the tables of statistics about a game or a part.</summary>
/// <param name="table">The key of the one table that is wanted, or null for all.</param>
internal sealed class ShowStatistics(Workspace workspace, GamePart part, string? table)
    : QueryRun<StatisticsQuery>(workspace, new StatisticsQuery(part))
{
    public ShowStatistics(Workspace workspace, GameChoice game, string? table)
        : this(workspace, workspace.ResolveScope(game with { Model = null }), table) { }

    public GamePart Part => Query.Part;

    public bool IsStored => Plan.Source is not null;

    /// <summary>A key for a cache of the tables. They change only when more of the game is stored, and then so does the key.</summary>
    public string CacheKey => $"{Part} | {Part.Key} | {table} | {IsStored} | {Plan.HasStoredAnalysis}";

    /// <param name="isBrief">Whether to leave out the slow table of values.</param>
    public GameStatistics Run(SearchControl control, bool isBrief = false) =>
        isBrief ? GameStatistics.WithoutValues(Plan, table, control) : GameStatistics.Of(Plan, table, control);
}
