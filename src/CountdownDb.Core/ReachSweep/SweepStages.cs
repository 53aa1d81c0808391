using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>Runs a sweep in order: the small subsets, then each shape of last step.</summary>
internal static unsafe class SweepStages<T, TKernel>
    where T : unmanaged, IBinaryInteger<T>
    where TKernel : IKernel<T>
{
    public static void Run(SweepPlan plan)
    {
        int size = plan.Lattice.Size;
        if (size == 1)
        {
            MarkBareTiles(plan);
        }
        else
        {
            SubsetTables<T, TKernel> tables = new(plan);
            MarkSmallSubsets(plan, tables);
            LargerSubsets completions = new(plan.Lattice, size - 1, plan.Arena);
            new LastTileStage<T, TKernel>(plan, tables, completions).Run();
            if (size >= 4)
                new LastPairStage<T, TKernel>(plan, tables, completions).Run();
            if (size >= 6)
                JoinWideSides(plan, tables);
        }

        if (plan.Squares > 0)
            SquareLastValues(plan);
    }

    private static void MarkBareTiles(SweepPlan plan)
    {
        for (int set = 0; set < plan.Lattice.Count(1); set++)
        {
            if (plan.Lattice.Tiles(1, set)[0] is var tile && tile < plan.Window.Limit)
                Marks<T, TKernel>.SetBit(plan.Bitmap(1, set), tile);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MarkSmallSubsets(SweepPlan plan, SubsetTables<T, TKernel> tables)
    {
        T limit = T.CreateTruncating(plan.Window.Limit);
        for (int size = 1; size <= plan.Lattice.Size - 2; size++)
        {
            for (int subset = 0; subset < plan.Lattice.Count(size); subset++)
            {
                ulong* bitmap = plan.Bitmap(size, subset);
                plan.Inherit<T, TKernel>(size, subset);
                ValueList<T> values = tables[size, subset].All.From(T.CreateTruncating(plan.FirstGap(bitmap)));
                for (T* value = values.Items; value < values.End && *value < limit; value++)
                    Marks<T, TKernel>.SetBit(bitmap, nint.CreateTruncating(*value));
            }
        }
    }

    /// <summary>Last steps with three tiles or more on each side. Nothing here is shared between sets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void JoinWideSides(SweepPlan plan, SubsetTables<T, TKernel> tables)
    {
        const int Batch = 1 << 12;
        int size = plan.Lattice.Size;
        Split[] splits = Split.All(size, 3);
        T limit = T.CreateTruncating(plan.Window.Limit);
        Candidates<T, TKernel> hits = new(plan.Arena);
        Marks<T, TKernel> marks = new(plan.Arena, plan.Window.Words);
        for (int set = 0; set < plan.Lattice.Count(size); set++)
        {
            T floor = T.CreateTruncating(plan.FirstGap(plan.Bitmap(size, set)));
            if (floor == limit)
                continue;
            uint twins = plan.Lattice.Twins(size, set);
            foreach (Split split in splits)
            {
                if (split.Repeats(twins))
                    continue;
                ref readonly SubsetValues<T> smaller = ref tables.Side(size, set, split.Smaller),
                    larger = ref tables.Side(size, set, split.Larger);
                hits.AddSteps(smaller, larger, split.IsBalanced, floor, limit);
                if (hits.Count > Batch)
                    NoteHits();
            }

            NoteHits();
            marks.MoveTo(plan.Bitmap(size, set));
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void NoteHits()
        {
            plan.Cancellation.ThrowIfCancellationRequested();
            ValueList<T> found = hits.Seal();
            marks.Note(found.Items, found.End);
            hits.Clear();
        }
    }

    private static void SquareLastValues(SweepPlan plan)
    {
        for (int set = 0; set < plan.Lattice.Count(plan.Lattice.Size); set++)
        {
            ulong* bitmap = plan.Bitmap(plan.Lattice.Size, set);
            for (int root = 2; root <= plan.Squares && root * root < plan.Window.Limit; root++)
            {
                if ((bitmap[root >> 6] >> root & 1) != 0)
                    Marks<T, TKernel>.SetBit(bitmap, root * root);
            }
        }
    }
}
