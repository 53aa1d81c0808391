using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Statistics;

namespace CountdownDb.App.Games;

/// <summary>Works out the tables of statistics about a game, a part or a search.</summary>
internal sealed class ShowStatistics(Workspace workspace, StatisticsQuery query) : QueryRun<StatisticsQuery>(workspace, query)
{
    /// <param name="table">The key of the one table that is wanted, or null for all.</param>
    public ShowStatistics(Workspace workspace, QueryRequest request, string? table)
        : this(workspace, StatisticsQuery.Of(new QueryResolver(workspace).ResolvePuzzles(OfLatestModel(request)), table)) { }

    public StatisticsMaker Maker => field ??= new StatisticsMaker(Query, Plan);

    private static QueryRequest OfLatestModel(QueryRequest request) => request with { Game = request.Game with { Model = null } };
}
