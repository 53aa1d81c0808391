using System.Buffers;
using System.Numerics;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>A field whose value is a whole number from 0 up. A flag counts as 0 or 1, and a name as its index in a list.</summary>
internal abstract class NumberField(string name, CellKind kind, FieldCost cost, Func<PuzzleRecord, Cell> read)
    : FilterableField(name, kind, cost, read)
{
    /// <summary>What <see cref="TryReadColumn"/> gives for a puzzle that has no value.</summary>
    protected const int MissingInColumn = int.MinValue;

    /// <summary>For a field that is shown as a name, the name of each number.</summary>
    public virtual IReadOnlyList<string>? ValueNames => null;

    public override NumberField SortKey => this;

    /// <summary>Returns a number that no puzzle of the game exceeds.</summary>
    public abstract double UpperBound(Game game);

    /// <summary>Fills the span with the values for the set's first targets. Returns false if the results lack the column.</summary>
    public abstract bool TryReadColumn(SetResults results, Span<int> numbers);

    /// <summary>Returns one puzzle's value as a number, or null if it has none.</summary>
    public virtual long? NumberOf(PuzzleRecord puzzle)
    {
        Cell cell = Read(puzzle);
        if (cell.IsNumber)
            return cell.Number;

        return cell.Value switch
        {
            bool isOn => isOn ? 1 : 0,
            UInt128 => long.MaxValue,
            _ => null,
        };
    }

    /// <summary>Turns a number of this field back into what output shows.</summary>
    public Cell ToCell(long? number)
    {
        if (number is not { } known)
            return default;
        if (ValueNames is { } names)
            return names[(int)known];
        if (Kind == CellKind.Flag)
            return known != 0;
        return known;
    }

    public override bool Matches(PuzzleRecord puzzle, NumberList values) => NumberOf(puzzle) is { } number && values.Contains(number);

    /// <summary>Unpacks the column and tests each value. A field that can test its packed bytes overrides this, since that is much faster.</summary>
    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen)
    {
        int[] numbers = ArrayPool<int>.Shared.Rent(results.Count);
        if (TryReadColumn(results, numbers.AsSpan(0, results.Count)))
        {
            for (int index = Bits.Next(chosen, 0); index >= 0; index = Bits.Next(chosen, index + 1))
            {
                if (!range.Contains(numbers[index]))
                    Bits.Clear(chosen, index);
            }
        }

        ArrayPool<int>.Shared.Return(numbers);
    }

    /// <summary>Unpacks a column into the span. Returns false if there is no column.</summary>
    protected static bool TryCopy<T>(Column? column, Span<T> numbers)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (column is null)
            return false;

        column.CopyTo(numbers);
        return true;
    }
}
