using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>How hard the method's multiplications are. Nothing stores the method, so each puzzle takes a search.</summary>
internal sealed class StrainField() : NumberField("strain", CellKind.Integer, FieldCost.Searched, puzzle => (long?)puzzle.Strain)
{
    public override OptionInfo<NumberList> Criterion { get; } =
        RangeOption.Of("strain", "How hard the method's multiplications are, from 0 for none to 4 for such as 67 × 43", "Multiplying") with
        {
            Choices = () =>
                [
                    ("", "any"),
                    ("0", "none"),
                    ("..1", "light at most, as in 75 × 8"),
                    ("..2", "moderate at most, as in 96 × 9"),
                    ("..3", "hard at most, as in 28 × 22"),
                    ("4", "gruelling, as in 67 × 43"),
                ],
        };

    public override double UpperBound(Game game) => Strain.Highest;

    public override bool TryReadColumn(SetResults results, Span<int> numbers) => false;

    protected override Message? WhyNotIn(Game game) =>
        game.HasAnalysis ? null : (Message)$"The strain is that of the method, and methods exist {Analyser.Scope}, so not in {game}.";
}
