using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Statistics;

/// <summary>Asks for tables about some puzzles, with their ratings if those are stored anywhere.</summary>
/// <param name="Table">The key of the one table that is wanted, or null for all.</param>
internal sealed record StatisticsQuery(QueryFilter Filter, string? Table) : Query(Filter)
{
    /// <summary>The criteria as they were given.</summary>
    public Criteria Asked { get; private init; } = Criteria.None;

    public override bool NeedsAnalysis => true;

    /// <summary>Most tables say how often a target can be made, so the unsolvable puzzles are included unless the criteria say otherwise.</summary>
    public static StatisticsQuery Of(QueryFilter filter, string? table)
    {
        filter.Game.RequireAnswers("statistics");

        // A tier is a third of the other matches, so more of those would move it.
        bool widens = filter.IsSolvableByDefault && filter.Criteria.Tier is null;
        QueryFilter included = widens ? filter.With(filter.Criteria.With(PuzzleFields.Distance, NumberList.Any)) : filter;
        return new StatisticsQuery(included, table) { Asked = filter.Criteria };
    }
}
