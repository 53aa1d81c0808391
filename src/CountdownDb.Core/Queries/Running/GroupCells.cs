using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Model;
using CountdownDb.Where;

namespace CountdownDb.Queries.Running;

/// <summary>
/// A counter for every group that a few small fields could make. A group's cell is numbered by the bits of its values,
/// each raised by 1 so that 0 can stand for a missing one:
/// <code>
///   level 4, large 1     [ 101 | 010 ]     three bits for each, so cell 42
/// </code>
/// </summary>
internal sealed class GroupCells
{
    public const int MaxBits = 20;

    // Neighbouring puzzles are often in one group, and each addition to a counter must wait for the last. So while there
    // are few cells, each has several counters, which the puzzles take in turn.
    private const int FewBits = 12;
    private const int TurnBits = 2;

    private readonly int _turnBits;
    private readonly long[] _counters;
    private int[] _counterOf = [];

    /// <param name="bits">How many each field has.</param>
    public GroupCells(int[] bits)
    {
        Widths = bits;
        _turnBits = bits.Sum() <= FewBits ? TurnBits : 0;
        _counters = new long[1 << (bits.Sum() + _turnBits)];
    }

    public int[] Widths { get; }

    /// <summary>How many bits a column's values need.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int WidthOf(Span<int> column)
    {
        Vector<int> lanes = Vector<int>.Zero;
        foreach (Vector<int> values in Unpacked.Vectors(column))
            lanes |= Raised(values);

        int all = 0;
        for (int lane = 0; lane < Vector<int>.Count; lane++)
            all |= lanes[lane];
        foreach (int value in Unpacked.Rest(column))
            all |= Raised(value);
        return 32 - BitOperations.LeadingZeroCount((uint)all);
    }

    /// <summary>Counts a set's matches. A column of one number is a fact of the set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int[][] columns, ReadOnlySpan<ulong> chosen)
    {
        int first = 0;
        bool varies = false;
        for (int place = columns.Length - 1, shift = _turnBits; place >= 0; shift += Widths[place--])
        {
            if (columns[place] is [var fact])
                first |= Raised(fact) << shift;
            else
                Mix(columns[place], shift, isFirst: !varies);
            varies |= columns[place].Length > 1;
        }

        if (varies)
            Tally(_counters.AsSpan(first), _counterOf, chosen);
        else
            _counters[first] += Bits.Count(chosen);
    }

    /// <summary>The counters that have a match. A group may come more than once.</summary>
    public IEnumerable<(GroupKey Key, long Count)> Groups()
    {
        long[] values = new long[Widths.Length];
        for (int counter = 0; counter < _counters.Length; counter++)
        {
            int emptyCounters = _counters.AsSpan(counter).IndexOfAnyExcept(0);
            if (emptyCounters < 0)
                yield break;

            counter += emptyCounters;
            int cell = counter >> _turnBits;
            for (int field = Widths.Length - 1; field >= 0; field--)
            {
                int raised = cell & ((1 << Widths[field]) - 1);
                values[field] = raised == 0 ? SqlArithmetic.Missing : raised - 1;
                cell >>= Widths[field];
            }

            yield return (GroupKey.Of(values), _counters[counter]);
        }
    }

    private static int Raised(int value) => Math.Max(value, -1) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Raised(Vector<int> values) => Vector.Max(values, Vector<int>.AllBitsSet) + Vector<int>.One;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Tally(Span<long> counters, ReadOnlySpan<int> counterOf, ReadOnlySpan<ulong> chosen)
    {
        for (int word = 0; word < chosen.Length; word++)
        {
            ReadOnlySpan<int> some = counterOf[(word * 64)..];

            // Where most match, it is quicker to count all 64, four at a time, and then take back those that do not.
            bool takesAll = some.Length >= 64 && BitOperations.PopCount(chosen[word]) > 48;
            for (int index = 0; takesAll && index < 64; index += 4)
            {
                int first = some[index];
                int second = some[index + 1];
                int third = some[index + 2];
                int fourth = some[index + 3];
                counters[first]++;
                counters[second]++;
                counters[third]++;
                counters[fourth]++;
            }

            for (ulong rest = takesAll ? ~chosen[word] : chosen[word]; rest != 0; rest &= rest - 1)
                counters[some[BitOperations.TrailingZeroCount(rest)]] += takesAll ? -1 : 1;
        }
    }

    /// <summary>Puts a field's bits into the number of each puzzle's counter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mix(int[] column, int shift, bool isFirst)
    {
        if (_counterOf.Length != column.Length)
            _counterOf = new int[column.Length];

        Span<Vector<int>> values = Unpacked.Vectors<int>(column);
        Span<Vector<int>> counterOf = Unpacked.Vectors<int>(_counterOf)[..values.Length];
        Vector<int> turns = Vector<int>.Indices & new Vector<int>((1 << _turnBits) - 1);
        for (int at = 0; at < values.Length; at++)
            counterOf[at] = (isFirst ? turns : counterOf[at]) | (Raised(values[at]) << shift);
        for (int index = values.Length * Vector<int>.Count; index < column.Length; index++)
            _counterOf[index] = (isFirst ? 0 : _counterOf[index]) | (Raised(column[index]) << shift);
    }
}
