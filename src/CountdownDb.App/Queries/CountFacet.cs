using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Searching;

namespace CountdownDb.App.Queries;

/// <summary>Counts the puzzles that each choice of a facet would give, with the other criteria as they are.</summary>
/// <param name="seed">The seed of the sample, in a game that is too large to count.</param>
internal sealed class CountFacet(Workspace workspace, Facet facet, QueryFilter filter, long seed)
    : QueryRun<CountQuery>(workspace, facet.ToQuery(filter, seed))
{
    private readonly Facet _facet = facet;

    public List<(NumberRange Choice, Estimate Count)> Run(SearchControl control) => _facet.Count(Query, Plan, control);
}
