using CountdownDb.OneTarget;
using CountdownDb.ReachSweep;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.EveryTarget;

/// <summary>Solves every target of a range, for many sets. It sweeps where it can, and under other rules it searches.</summary>
internal static class EveryTargetSolver
{
    // With no more targets than this, searching for each is quicker than listing every value in the range.
    private const int FewTargets = 4;

    private static Task? _warming;

    /// <summary>
    /// Has the sweep compiled in the background. That takes a tenth of a second on its first use, since it is compiled for this
    /// processor.
    /// </summary>
    public static void WarmUp() =>
        _warming ??= Task.Run(() =>
            new Sweep(SetList.Of(TileSet.Of(1, 2, 3, 4, 5, 100), TileSet.Of(2, 3, 5, 7, 11, 97)), Window.Covering(1, 999)).Dispose()
        );

    /// <param name="everyOperation">Whether every target's operations are needed. With squares, they then take a search for each target.</param>
    public static SetResults[] Solve(
        SetList sets,
        NumberRange targets,
        SolveRules rules,
        bool everyOperation,
        CancellationToken cancellation
    )
    {
        int first = (int)targets.Min;
        int last = (int)targets.Max;
        if (!rules.HasSquares && !rules.IsVariant)
            return new NearestBySweep(first, last, cancellation: cancellation).Solve(sets, isKeptWhole: everyOperation);

        SetResults[] results = new SetResults[sets.Count];
        if (everyOperation || rules.IsVariant)
        {
            for (int set = 0; set < sets.Count; set++)
                results[set] = Searched(sets.SetAt(set), first, last, rules, cancellation);
        }
        else
        {
            new Reach(first, last, rules, cancellation).Visit(sets, (set, reached) =>
                results[set] = Distances(sets.SetAt(set), first, last, reached, rules, cancellation)
            );
        }

        return results;
    }

    // Solves a set by searching. A set that makes no number at all is given the nearest value 0.
    private static SetResults Searched(TileSet set, int first, int last, SolveRules rules, CancellationToken cancellation)
    {
        TargetSearch search = TargetSearch.For(set, rules, cancellation);
        (int Value, int Steps) Nearest(int target) =>
            search.NearestIfAny(target) is { } best ? ((int)best.Value, best.Operations) : default;

        long[] misses = new long[last - first + 1];
        long[] operations = new long[misses.Length];
        (int Value, int Steps)[]? values =
            rules.HasSquares || misses.Length <= FewTargets
                ? null
                :
                [
                    .. search
                        .ValuesBetween(first, last)
                        .Select(made => (made.Key, made.Value))
                        .Union([Nearest(first), Nearest(last)])
                        .Order(),
                ];
        for (int target = first, index = 0; target <= last; target++)
        {
            (int, int, int) Cost(int place) => (Math.Abs(values![place].Value - target), values[place].Steps, values[place].Value);
            while (index + 1 < values?.Length && Cost(index + 1).CompareTo(Cost(index)) < 0)
                index++;

            (int value, int steps) = values?[index] ?? Nearest(target);
            misses[target - first] = SetResults.Miss(target, value);
            operations[target - first] = steps;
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
            {
                solver ??= TargetSearch.For(set, rules, cancellation);
                distance = Math.Abs((int)solver.Nearest(target).Value - target);
            }

            misses[target - first] = 2L * distance;
        }

        return new SetResults(set, first, misses.Length, misses.AsSpan().Count(0), Column.Of(misses), null);
    }
}
