using CountdownDb.OneTarget;
using CountdownDb.ReachSweep;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.EveryTarget;

/// <summary>Receives a bitmap of the values that a set makes.</summary>
internal delegate void ReachVisitor(int set, ReadOnlySpan<ulong> reached);

/// <summary>
/// Finds which targets each set reaches, under any rules. The bitmap is exact within the range, and far enough outside it to tell a
/// miss by ten or less.
/// </summary>
internal sealed class Reach(int firstTarget, int lastTarget, SolveRules rules, CancellationToken cancellation)
{
    // With squares, a low limit on what may be squared settles most sets. Each rung raises the limit for the sets that are left, in
    // batches that fit in memory.
    private static readonly (long Squares, int Batch)[] Rungs = [(4, 16_384), (12, 2_048), (40, 256), (200, 32), (45_000, 4)];

    // Fewer open targets than this are cheaper to search for one by one than to sweep at the next rung.
    private const int FewTargets = 8;

    public Window Window { get; } = Window.Covering(firstTarget - Scoring.FarthestScoring, lastTarget + Scoring.FarthestScoring);

    /// <summary>Visits every set once, in no fixed order.</summary>
    public void Visit(SetList sets, ReachVisitor visit)
    {
        if (rules.IsVariant)
            VisitBySearch(sets, visit);
        else if (rules.HasSquares)
            VisitWithSquares(sets, visit);
        else
            VisitBySweep(sets, visit);
    }

    private void VisitBySearch(SetList sets, ReachVisitor visit)
    {
        ulong[] reached = new ulong[Window.Words];
        int low = Math.Max(1, firstTarget - Scoring.FarthestScoring);
        int high = lastTarget + Scoring.FarthestScoring;
        for (int set = 0; set < sets.Count; set++)
        {
            Array.Clear(reached);
            if (rules.HasSquares)
                SearchTheRest(sets.SetAt(set), reached);
            else
                foreach (int value in TargetSearch.For(sets.SetAt(set), rules, cancellation).ValuesBetween(low, high).Keys)
                    Bits.Set(reached, value);

            visit(set, reached);
        }
    }

    private void VisitBySweep(SetList sets, ReachVisitor visit)
    {
        using Sweep sweep = new(sets, Window, cancellation: cancellation);
        for (int set = 0; set < sets.Count; set++)
            visit(set, sweep.Reached(set));
    }

    private void VisitWithSquares(SetList sets, ReachVisitor visit)
    {
        long squares = rules.Squares;
        ulong[] range = Bits.Run(Window.Words, firstTarget, lastTarget);
        List<int> open = [.. Enumerable.Range(0, sets.Count)];
        for (int rung = 0; open.Count > 0; rung++)
        {
            long limit = Math.Min(squares, Rungs[rung].Squares);
            List<int> stillOpen = [];
            foreach (int[] batch in open.Chunk(Math.Max(1, Rungs[rung].Batch >> (4 * Math.Max(0, sets.Size - 6)))))
            {
                using Sweep sweep = new(sets.Pick(batch), Window, limit, narrow: true, cancellation: cancellation);
                for (int index = 0; index < batch.Length; index++)
                {
                    Span<ulong> reached = sweep.Reached(index);
                    int missing = lastTarget - firstTarget + 1 - Bits.CountShared(reached, range);
                    if (missing > 0 && !(limit == squares && sweep.IsExact))
                    {
                        bool nextRungIsCheap = rung + 2 < Rungs.Length;
                        if (limit < squares && rung + 1 < Rungs.Length && (nextRungIsCheap || missing >= FewTargets))
                        {
                            stillOpen.Add(batch[index]);
                            continue;
                        }

                        SearchTheRest(sets.SetAt(batch[index]), reached);
                    }

                    visit(batch[index], reached);
                }
            }

            open = stillOpen;
        }
    }

    private void SearchTheRest(TileSet set, Span<ulong> reached)
    {
        TargetSearch solver = TargetSearch.For(set, rules, cancellation);
        HashSet<int> searched = [];
        for (int target = firstTarget; target <= lastTarget; target++)
        {
            for (int distance = 0; distance <= Scoring.FarthestScoring; distance++)
            {
                // Both sides are searched even when the first is found.
                if (Has(reached, target - distance) | Has(reached, target + distance))
                    break;
            }
        }

        bool Has(Span<ulong> bits, int value)
        {
            if (value > 0 && !Bits.Has(bits, value) && searched.Add(value) && solver.Reaches(value))
                Bits.Set(bits, value);
            return value > 0 && Bits.Has(bits, value);
        }
    }
}
