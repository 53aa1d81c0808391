using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Census;

/// <summary>Counts a block of sets straight from their bitmaps.</summary>
internal sealed class CensusCounter
{
    private readonly Game _game;
    private readonly NumberList _countedSolvable;
    private readonly bool _nearestInRange;
    private readonly NumberList _markedSolvable;
    private readonly ulong[] _marks;
    private readonly ulong[] _targetBits;
    private readonly ulong[] _near;

    private CensusCounter(Game game, NumberList solvable, NumberList marked, bool nearestInRange, int sets, int words)
    {
        _game = game;
        _countedSolvable = solvable;
        _markedSolvable = marked;
        _nearestInRange = nearestInRange;
        _marks = new ulong[(sets + 63) / 64];
        _targetBits = Bits.Run(words, game.FirstTarget, game.LastTarget);
        _near = new ulong[_targetBits.Length + 1];
        Totals = new CensusTotals(game.TargetCount, game.FirstTarget);
    }

    private CensusTotals Totals { get; }

    /// <summary>Sweeps blocks together, and gives each one's totals and a bit for each of its sets.</summary>
    /// <param name="solvable">Only sets that reach this many targets are counted.</param>
    /// <param name="marked">A set's bit says whether it reaches this many.</param>
    /// <param name="nearestInRange">Whether a distance is measured to the nearest value that is itself a target.</param>
    public static (CensusTotals Totals, ulong[] Marks)[] Count(
        Game game,
        SetList[] blocks,
        NumberList solvable,
        NumberList marked,
        bool nearestInRange,
        CancellationToken cancellation
    )
    {
        Reach reach = new(game.FirstTarget, game.LastTarget, game.Rules, cancellation);
        CensusCounter[] counters = Array.ConvertAll(blocks, block => new CensusCounter(
            game,
            solvable,
            marked,
            nearestInRange,
            block.Count,
            reach.Window.Words
        ));
        reach.Visit(SetList.Joined(blocks), [MethodImpl(MethodImplOptions.AggressiveOptimization)] (set, reached) =>
        {
            // The sets are numbered through all the blocks, so this finds the block and the place in it.
            int block = 0;
            while (set >= blocks[block].Count)
            {
                set -= blocks[block].Count;
                block++;
            }

            counters[block].Add(set, reached);
        });
        return Array.ConvertAll(counters, counter => (counter.Totals, counter._marks));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(int set, ReadOnlySpan<ulong> reached)
    {
        int solvable = Bits.CountShared(reached, _targetBits);
        if (_markedSolvable.Contains(solvable))
            Bits.Set(_marks, set);
        if (!_countedSolvable.Contains(solvable))
            return;

        Totals.Perfect += solvable == _game.TargetCount ? 1 : 0;
        Totals.SolvableSquared += (long)solvable * solvable;
        AddDistances(reached, solvable);
        Totals.Targets.Add(reached);
        Totals.Sets++;
    }

    /// <summary>Counts the targets at each distance. It widens the reached values by one on each side, again and again, and the targets that a widening first covers are at that distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddDistances(ReadOnlySpan<ulong> reached, int covered)
    {
        Span<long> distances = Totals.Distances;
        Span<ulong> near = _near;
        ReadOnlySpan<ulong> range = _targetBits;
        distances[0] += covered;
        for (int word = 0; word < range.Length; word++)
            near[word] = _nearestInRange ? reached[word] & range[word] : reached[word];
        for (int distance = 1; distance <= Scoring.FarthestScoring && covered < _game.TargetCount; distance++)
        {
            int nowCovered = 0;
            ulong previousWord = 0;
            for (int word = 0; word < range.Length; word++)
            {
                ulong bits = near[word];
                ulong widened = bits | (bits << 1) | (bits >> 1) | (previousWord >> 63) | (near[word + 1] << 63);
                near[word] = widened;
                previousWord = bits;
                nowCovered += BitOperations.PopCount(widened & range[word]);
            }

            distances[distance] += nowCovered - covered;
            covered = nowCovered;
        }

        distances[^1] += _game.TargetCount - covered;
    }
}
