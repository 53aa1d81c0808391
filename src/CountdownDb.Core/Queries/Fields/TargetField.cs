using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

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
