using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.Notation;

namespace CountdownDb.OneTarget;

/// <summary>
/// Decides whether a node makes a value by going backward: for each value of a split's smaller side, it asks the
/// larger side for the one number that would complete each operation.
/// </summary>
/// <param name="leastPeak">Whether to search on for the lowest peak, once there is a solution.</param>
/// <param name="skipRepeats">Skip steps that a more lopsided split repeats. That keeps only shortest solutions, and not their peaks.</param>
internal sealed class BackwardSearch<T>(SearchGraph<T> graph, bool leastPeak, bool skipRepeats)
    where T : unmanaged, IBinaryInteger<T>
{
    private const int SmallestRemembering = 5;
    private const int MaxAnswers = 1 << 16;

    private readonly Operators _operators = graph.Operators;

    /// <summary>Returns the peak with which the node makes the value, or 0 if it cannot make it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Peak(SearchNode<T> node, T value)
    {
        if (value > node.Most)
            return T.Zero;
        if (node.Table is not { } table)
            return PeakUntabulated(node, value);
        ref Made<T> made = ref table.Find(value);
        return Unsafe.IsNullRef(ref made) ? T.Zero : made.Peak;
    }

    /// <summary>Returns the solution whose peak <see cref="Peak"/> gave.</summary>
    public Expression Explain(SearchNode<T> node, T value)
    {
        if (value == node.Tile)
            return Expression.Tile(UInt128.CreateTruncating(value));
        LastStep step = BestStep(node, value);
        if (step.Operation == Operation.Square)
            return Expression.Square(Explain(node.Roots!, step.One));
        (SearchNode<T> smaller, SearchNode<T> larger) = node.Splits[step.Split];
        return Expression.StepLargerFirst(step.Operation, Explain(larger, step.Other), Explain(smaller, step.One));
    }

    /// <summary>Returns the square root if it is a whole number, and otherwise 0.</summary>
    private static T WholeRoot(T value)
    {
        if (!IsSquareModulo64(value))
            return T.Zero;
        T root = T.CreateSaturating(Math.Sqrt(double.CreateTruncating(value)) + 0.5);
        if (value > T.CreateSaturating(1L << 52))
            root = (root + (value / root) + T.One) >> 1;
        return root * root == value ? root : T.Zero;

        // The constant has a bit for each remainder that a square can leave when it is divided by 64.
        static bool IsSquareModulo64(T value) => (0x0202_0212_0203_0213UL >> (int.CreateTruncating(value) & 63) & 1) != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T PeakUntabulated(SearchNode<T> node, T value)
    {
        if (graph.TableIfWorthwhile(node) is not null)
            return Peak(node, value);
        if (node.Size < SmallestRemembering)
            return BestStep(node, value).Peak;

        graph.Cancellation.ThrowIfCancellationRequested();
        ValueTable<T> answers = node.Answers ??= new ValueTable<T>();
        ref Made<T> known = ref answers.Find(value);
        if (!Unsafe.IsNullRef(ref known))
            return known.Peak;
        T peak = BestStep(node, value).Peak;
        if (answers.Count < MaxAnswers)
            answers.Offer(value, peak, LastSteps.None);
        return peak;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private LastStep BestStep(SearchNode<T> node, T value)
    {
        LastStep best = default;
        T goodEnough = leastPeak ? T.Max(value, node.LargestTile) : T.AllBitsSet;
        if (node.Roots is not null)
        {
            T root = WholeRoot(value);
            T peakOfRoot = root > T.One && root <= graph.LargestRoot ? Peak(node.Roots, root) : T.Zero;
            if (peakOfRoot != T.Zero)
                best = new LastStep(T.Max(peakOfRoot, value), Operation.Square, 0, root, root);
        }

        LastSteps skipped = skipRepeats ? LastSteps.Sum | LastSteps.Product : LastSteps.None;
        for (int split = 0; split < node.Splits.Length; split++)
        {
            (SearchNode<T> smaller, SearchNode<T> larger) = node.Splits[split];
            foreach (ref readonly Made<T> made in graph.Table(smaller).Entries)
            {
                T one = made.Value;
                bool hasSolution = best.Peak != T.Zero;
                if (hasSolution && best.Peak <= goodEnough)
                    return best;
                if (hasSolution && made.Peak >= best.Peak)
                    continue;

                T floor = T.Max(made.Peak, value);
                if ((made.Steps & skipped & LastSteps.Sum) == 0)
                {
                    if (one < value)
                        Try(ref best, larger, new LastStep(floor, Operation.Add, split, one, value - one));
                    else if (one > value)
                        Try(ref best, larger, new LastStep(floor, Operation.Subtract, split, one, one - value));
                    Try(ref best, larger, new LastStep(floor, Operation.Subtract, split, one, value + one));
                }

                bool isFactor = (made.Steps & skipped & LastSteps.Product) == 0 && !(skipRepeats && one == T.One);
                if (one > value || isFactor)
                {
                    T high = T.Max(one, value);
                    T low = T.Min(one, value);
                    T ratio = high / low;

                    // A 1 can be used up by either operation.
                    bool divides = one > value || (one == value && (_operators & Operators.Multiply) == 0);
                    if (ratio * low == high)
                        Try(ref best, larger, new LastStep(floor, divides ? Operation.Divide : Operation.Multiply, split, one, ratio));
                }

                if (isFactor)
                    Try(ref best, larger, new LastStep(floor, Operation.Divide, split, one, SearchNode<T>.Multiply(value, one)));
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Try(ref LastStep best, SearchNode<T> larger, LastStep step)
    {
        if ((_operators & Expression.RuleFor(step.Operation)) == 0)
            return;

        if (best.Peak != T.Zero && (!leastPeak || T.Max(step.Peak, step.Other) >= best.Peak))
            return;
        T peak = Peak(larger, step.Other);
        if (peak != T.Zero && (best.Peak == T.Zero || peak < best.Peak))
            best = step with { Peak = T.Max(peak, step.Peak) };
    }

    /// <summary>A last step: <c>One</c> comes from the split's smaller side and <c>Other</c> from its larger.</summary>
    private readonly record struct LastStep(T Peak, Operation Operation, int Split, T One, T Other);
}
