using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.App.Queries;

/// <summary>One query on its way to an answer. The store is opened when the plan is first needed, and is closed with this.</summary>
internal abstract class QueryRun<TQuery>(Workspace workspace, TQuery query) : IDisposable
    where TQuery : Query
{
    private GameSources? _sources;

    public TQuery Query => query;

    public Game Game => query.Game;

    public QueryPlan Plan => field ??= MakePlan();

    public QueryCost Cost => Plan.Cost;

    /// <summary>Says why nothing matches.</summary>
    public Message ExplainEmpty(SearchControl control) => new EmptyResult(workspace.Catalog, Plan, control).Explain();

    public void Dispose() => _sources?.Dispose();

    private QueryPlan MakePlan()
    {
        // Opening the standard game may build it first. That is not worth waiting for where arithmetic gives the answer.
        if (query is CountQuery { Filter: { IsOfSets: true, AdmitsWholeSpace: true } })
            return QueryPlanner.Plan(query, sources: null);

        _sources ??= query.ReadsAnalysis ? workspace.Games.OpenRated(Game) : workspace.Games.Open(Game);
        return QueryPlanner.Plan(query, _sources);
    }
}
