using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.EveryTarget;
using CountdownDb.Where;

namespace CountdownDb.Queries.Aggregating;

/// <summary>
/// Gives a cell of an array to every group that a few small fields could make. A group's cell is numbered by the bits of its values,
/// each raised by 1 so that 0 can stand for a missing one:
/// <code>
///   level 4, large 1     [ 101 | 010 ]     three bits for each, so cell 42
/// </code>
/// </summary>
/// <param name="widths">How many bits each field has.</param>
internal sealed class CellLayout(int[] widths)
{
    // Neighbouring puzzles are often in one group, and each addition to a cell must wait for the last. So while there are few
    // groups, each has several cells, which the puzzles take in turn.
    private const int FewBits = 8;
    private const int TurnBits = 2;

    private readonly int _turnBits = widths.Sum() <= FewBits ? TurnBits : 0;
    private int[] _cellOf = [];

    public int[] Widths => widths;

    public int CellCount => 1 << (widths.Sum() + _turnBits);

    /// <summary>Returns how many bits a column's values need.</summary>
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

    /// <summary>Returns the cell of each puzzle, which is valid until the next call.</summary>
    /// <param name="columns">The values of each field, in a whole number of vectors.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Locate(int[][] columns)
    {
        if (_cellOf.Length != columns[0].Length)
            _cellOf = new int[columns[0].Length];

        Span<Vector<int>> cellOf = Unpacked.Vectors<int>(_cellOf);
        cellOf.Fill(Vector<int>.Indices & new Vector<int>((1 << _turnBits) - 1));
        int shift = _turnBits;
        for (int field = 0; field < columns.Length; field++)
        {
            Span<Vector<int>> values = Unpacked.Vectors<int>(columns[field])[..cellOf.Length];
            for (int index = 0; index < values.Length; index++)
                cellOf[index] |= Raised(values[index]) << shift;

            shift += widths[field];
        }

        return _cellOf;
    }

    /// <summary>Returns the value that one field has in a cell.</summary>
    public long ValueIn(int cell, int field)
    {
        int shift = _turnBits;
        for (int earlier = 0; earlier < field; earlier++)
            shift += widths[earlier];

        int raised = (cell >> shift) & ((1 << widths[field]) - 1);
        return raised == 0 ? SqlArithmetic.Missing : raised - 1;
    }

    private static int Raised(int value) => Math.Max(value, -1) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Raised(Vector<int> values) => Vector.Max(values, Vector<int>.AllBitsSet) + Vector<int>.One;
}
