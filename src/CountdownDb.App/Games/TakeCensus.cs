using CountdownDb.App.Setup;
using CountdownDb.Census;
using CountdownDb.JobUnits;
using CountdownDb.Notation;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Results;
using CountdownDb.Worker;

namespace CountdownDb.App.Games;

internal sealed record CensusRequest(GameChoice Game, SetCriteria Sets)
{
    public bool NearestInRange { get; init; }

    /// <summary>If this is given, only so many sets are counted, drawn at random.</summary>
    public int? Sample { get; init; }

    public long? Seed { get; init; }

    /// <summary>Whether to count again even if the totals are stored.</summary>
    public bool Recounts { get; init; }
}

/// <summary>Counts over every set of a game, unless the totals are already stored.</summary>
internal sealed class TakeCensus(Workspace workspace, CensusRequest request)
{
    private const int WorthAWarningSeconds = 10;
    private const long DefaultSeed = 1;

    private readonly JobSpec _spec = ToSpec(workspace.ResolveScope(request.Game with { Model = null }), request);

    /// <inheritdoc cref="QueryFilter.Notes"/>
    public List<Message> Notes => ListedValues.Notes(new Criteria { Sets = request.Sets }, _spec.Game);

    /// <param name="work">Carries out an order, here or on a cluster.</param>
    public CensusReport Run(Action<WorkOrder> work) =>
        new(
            _spec,
            (request.Recounts ? null : CensusReader.Finished(workspace.Database, _spec)) ?? Count(workspace, _spec, request.Recounts, work)
        );

    /// <summary>Runs a census job to its end, and returns its totals.</summary>
    public static CensusTotals Count(Workspace workspace, JobSpec spec, bool recounts, Action<WorkOrder> work)
    {
        JobPlan.Check(spec);
        WorkOrder order = new(workspace.Database, [spec], recounts);
        double seconds = order.SecondsLeft(workspace.Settings.Threads);
        if (seconds > WorthAWarningSeconds)
            workspace.Log.Inform(
                $"This census needs about {Roughly.Time(seconds)} on this machine alone. Ctrl-C stops it, and the same command resumes it."
            );

        work(order);
        return CensusReader.Finished(workspace.Database, spec)
            ?? throw new StoreException("Another process has started this census afresh: run this again when it ends.");
    }

    public Message ExplainEmpty(SearchControl control)
    {
        CountQuery query = new(QueryFilter.OfSets(new GamePart(_spec.Game), new Criteria { Sets = _spec.Sets }));
        return new EmptyResult(workspace.Catalog, QueryPlanner.Plan(query, sources: null), control).Explain();
    }

    private static JobSpec ToSpec(GamePart scope, CensusRequest request) =>
        new(Stage.Census, scope.Game)
        {
            Sets = scope.Narrow(ListedValues.Settle(request.Sets, scope.Game)),
            NearestInRange = request.NearestInRange,
            Sample = request.Sample ?? 0,
            Seed = request.Sample is null ? 0 : request.Seed ?? DefaultSeed,
        };
}
