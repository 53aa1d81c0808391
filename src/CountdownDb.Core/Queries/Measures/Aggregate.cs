using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Where;

namespace CountdownDb.Queries.Measures;

internal enum AggregateKind
{
    /// <summary>How many puzzles there are.</summary>
    Count,

    Sum,

    Max,

    /// <summary>A sum in which each set counts once. The expression and the grouping must both depend on the set alone.</summary>
    SumOverSets,
}

/// <summary>One whole number that is kept for each group while its puzzles are read. Every measure is made from two of these.</summary>
/// <param name="Of">What is added up or compared. A puzzle for which it has no value is passed over.</param>
internal sealed record Aggregate(AggregateKind Kind, ValueExpression Of)
{
    public static Aggregate Puzzles { get; } = new(AggregateKind.Count, Constant.One);

    public static Aggregate Sets { get; } = new(AggregateKind.SumOverSets, Constant.One);

    /// <summary>If this is given, only the puzzles that meet it are included, as with FILTER in SQL.</summary>
    public Condition? Only { get; init; }

    /// <summary>Whether each puzzle counts once for each way to deal its set.</summary>
    public bool IsDealt { get; init; }

    public IEnumerable<PuzzleField> Fields => Of.Fields.Concat(Only?.Fields ?? []);

    /// <summary>The total of no puzzles at all.</summary>
    public Int128 Start => Kind == AggregateKind.Max ? SqlArithmetic.Missing : 0;

    /// <summary>Adds to a total that of some more puzzles, whose sets can each be dealt in so many ways.</summary>
    /// <exception cref="OverflowException">The total has passed 2^127.</exception>
    public Int128 Combine(Int128 total, Int128 more, Int128 ways)
    {
        if (Kind == AggregateKind.Max)
            return Int128.Max(total, more);

        return checked(total + (IsDealt ? more * ways : more));
    }
}
