using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Measures;
using CountdownDb.Where;

namespace CountdownDb.Queries.Aggregating;

/// <summary>
/// Adds up or compares an expression's values, a column at a time. The value of each puzzle that is not included is first made neutral,
/// so that the loops after that can take every target without a branch.
/// </summary>
/// <typeparam name="TValue">Holds one value.</typeparam>
/// <typeparam name="TCell">Is twice as wide, so that 2^31 values can be added to it.</typeparam>
/// <typeparam name="TCombination">Says whether values are added or compared.</typeparam>
internal sealed class ColumnAccumulator<TValue, TCell, TCombination>(Aggregate aggregate) : PuzzleAccumulator
    where TValue : unmanaged, IBinaryInteger<TValue>, IMinMaxValue<TValue>
    where TCell : unmanaged, IBinaryInteger<TCell>
    where TCombination : struct, ICombination
{
    // With fewer of 64 puzzles included than this, it is quicker to find each of them than to take them all.
    private const int FewInWord = 24;

    /// <summary>Has 64 values for each word of the bitmap, so it may be longer than the set's column.</summary>
    private TValue[] _values = [];
    private ulong[] _included = [];

    private static TValue Neutral => TCombination.Neutral<TValue>();

    public override Int128 TotalOf(MatchedSet set)
    {
        Load(set);
        return ToTotal(CombineAll());
    }

    public override void Load(MatchedSet set)
    {
        _included = set.Meeting(aggregate.Only);
        if (_values.Length != 64 * _included.Length)
            _values = new TValue[64 * _included.Length];

        set.Evaluate(aggregate.Of, _included, _values.AsSpan(0, set.Results.Count));
        MakeOthersNeutral();
    }

    public override Int128 ValueAt(int index) => ToTotal(TCell.CreateTruncating(_values[index]));

    public override Array NewCells(int count)
    {
        TCell[] cells = new TCell[count];
        Array.Fill(cells, TCell.CreateTruncating(Neutral));
        return cells;
    }

    public override Int128 ReadCell(Array cells, int cell) => ToTotal(((TCell[])cells)[cell]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddToCells(Array cells, ReadOnlySpan<int> cellOf)
    {
        Span<TCell> totals = (TCell[])cells;
        for (int word = 0; word < _included.Length; word++)
        {
            ReadOnlySpan<TValue> values = _values.AsSpan(word * 64, 64);
            ReadOnlySpan<int> cellsOfWord = cellOf.Slice(word * 64, 64);
            if (BitOperations.PopCount(_included[word]) >= FewInWord)
            {
                AddEach(totals, cellsOfWord, values);
                continue;
            }

            // Each turn of this loop clears the lowest bit that is set.
            for (ulong rest = _included[word]; rest != 0; rest &= rest - 1)
            {
                int index = BitOperations.TrailingZeroCount(rest);
                Add(ref totals[cellsOfWord[index]], values[index]);
            }
        }
    }

    private static Int128 ToTotal(TCell cell)
    {
        bool hasNoValue = typeof(TCombination) == typeof(Greatest) && cell == TCell.CreateTruncating(TValue.MinValue);
        return hasNoValue ? SqlArithmetic.Missing : Int128.CreateTruncating(cell);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(ref TCell total, TValue value) => total = TCombination.Combine(total, TCell.CreateTruncating(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddEach(Span<TCell> totals, ReadOnlySpan<int> cellOf, ReadOnlySpan<TValue> values)
    {
        for (int index = 0; index < 64; index += 4)
        {
            Add(ref totals[cellOf[index]], values[index]);
            Add(ref totals[cellOf[index + 1]], values[index + 1]);
            Add(ref totals[cellOf[index + 2]], values[index + 2]);
            Add(ref totals[cellOf[index + 3]], values[index + 3]);
        }
    }

    /// <summary>Replaces each value that is missing, or whose puzzle is not included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakeOthersNeutral()
    {
        Span<TValue> bitOfLane = stackalloc TValue[Vector<TValue>.Count];
        for (int lane = 0; lane < bitOfLane.Length; lane++)
            bitOfLane[lane] = TValue.One << lane;

        Vector<TValue> laneBits = new(bitOfLane);
        Vector<TValue> missing = new(TValue.MinValue);
        Vector<TValue> neutral = new(Neutral);
        for (int word = 0; word < _included.Length; word++)
        {
            ulong bits = _included[word];
            foreach (ref Vector<TValue> values in Unpacked.Vectors(_values.AsSpan(word * 64, 64)))
            {
                Vector<TValue> isLeftOut = Vector.Equals(new Vector<TValue>(TValue.CreateTruncating(bits)) & laneBits, Vector<TValue>.Zero);
                values = Vector.ConditionalSelect(isLeftOut | Vector.Equals(values, missing), neutral, values);
                bits >>= Vector<TValue>.Count;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TCell CombineAll()
    {
        TCell total = TCell.CreateTruncating(Neutral);
        if (typeof(TValue) != typeof(int))
        {
            foreach (TValue value in _values)
                Add(ref total, value);

            return total;
        }

        Vector<long> totals = new(long.CreateTruncating(Neutral));
        foreach (Vector<int> values in MemoryMarshal.Cast<TValue, Vector<int>>(_values.AsSpan()))
            totals = TCombination.Combine(totals, TCombination.Combine(Vector.WidenLower(values), Vector.WidenUpper(values)));

        for (int lane = 0; lane < Vector<long>.Count; lane++)
            total = TCombination.Combine(total, TCell.CreateTruncating(totals[lane]));

        return total;
    }
}
