using System.Buffers;
using System.Numerics;
using System.Runtime.InteropServices;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Where;

namespace CountdownDb.Queries.Conditions;

/// <summary>A number that a condition works out from a puzzle's fields: for one puzzle, or for a whole set a column at a time.</summary>
internal abstract class ValueExpression
{
    public abstract IEnumerable<PuzzleField> Fields { get; }

    /// <summary>The furthest from 0 that it can be in a game. It refuses a calculation that 64 bits might not hold.</summary>
    public abstract double UpperBound(Game game);

    /// <summary>The same for any value on the way to it.</summary>
    public virtual double LargestIntermediate(Game game) => UpperBound(game);

    /// <summary>Whether some puzzle of a game may have no value. False is certain, and true is not.</summary>
    public virtual bool MayBeMissing(Game game) => false;

    public abstract long Evaluate(PuzzleRecord puzzle);

    /// <summary>Works it out for the first so many of a set's targets. False if the results lack a column.</summary>
    public abstract bool TryEvaluateColumn<T>(SetResults results, Span<T> numbers)
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>;
}

internal sealed class Constant(long value) : ValueExpression
{
    public static Constant One { get; } = new(1);

    public long Value => value;

    public override IEnumerable<PuzzleField> Fields => [];

    /// <summary>How far it is from 0.</summary>
    public double Magnitude => value == SqlArithmetic.Missing ? 0 : Math.Abs((double)value);

    public override double UpperBound(Game game) => Magnitude;

    public override bool MayBeMissing(Game game) => value == SqlArithmetic.Missing;

    public override long Evaluate(PuzzleRecord puzzle) => value;

    public override bool TryEvaluateColumn<T>(SetResults results, Span<T> numbers)
    {
        numbers.Fill(ColumnArithmetic<T>.From(value));
        return true;
    }
}

internal sealed class FieldValue(NumberField read) : ValueExpression
{
    public NumberField Field => read;

    public override IEnumerable<PuzzleField> Fields => [read];

    public override double UpperBound(Game game) => read.UpperBound(game);

    public override bool MayBeMissing(Game game) => !read.ExistsIn(game) || !read.Targets.Covers(game.Targets);

    public override long Evaluate(PuzzleRecord puzzle) => read.NumberOf(puzzle) ?? SqlArithmetic.Missing;

    public override bool TryEvaluateColumn<T>(SetResults results, Span<T> numbers)
    {
        if (typeof(T) == typeof(int))
            return read.TryReadColumn(results, MemoryMarshal.Cast<T, int>(numbers));

        // A stored column may need all 64 bits. Any other field is read as usual, and widened.
        if (read is StoredField stored)
            return stored.TryReadWideColumn(results, numbers);

        int[] narrow = ArrayPool<int>.Shared.Rent(numbers.Length);
        bool isKnown = read.TryReadColumn(results, narrow.AsSpan(0, numbers.Length));
        for (int index = 0; index < numbers.Length; index++)
            numbers[index] = ColumnArithmetic<T>.From(ColumnArithmetic<int>.ToLong(narrow[index]));

        ArrayPool<int>.Shared.Return(narrow);
        return isKnown;
    }
}

/// <summary>1 if a field that always has a value has one of some values, and otherwise 0.</summary>
internal sealed class Membership(NumberField read, NumberList values) : ValueExpression
{
    public NumberField Field => read;

    public NumberList Values => values;

    public override IEnumerable<PuzzleField> Fields => [read];

    public override double UpperBound(Game game) => 1;

    public override double LargestIntermediate(Game game) => read.UpperBound(game);

    public override long Evaluate(PuzzleRecord puzzle) => read.Matches(puzzle, values) ? 1 : 0;

    public override bool TryEvaluateColumn<T>(SetResults results, Span<T> numbers)
    {
        if (!new FieldValue(read).TryEvaluateColumn(results, numbers))
            return false;

        foreach (ref T number in numbers)
            number = values.Contains(long.CreateTruncating(number)) ? T.One : T.Zero;
        return true;
    }
}

/// <summary>1 if an expression has no value, and otherwise 0.</summary>
internal sealed class NullTest(ValueExpression tested) : ValueExpression
{
    public override IEnumerable<PuzzleField> Fields => tested.Fields;

    public override double UpperBound(Game game) => 1;

    public override double LargestIntermediate(Game game) => tested.LargestIntermediate(game);

    public override long Evaluate(PuzzleRecord puzzle) => tested.Evaluate(puzzle) == SqlArithmetic.Missing ? 1 : 0;

    public override bool TryEvaluateColumn<T>(SetResults results, Span<T> numbers)
    {
        if (!tested.TryEvaluateColumn(results, numbers))
            return false;

        foreach (ref T number in numbers)
            number = number == T.MinValue ? T.One : T.Zero;

        return true;
    }
}

internal sealed class Calculation(ValueExpression left, Sign sign, ValueExpression right) : ValueExpression
{
    /// <summary>A little under 2^63, past which SQLite leaves whole numbers behind.</summary>
    public const double Largest = 9e18;

    private readonly bool _isRightOfSet = right.Fields.All(read => read.IsOfSet);

    public override IEnumerable<PuzzleField> Fields { get; } = [.. left.Fields.Union(right.Fields)];

    public static double BoundOf(double left, Sign sign, double right)
    {
        double max = sign switch
        {
            Sign.Add or Sign.Subtract => left + right,
            Sign.Multiply => left * right,
            Sign.Divide or Sign.Remainder => left,
            _ => 1,
        };
        if (!sign.IsArithmetic() || Math.Max(max, Math.Max(left, right)) <= Largest)
            return max;

        throw new InputException(ProblemCode.BadValue, "The arithmetic could pass 2^63 in this game: use smaller numbers.");
    }

    public override double UpperBound(Game game) => BoundOf(left.UpperBound(game), sign, right.UpperBound(game));

    public override double LargestIntermediate(Game game) =>
        Math.Max(UpperBound(game), Math.Max(left.LargestIntermediate(game), right.LargestIntermediate(game)));

    public override bool MayBeMissing(Game game)
    {
        bool mayDivideByZero = sign is Sign.Divide or Sign.Remainder && right is not Constant { Value: not 0 };
        return mayDivideByZero || left.MayBeMissing(game) || right.MayBeMissing(game);
    }

    public override long Evaluate(PuzzleRecord puzzle) => sign.Apply(left.Evaluate(puzzle), right.Evaluate(puzzle));

    public override bool TryEvaluateColumn<T>(SetResults results, Span<T> numbers)
    {
        if (!left.TryEvaluateColumn(results, numbers))
            return false;

        T[] rented = ArrayPool<T>.Shared.Rent(numbers.Length);
        Span<T> others = rented.AsSpan(0, _isRightOfSet ? 1 : numbers.Length);
        bool isKnown = right.TryEvaluateColumn(results, others);
        if (isKnown)
            ColumnArithmetic<T>.Apply(sign, numbers, others);

        ArrayPool<T>.Shared.Return(rented);
        return isKnown;
    }
}
