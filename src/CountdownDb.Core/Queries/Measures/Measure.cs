using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Rules;
using CountdownDb.Tables;
using CountdownDb.Where;

namespace CountdownDb.Queries.Measures;

internal enum MeasureFunction
{
    Count,
    Sum,
    Avg,
    Min,
    Max,
}

/// <summary>One figure of each group, such as a mean. It means what it does in SQLite.</summary>
/// <param name="Total">The count, the sum or the greatest value. For a least value, it is the greatest of the negated ones.</param>
/// <param name="Counted">How many values there were. A mean is divided by this, and if it is 0 only a count has a value.</param>
internal sealed record Measure(string Name, MeasureFunction Function, Aggregate Total, Aggregate Counted)
{
    /// <summary>What a mean is multiplied by, which is 100 for a percentage.</summary>
    public double Scale { get; private init; } = 1;

    public CellKind Kind => Function == MeasureFunction.Avg ? CellKind.Real : CellKind.Integer;

    public static Measure Count(string name, Aggregate counted) => new(name, MeasureFunction.Count, counted, counted);

    /// <summary>Returns the percentage of some puzzles that meet a condition, which must pass no puzzle outside them.</summary>
    public static Measure Percent(string name, Condition part, Aggregate whole) =>
        new(name, MeasureFunction.Avg, whole with { Only = part }, whole) { Scale = 100 };

    /// <summary>Returns a function of an expression's values, after checking the expression against the game.</summary>
    /// <param name="puzzles">The count of the puzzles to include, which says whether they are weighed as dealt.</param>
    public static Measure Of(string name, MeasureFunction function, ValueExpression values, Aggregate puzzles, Game game)
    {
        foreach (PuzzleField field in values.Fields.Where(field => !field.CanBeMeasuredIn(game)))
            field.RequireIn(game);

        if (values.LargestIntermediate(game) > Calculation.Largest)
            throw new InputException(
                ProblemCode.NotInGame,
                $"The values of {InputException.Quote(name)} could pass 2^63 in this game, so they cannot be measured."
            );

        Aggregate counted = puzzles;
        if (values.MayBeMissing(game))
            counted = puzzles with { Kind = AggregateKind.Sum, Of = new Calculation(Constant.One, Sign.Subtract, new NullTest(values)) };

        Aggregate total = function switch
        {
            MeasureFunction.Count => counted,
            MeasureFunction.Max => puzzles with { Kind = AggregateKind.Max, Of = values },
            MeasureFunction.Min => puzzles with { Kind = AggregateKind.Max, Of = new Calculation(new Constant(0), Sign.Subtract, values) },
            _ => puzzles with { Kind = AggregateKind.Sum, Of = values },
        };
        return new Measure(name, function, total, counted);
    }

    /// <summary>Returns the exact figure, from the totals of its two aggregates.</summary>
    public Figure ToFigure(Int128 total, Int128 counted)
    {
        if (counted == 0 && Function != MeasureFunction.Count)
            return default;

        return Function switch
        {
            MeasureFunction.Avg => new Figure(Mean: Scale * (double)total / (double)counted),
            MeasureFunction.Min => new Figure(Whole: -total),
            _ => new Figure(Whole: total),
        };
    }
}

/// <summary>One measure of one group. It is a whole number or a mean, or neither if there were no values.</summary>
/// <param name="Error">The standard error, which is 0 if the figure is exact.</param>
internal readonly record struct Figure(Int128? Whole = null, double? Mean = null, double Error = 0)
{
    public Cell Cell => Whole is { } whole ? Cell.Signed(whole) : Cell.Real(Mean);

    public Cell ErrorCell => Cell.Real(Whole is null && Mean is null ? null : Error);

    /// <summary>A mean to two places, as a table of statistics gives it.</summary>
    public Cell Rounded => Cell.Real(Mean is { } mean ? Math.Round(mean, 2) : null);

    /// <summary>A mean's error, rounded up to two places.</summary>
    public Cell RoundedError => Cell.Real(Mean is null ? null : Math.Ceiling(100 * Error) / 100);
}
