using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Running;
using CountdownDb.Sampling;
using CountdownDb.Searching;

namespace CountdownDb.App.Queries;

/// <summary>Counts the puzzles or the sets that match.</summary>
internal sealed class CountMatches(Workspace workspace, CountQuery query) : QueryRun<CountQuery>(workspace, query)
{
    public CountMatches(Workspace workspace, CountRequest request)
        : this(workspace, new QueryResolver(workspace).Resolve(request)) { }

    public static CountMatches OfSets(Workspace workspace, QueryRequest request) =>
        new(workspace, new CountQuery(new QueryResolver(workspace).ResolveSets(request)));

    public Estimate Total(SearchControl control)
    {
        if (Query.Filter.IsOfSets)
            return new Estimate(new SetFinder(Plan, control).Count(), Error: 0);

        return new PuzzleCounter(Plan, control).Run(Query)[0].Estimate;
    }
}
