using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Sets;

namespace CountdownDb;

/// <summary>The measures of the matching puzzles that have the same values of some fields.</summary>
public sealed class MeasuredGroup
{
    internal MeasuredGroup(Group group, SetSpace space)
    {
        IReadOnlyList<PuzzleField> by = group.Summary.Grouping.By;
        Values = [.. by.Select((field, place) => field == PuzzleFields.Tiles ? null : group.Key[place])];
        if (by.ToList().IndexOf(PuzzleFields.Tiles) is >= 0 and var placeOfSet)
            Tiles = [.. space[(UInt128)group.Key[placeOfSet]!.Value].Items];

        Measures = group.Summary.Measures.ToDictionary(measure => measure.Name, measure => new Measurement(group[measure]));
    }

    /// <summary>The value of each field, in the order that they were asked for. A flag is 0 or 1, a technique is its number, and a set is null.</summary>
    public IReadOnlyList<long?> Values { get; }

    /// <summary>The group's set in ascending order, if the groups go by <c>tiles</c>. Otherwise null.</summary>
    public IReadOnlyList<int>? Tiles { get; }

    /// <summary>Each measure, by its <c>AS</c> name or else by its text.</summary>
    public IReadOnlyDictionary<string, Measurement> Measures { get; }
}

/// <summary>One measure of one group.</summary>
public sealed class Measurement
{
    internal Measurement(Figure figure)
    {
        Whole = figure.Whole;
        Value = figure.Mean ?? (double?)figure.Whole;
        Error = figure.Error;
    }

    /// <summary>The figure, or null if no puzzle of the group had a value.</summary>
    public double? Value { get; }

    /// <summary>The figure with every digit, unless it is a mean.</summary>
    public Int128? Whole { get; }

    /// <summary>The standard error, which is 0 if the figure is exact.</summary>
    public double Error { get; }
}
