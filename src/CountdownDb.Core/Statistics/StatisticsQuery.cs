using CountdownDb.Queries.Model;

namespace CountdownDb.Statistics;

/// <summary>Asks for every set of a game or a part, with its analysis if that is stored anywhere.</summary>
internal sealed record StatisticsQuery(GamePart Part) : Query(QueryFilter.OfSets(Part, Criteria.None))
{
    public override bool NeedsAnalysis => true;
}
