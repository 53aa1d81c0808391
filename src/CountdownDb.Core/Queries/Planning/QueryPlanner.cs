using CountdownDb.Queries.Model;

namespace CountdownDb.Queries.Planning;

/// <summary>Decides where a query's rows come from. Every source gives the same answer, so the choice only changes the cost.</summary>
internal static class QueryPlanner
{
    /// <param name="sources">What is stored of the query's game, or null to solve everything live.</param>
    public static QueryPlan Plan(Query query, GameSources? sources)
    {
        IStoredGame? source = sources is null ? null : ChooseSource(query, sources);

        // With nothing stored, a census can still say which sets are perfect, so that only those are solved.
        bool wantsCensus = source is null && query.Filter.WantsPerfectSets;
        PerfectSets? perfectSets = wantsCensus ? sources?.Whole.FindPerfectSets(query.Filter.Tiles) : null;
        return new QueryPlan(query, sources, source, perfectSets);
    }

    /// <summary>Returns the first source that has all that the query reads, or else the first that has results, or else null.</summary>
    private static IStoredGame? ChooseSource(Query query, GameSources sources)
    {
        bool wantsAnalysis = query.ReadsAnalysis && query.Game.HasAnalysis;
        IStoredGame? withResults = null;
        foreach (IStoredGame candidate in ListCandidates(query.Filter, sources))
        {
            if (!candidate.HasResults)
                continue;
            if (candidate.HasAnalysis || !wantsAnalysis)
                return candidate;

            withResults ??= candidate;
        }

        return withResults;
    }

    /// <summary>The whole game comes first, since it may be in memory. The parts are not even listed if it will do.</summary>
    private static IEnumerable<IStoredGame> ListCandidates(QueryFilter filter, GameSources sources)
    {
        yield return sources.Whole;
        foreach (GamePart part in sources.Parts.Where(filter.LiesWithin))
            yield return sources.Open(part);
    }
}
