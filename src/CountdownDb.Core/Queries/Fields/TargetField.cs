using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>How many of the tiles are the target itself, which a condition writes as has(target).</summary>
internal sealed class CopiesOfTargetField()
    : NumberField("has(target)", CellKind.Integer, FieldCost.Free, puzzle => puzzle.Tiles.Span.Count(puzzle.Target))
{
    public override double UpperBound(Game game) => game.Size;

    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen)
    {
        if (!range.Contains(0))
        {
            base.FilterColumn(range, results, chosen);
            return;
        }

        // Every target that is no tile passes, so only the tiles need be looked at.
        foreach (int tile in results.Set.Span)
        {
            int index = tile - results.FirstTarget;
            if (index >= 0 && index < results.Count && !range.Contains(results.Set.Span.Count(tile)))
                Bits.Clear(chosen, index);
        }
    }

    public override bool TryReadColumn(SetResults results, Span<int> numbers)
    {
        numbers.Clear();
        foreach (int tile in results.Set.Span)
        {
            if (tile >= results.FirstTarget && tile - results.FirstTarget < numbers.Length)
                numbers[tile - results.FirstTarget]++;
        }

        return true;
    }
}

/// <summary>The number to make.</summary>
internal sealed class TargetField() : NumberField("target", CellKind.Integer, FieldCost.Free, puzzle => puzzle.Target)
{
    public override OptionInfo<NumberList> Criterion { get; } = RangeOption.Of("target", "The target", "Target", "101-999");

    public override double UpperBound(Game game) => game.LastTarget;

    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen) =>
        Bits.KeepRun(chosen, range.Min - results.FirstTarget, range.Max - results.FirstTarget);

    public override bool TryReadColumn(SetResults results, Span<int> numbers)
    {
        Unpacked.CountFrom(results.FirstTarget, numbers);
        return true;
    }
}
