using System.Runtime.CompilerServices;
using CountdownDb.ReachSweep;
using CountdownDb.ReachSweep.Vectors;
using CountdownDb.Sets;

namespace CountdownDb.EveryTarget;

/// <summary>The nearest value and the fewest operations for every target in a range, for many sets, without squares.</summary>
internal sealed class NearestBySweep(int firstTarget, int lastTarget, VectorPath? path = null, CancellationToken cancellation = default)
{
    // Nearly every nearest value lies this close to the range. With it, 100..999 just fits 1,024 bits.
    private const int Margin = 24;

    private readonly int _count = lastTarget - firstTarget + 1;
    private readonly (int Index, int Miss)[] _misses = new (int, int)[lastTarget - firstTarget + 1];
    private int _missCount;
    private ArraySegment<byte> _slab = [];
    private int _slabSize;

    public SetResults[] Solve(SetList sets)
    {
        SetResults[] results = new SetResults[sets.Count];
        _slabSize = (int)Math.Min(1 << 19, 2L * _count * sets.Count);
        List<int> open = Solve(
            sets,
            [.. Enumerable.Range(0, sets.Count)],
            Window.Covering(firstTarget - Margin, lastTarget + Margin),
            results
        );
        if (open.Count > 0)
        {
            // The lowest tile is always within reach, so nothing beyond it or twice the target can be nearest.
            int highest = Math.Max(2 * lastTarget, open.Max(set => sets[set][0]));
            open = Solve(sets.Pick(open), open, Window.Covering(1, highest), results);
        }

        return open.Count == 0 ? results : throw new InvalidOperationException("A nearest value lies outside the widest window.");
    }

    /// <summary>Returns the places of the sets that have a nearest value which this window cannot prove.</summary>
    private List<int> Solve(SetList sets, List<int> places, Window window, SetResults[] results)
    {
        using Sweep sweep = new(sets, window, path: path, cancellation: cancellation);
        byte[] fewest = new byte[window.Limit];
        List<int> open = [];
        for (int set = 0; set < sets.Count; set++)
        {
            sweep.FewestOperations(set, fewest);
            ArraySegment<byte> operations = Take(_count);
            fewest.AsSpan(firstTarget, _count).CopyTo(operations);
            if (FillGaps(sweep.Reached(set), fewest, window, operations) is { } misses)
                results[places[set]] = new SetResults(
                    sets.SetAt(set),
                    firstTarget,
                    _count,
                    _count - _missCount,
                    misses,
                    new Column(operations, _count)
                );
            else
                open.Add(places[set]);
        }

        return open;
    }

    /// <summary>Columns are cut from slabs too large for the collector to move. Moving them took longer than solving.</summary>
    private ArraySegment<byte> Take(int bytes)
    {
        if (_slab.Count < bytes)
            _slab = new byte[Math.Max(bytes, _slabSize)];
        ArraySegment<byte> taken = _slab[..bytes];
        _slab = _slab[bytes..];
        return taken;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Column? FillGaps(ReadOnlySpan<ulong> reached, ReadOnlySpan<byte> fewest, Window window, Span<byte> operations)
    {
        const int Far = int.MaxValue / 2;
        Span<(int Index, int Miss)> found = _misses;
        int count = 0,
            widest = 0,
            floor = window.Floor > 1 ? window.Floor : -Far;
        for (int target = Bits.NextClear(reached, firstTarget); target <= lastTarget; target = Bits.NextClear(reached, target))
        {
            int below = target - 1,
                above = Bits.Next(reached, target);
            while (below >= window.Floor && !Bits.Has(reached, below))
                below--;
            (below, above) = (below < window.Floor ? -Far : below, above < 0 ? Far : above);
            (byte belowSteps, byte aboveSteps) = (fewest[Math.Max(below, 0)], fewest[Math.Min(above, window.Limit - 1)]);

            // Doubled distances, with the tie-break in the low bit: fewer operations first, then the lower value.
            for (int tie = belowSteps > aboveSteps ? 1 : 0; target < above && target <= lastTarget; target++)
            {
                int distance = Math.Min(target - below, above - target),
                    isAbove = (2L * (target - below)) + tie > 2L * (above - target) ? 1 : 0;
                if (target + distance >= window.Limit || target - distance < floor)
                    return null;
                operations[target - firstTarget] = isAbove == 1 ? aboveSteps : belowSteps;
                found[count++] = (target - firstTarget, (2 * distance) + isAbove);
                widest |= 2 * distance;
            }
        }

        _missCount = count;
        Column misses = new(Take(_count * Column.WidthFor(widest)), _count);
        misses.Set(found[..count]);
        return misses;
    }
}
