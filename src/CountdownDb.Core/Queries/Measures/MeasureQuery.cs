using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;

namespace CountdownDb.Queries.Measures;

/// <summary>Asks for one or more summaries of the same puzzles.</summary>
internal sealed record MeasureQuery : Query
{
    public MeasureQuery(QueryFilter filter, params IReadOnlyList<Summary> summaries)
        : base(filter)
    {
        Summaries = summaries;
        GroupFields = [.. summaries.SelectMany(summary => summary.Grouping.By).Distinct()];
        MeasuredFields = [.. summaries.SelectMany(summary => summary.Aggregates).SelectMany(aggregate => aggregate.Fields).Distinct()];
    }

    public IReadOnlyList<Summary> Summaries { get; }

    public override IReadOnlyList<PuzzleField> GroupFields { get; }

    public override IReadOnlyList<PuzzleField> MeasuredFields { get; }
}
