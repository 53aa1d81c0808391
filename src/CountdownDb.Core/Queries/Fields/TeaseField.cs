using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>How much easier the easier number beside the target is.</summary>
internal sealed class TeaseField() : NumberField("tease", CellKind.Integer, FieldCost.Rated, puzzle => (long?)puzzle.Tease)
{
    public override OptionInfo<NumberList> Criterion { get; } =
        RangeOption.Of("tease", "How much easier the easier number beside the target is, 0 to 100", "One away is easier by", "50+");

    public override double UpperBound(Game game) => DifficultyModel.Hardest;

    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen) =>
        AnalysisColumn.Neighbours.In(results)?.Filter(Neighbours.WithTease(range), chosen);

    public override bool TryReadColumn(SetResults results, Span<int> numbers)
    {
        if (!TryCopy(AnalysisColumn.Neighbours.In(results), numbers))
            return false;

        foreach (ref int number in numbers)
            number = Neighbours.Tease(number);
        return true;
    }
}
