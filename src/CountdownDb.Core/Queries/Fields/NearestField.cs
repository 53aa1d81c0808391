using System.Runtime.CompilerServices;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>The target if it can be made, and otherwise the closest value that can.</summary>
internal sealed class NearestField() : NumberField("nearest", CellKind.Integer, FieldCost.Solved, puzzle => puzzle.Nearest)
{
    public override double UpperBound(Game game) => game.LastTarget + PuzzleFields.Distance.UpperBound(game);

    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen)
    {
        // The nearest value never falls as the target rises, so the targets whose value lies in a range are one run.
        if (KnowsSideOfMisses(results))
            Bits.KeepRun(chosen, FirstIndexAbove(results, range.Min - 1), FirstIndexAbove(results, range.Max) - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryReadColumn(SetResults results, Span<int> numbers)
    {
        results.Misses.CopyTo(numbers);
        for (int index = 0; index < numbers.Length; index++)
        {
            // The lowest bit of a miss gives its side. A branch on that bit could not be predicted, so it becomes -1 or 1.
            int distance = numbers[index] >>> 1;
            int direction = ((numbers[index] & 1) * 2) - 1;
            numbers[index] = results.FirstTarget + index + (distance * direction);
        }

        return KnowsSideOfMisses(results);
    }

    /// <summary>Results that were found without their operations do not say whether a miss is above or below its target.</summary>
    private static bool KnowsSideOfMisses(SetResults results) => results.Operations is not null;

    /// <summary>Finds, by binary search, the first target whose nearest value is above the given one.</summary>
    private static int FirstIndexAbove(SetResults results, long value)
    {
        int first = 0;
        int end = results.Count;
        while (first < end)
        {
            int middle = (first + end) / 2;
            if (results.Nearest(middle) > value)
                end = middle;
            else
                first = middle + 1;
        }

        return first;
    }
}
