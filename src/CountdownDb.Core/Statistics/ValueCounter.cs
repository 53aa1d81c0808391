using System.Runtime.CompilerServices;
using CountdownDb.ReachSweep;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Statistics;

/// <summary>How many different values each set makes, with no bound on their size. Subsets are shared within a list.</summary>
internal sealed class ValueCounter
{
    private const int MaxTiles = 7;

    // Most values are low, and a bitmap for those stays in the cache.
    private const int LowValues = 1 << 20;

    private readonly ulong[] _low = new ulong[LowValues / 64];
    private readonly HashSet<ulong> _high = [];
    private readonly List<ulong> _found = [];

    /// <summary>
    /// Whether a game's values can be counted. With squares there is no end to them, and with more tiles there are too many to hold.
    /// </summary>
    public static bool Covers(Game game) =>
        game is { IsPlain: true, Size: <= MaxTiles }
        && game.Pool.Values.Zip(game.Pool.Copies, Enumerable.Repeat)
            .SelectMany(copies => copies)
            .TakeLast(game.Size)
            .Aggregate(1.0, (max, tile) => max * Math.Max(2, tile)) < long.MaxValue;

    public int[] Count(SetList sets, CancellationToken cancellation)
    {
        using Arena arena = new();
        SubsetLattice lattice = new(sets, arena);
        ulong[][][] values = new ulong[sets.Size][][];
        int[] counts = new int[sets.Count];
        for (int size = 1; size <= sets.Size; size++)
        {
            Split[] splits = Split.All(size, 1);
            ulong[][] level = new ulong[lattice.Count(size)][];
            for (int subset = 0; subset < level.Length; subset++)
            {
                cancellation.ThrowIfCancellationRequested();
                Gather(lattice, size, subset, splits, values);
                if (size < sets.Size)
                    level[subset] = [.. _found];
                else
                    counts[subset] = _found.Count;
            }

            if (size < sets.Size)
                values[size] = level;
        }

        return counts;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(SubsetLattice lattice, int size, int subset, Split[] splits, ulong[][][] values)
    {
        foreach (ulong value in _found)
            _low[(value & (LowValues - 1)) >> 6] = 0;
        _high.Clear();
        _found.Clear();
        foreach (ushort tile in lattice.Tiles(size, subset))
            Add(tile);
        uint twins = lattice.Twins(size, subset);
        foreach (Split split in splits)
        {
            if (split.Repeats(twins))
                continue;
            ulong[] ones = values[split.SmallerSize][lattice.InnerSubset(size, subset, split.Smaller)];
            foreach (ulong other in values[split.LargerSize][lattice.InnerSubset(size, subset, split.Larger)])
            {
                Add(other);
                foreach (ulong one in ones)
                {
                    ulong high = Math.Max(one, other);
                    ulong low = Math.Min(one, other);
                    ulong quotient = high / low;
                    Add(high + low);
                    Add(high * low);
                    Add(high == low ? 1 : high - low);
                    if (quotient * low == high)
                        Add(quotient);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(ulong value)
    {
        if (value >= LowValues)
        {
            if (_high.Add(value))
                _found.Add(value);
        }
        else if ((_low[value >> 6] >> (int)value & 1) == 0)
        {
            _low[value >> 6] |= 1UL << (int)value;
            _found.Add(value);
        }
    }
}
