using System.Numerics;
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

    // Stands for a miss by two or more, until it is measured.
    private const byte Unmeasured = byte.MaxValue;

    private readonly int _count = lastTarget - firstTarget + 1;
    private readonly byte[] _operations = new byte[lastTarget - firstTarget + 1 + Vector<byte>.Count];
    private readonly byte[] _misses = new byte[lastTarget - firstTarget + 1 + Vector<byte>.Count];

    // Holds each miss that does not fit a byte, at its target's index, with 0 elsewhere. Most games never need it.
    private int[]? _wideMisses;
    private bool _hasWideMisses;

    /// <param name="isKeptWhole">Whether all the results will be kept, and freed, together.</param>
    public SetResults[] Solve(SetList sets, bool isKeptWhole = true)
    {
        SetResults[] results = new SetResults[sets.Count];
        Slabs slabs = new(2L * _count * sets.Count, isKeptWhole);
        List<int> open = Solve(
            sets,
            [.. Enumerable.Range(0, sets.Count)],
            Window.Covering(firstTarget - Margin, lastTarget + Margin),
            results,
            slabs
        );
        if (open.Count > 0)
        {
            // The lowest tile is always within reach, so nothing beyond it or twice the target can be nearest.
            int highest = Math.Max(2 * lastTarget, open.Max(set => sets[set][0]));
            open = Solve(sets.Pick(open), open, Window.Covering(1, highest), results, slabs);
        }

        if (open.Count != 0)
            throw new InvalidOperationException("A nearest value lies outside the widest window.");

        return results;
    }

    /// <summary>Solves the sets in one window. Returns the indexes of those that have a nearest value which may lie outside it.</summary>
    private List<int> Solve(SetList sets, List<int> places, Window window, SetResults[] results, Slabs slabs)
    {
        using Sweep sweep = new(sets, window, path: path, cancellation: cancellation);
        byte[] fewest = new byte[window.Limit + Vector<byte>.Count];
        ulong[] range = Bits.Run(window.Words, firstTarget, lastTarget);
        List<int> open = [];
        for (int set = 0; set < sets.Count; set++)
        {
            sweep.FewestOperations(set, fewest);
            FillNear(fewest, (byte)sets.Size);
            if (!FillFar(sweep.Reached(set), fewest, window))
            {
                open.Add(places[set]);
                continue;
            }

            results[places[set]] = new SetResults(
                sets.SetAt(set),
                firstTarget,
                _count,
                Bits.CountShared(sweep.Reached(set), range),
                _hasWideMisses ? WideMisses() : new Column(slabs.Copy(_misses.AsSpan(0, _count)), _count),
                new Column(slabs.Copy(_operations.AsSpan(0, _count)), _count)
            );
        }

        return open;
    }

    /// <summary>Fills in the targets that are reached or missed by one, which is nearly all of them, a vector at a time.</summary>
    /// <param name="never">The number of operations that marks a value which cannot be made.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillNear(Span<byte> fewest, byte never)
    {
        fewest[0] = never;
        Vector<byte> unmade = new(never);
        Vector<byte> missBelow = new((byte)SetResults.Miss(target: 1, nearest: 0));
        for (int index = 0; index < _count; index += Vector<byte>.Count)
        {
            int target = firstTarget + index;
            Vector<byte> own = new(fewest[target..]);
            Vector<byte> below = new(fewest[(target - 1)..]);
            Vector<byte> above = new(fewest[(target + 1)..]);
            Vector<byte> beside = Vector.Min(below, above);
            Vector<byte> isMiss = Vector.Equals(own, unmade);

            // A comparison gives all ones, which is -1 and also Unmeasured.
            Vector.ConditionalSelect(isMiss, beside, own).CopyTo(_operations, index);
            (isMiss & ((missBelow - Vector.LessThan(above, below)) | Vector.Equals(beside, unmade))).CopyTo(_misses, index);
        }
    }

    /// <summary>Fills in the other misses, a gap at a time. Returns false if a nearest value may lie outside the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FillFar(ReadOnlySpan<ulong> reached, ReadOnlySpan<byte> fewest, Window window)
    {
        const int Far = int.MaxValue / 2;
        Span<byte> misses = _misses.AsSpan(0, _count);
        int floor = window.Floor > 1 ? window.Floor : -Far;
        if (_hasWideMisses)
            Array.Clear(_wideMisses!);

        _hasWideMisses = false;
        int index = 0;
        while (misses[index..].IndexOf(Unmeasured) is >= 0 and var skipped)
        {
            index += skipped;
            int below = firstTarget + index - 1;
            int above = Bits.Next(reached, firstTarget + index);
            while (below >= window.Floor && !Bits.Has(reached, below))
                below--;
            if (below < window.Floor)
                below = -Far;
            if (above < 0)
                above = Far;
            byte belowSteps = fewest[Math.Max(below, 0)];
            byte aboveSteps = fewest[Math.Min(above, window.Limit - 1)];

            // Doubled distances, with the tie-break in the low bit: fewer operations first, then the lower value.
            for (int tie = belowSteps > aboveSteps ? 1 : 0; index < misses.Length && misses[index] == Unmeasured; index++)
            {
                int target = firstTarget + index;
                int distance = Math.Min(target - below, above - target);
                int isAbove = (2L * (target - below)) + tie > 2L * (above - target) ? 1 : 0;
                int miss = (2 * distance) + isAbove;
                if (target + distance >= window.Limit || target - distance < floor)
                    return false;
                _operations[index] = isAbove == 1 ? aboveSteps : belowSteps;
                misses[index] = (byte)miss;
                if (miss > byte.MaxValue)
                {
                    _wideMisses ??= new int[_count];
                    _wideMisses[index] = miss;
                    _hasWideMisses = true;
                }
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Column WideMisses()
    {
        int[] misses = _wideMisses!;
        for (int index = 0; index < misses.Length; index++)
            misses[index] = Math.Max(misses[index], _misses[index]);

        return Column.Of<int>(misses);
    }
}
