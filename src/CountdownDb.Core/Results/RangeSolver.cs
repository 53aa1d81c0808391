using System.Runtime.CompilerServices;
using CountdownDb.Sets;
using CountdownDb.Sweeping;
using CountdownDb.Sweeping.Vectors;

namespace CountdownDb.Results;

/// <summary>The nearest value and the fewest operations for every target in a range, for many sets, without squares.</summary>
internal sealed class RangeSolver(int firstTarget, int lastTarget, VectorPath? path = null, CancellationToken cancellation = default)
{
    // Nearly every nearest value lies this close to the range. With it, 100..999 just fits 1,024 bits.
    private const int Margin = 24;

    private readonly int _count = lastTarget - firstTarget + 1;
    private readonly List<(int Index, long Miss)> _misses = [];
    private ArraySegment<byte> _slab = [];
    private int _slabSize;

    public SetResults[] Solve(SetList sets)
    {
        SetResults[] results = new SetResults[sets.Count];
        _slabSize = (int)Math.Min(1 << 19, 2L * _count * sets.Count);
        List<int> open = Solve(sets, [.. Enumerable.Range(0, sets.Count)], Window.Covering(firstTarget - Margin, lastTarget + Margin), results);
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
            if (FillGaps(fewest, window, operations) is { } misses)
                results[places[set]] = new SetResults(sets.SetAt(set), firstTarget, _count, _count - _misses.Count, misses, new Column(operations, _count));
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
    private Column? FillGaps(ReadOnlySpan<byte> fewest, Window window, Span<byte> operations)
    {
        const int Far = int.MaxValue / 2;
        _misses.Clear();
        long widest = 0;
        for (int target = firstTarget; fewest[target..(lastTarget + 1)].IndexOf(Sweep.Unreached) is >= 0 and var skipped;)
        {
            target += skipped;
            int below = target - 1, above = target + 1;
            while (below >= window.Floor && fewest[below] == Sweep.Unreached)
                below--;
            while (above < window.Limit && fewest[above] == Sweep.Unreached)
                above++;
            (below, above) = (below < window.Floor ? -Far : below, above == window.Limit ? Far : above);

            for (; target < above && target <= lastTarget; target++)
            {
                int distance = Math.Min(target - below, above - target);
                if (target + distance >= window.Limit || (target - distance < window.Floor && window.Floor > 1))
                    return null;
                bool takeBelow = target - below == distance && (above - target > distance || fewest[below] <= fewest[above]);
                int nearest = takeBelow ? below : above;
                operations[target - firstTarget] = fewest[nearest];
                _misses.Add((target - firstTarget, SetResults.Miss(target, nearest)));
                widest |= _misses[^1].Miss;
            }
        }

        Column misses = new(Take(_count * Column.WidthFor(widest)), _count);
        foreach ((int index, long miss) in _misses)
            misses.Set(index, miss);
        return misses;
    }
}
