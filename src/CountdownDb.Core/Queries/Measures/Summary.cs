using CountdownDb.Queries.Model;

namespace CountdownDb.Queries.Measures;

/// <summary>Some measures, and the groups to take them in. One scan can work out several summaries.</summary>
internal sealed class Summary
{
    private const int UsualMaxGroups = 1_000_000;

    private readonly (int Total, int Counted)[] _aggregatesOfMeasures;

    public Summary(Grouping grouping, params Measure[] measures)
    {
        Grouping = grouping;
        Measures = measures;
        Aggregates = [.. measures.SelectMany(measure => new[] { measure.Total, measure.Counted }).Prepend(Aggregate.Puzzles).Distinct()];
        _aggregatesOfMeasures = Array.ConvertAll(measures, measure =>
            (Array.IndexOf(Aggregates, measure.Total), Array.IndexOf(Aggregates, measure.Counted))
        );
    }

    public Grouping Grouping { get; }

    public Measure[] Measures { get; }

    /// <summary>All that must be kept for each group. The first is always the plain count of its puzzles.</summary>
    public Aggregate[] Aggregates { get; }

    public int MaxGroups { get; init; } = UsualMaxGroups;

    /// <summary>Whether a sample is to be described just as it is, with nothing scaled up and no errors. That is far quicker for many groups.</summary>
    public bool DescribesSample { get; init; }

    public static Summary OfCounts(Grouping grouping) => new(grouping);

    /// <summary>Picks the totals of one measure's two aggregates from those of a group.</summary>
    public (Int128 Total, Int128 Counted) TotalsOf(int measure, Int128[] totals) =>
        (totals[_aggregatesOfMeasures[measure].Total], totals[_aggregatesOfMeasures[measure].Counted]);

    public Int128[] NewTotals() => Array.ConvertAll(Aggregates, aggregate => aggregate.Start);

    /// <summary>Returns the groups with their exact figures, in ascending order. With no grouping there is always one.</summary>
    public List<Group> ToGroups(Dictionary<GroupKey, Int128[]> totals)
    {
        if (Grouping.By.Count == 0)
            totals.TryAdd(default, NewTotals());

        List<Group> groups = [];
        foreach ((GroupKey key, Int128[] ofGroup) in totals.OrderBy(group => group.Key))
        {
            Figure[] figures = new Figure[Measures.Length];
            for (int index = 0; index < figures.Length; index++)
            {
                (Int128 total, Int128 counted) = TotalsOf(index, ofGroup);
                figures[index] = Measures[index].ToFigure(total, counted);
            }

            groups.Add(new Group(this, key, ofGroup[0], figures));
        }

        return groups;
    }

    public void CheckGroupCount(int groups)
    {
        if (groups > MaxGroups)
            throw new InputException($"A count has at most {MaxGroups:N0} groups: go by fewer fields, or narrow the criteria.");
    }
}

/// <summary>The puzzles that have the same values of some fields, with a figure for each measure.</summary>
/// <param name="Count">How many puzzles it has, each counted once.</param>
internal sealed record Group(Summary Summary, GroupKey Key, Int128 Count, Figure[] Figures)
{
    /// <summary>How many units of the sample had one of its puzzles, if the figures are estimates.</summary>
    public long SampledUnits { get; init; }

    public Figure this[Measure measure] => Figures[Array.IndexOf(Summary.Measures, measure)];
}
