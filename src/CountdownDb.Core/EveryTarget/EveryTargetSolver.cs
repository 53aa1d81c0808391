using CountdownDb.Notation;
using CountdownDb.OneTarget;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.EveryTarget;

/// <summary>The door to whole ranges: each target's result for many sets. It sweeps where it can, and with squares searches too.</summary>
internal static class EveryTargetSolver
{
    /// <param name="everyOperation">With squares, also count the operations, which takes a search for each target.</param>
    public static SetResults[] Solve(SetList sets, NumberRange targets, long squares, bool everyOperation, CancellationToken cancellation)
    {
        int first = (int)targets.Min,
            last = (int)targets.Max;
        if (squares == 0)
            return new NearestBySweep(first, last, cancellation: cancellation).Solve(sets);

        SetResults[] results = new SetResults[sets.Count];
        SolveRules rules = new() { Squares = squares };
        if (everyOperation)
        {
            for (int set = 0; set < sets.Count; set++)
                results[set] = TargetByTarget(sets.SetAt(set), first, last, rules, cancellation);
        }
        else
        {
            new Reach(first, last, squares, cancellation).Visit(sets, (set, reached) =>
                results[set] = Distances(sets.SetAt(set), first, last, reached, rules, cancellation)
            );
        }

        return results;
    }

    private static SetResults TargetByTarget(TileSet set, int first, int last, SolveRules rules, CancellationToken cancellation)
    {
        TargetSearch solver = TargetSearch.For(set, rules, cancellation);
        long[] misses = new long[last - first + 1],
            operations = new long[misses.Length];
        for (int target = first; target <= last; target++)
        {
            Expression best = solver.Nearest(target);
            (misses[target - first], operations[target - first]) = (SetResults.Miss(target, (int)best.Value), best.Operations);
        }

        return new SetResults(set, first, misses.Length, misses.AsSpan().Count(0), Column.Of(misses), Column.Of(operations));
    }

    private static SetResults Distances(
        TileSet set,
        int first,
        int last,
        ReadOnlySpan<ulong> reached,
        SolveRules rules,
        CancellationToken cancellation
    )
    {
        TargetSearch? solver = null;
        long[] misses = new long[last - first + 1];
        for (int target = first; target <= last; target++)
        {
            int distance = 0;
            while (
                distance <= Scoring.FarthestScoring
                && !Bits.Has(reached, target + distance)
                && !(distance < target && Bits.Has(reached, target - distance))
            )
                distance++;
            if (distance > Scoring.FarthestScoring)
                distance = Math.Abs((int)(solver ??= TargetSearch.For(set, rules, cancellation)).Nearest(target).Value - target);
            misses[target - first] = 2L * distance;
        }

        return new SetResults(set, first, misses.Length, misses.AsSpan().Count(0), Column.Of(misses), null);
    }
}
