using CountdownDb.EveryTarget;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>The fewest operations that make the nearest value.</summary>
internal sealed class OperationsField() : NumberField("operations", CellKind.Integer, FieldCost.Solved, puzzle => puzzle.Operations)
{
    public override OptionInfo<NumberList> Criterion { get; } =
        RangeOption.Of("ops", "The fewest operations", "Steps needed") with
        {
            Choices = () => RangeOption.Choices("..2", "3", "4", "5", "3..", "4..", "5.."),
        };

    // Squaring is an operation that uses up no tile.
    public override double UpperBound(Game game) => game.Rules.HasSquares ? byte.MaxValue : game.Size - 1;

    public override bool RulesOut(PuzzleRecord puzzle, NumberList values) => puzzle.PlainlyTakesFewerThan(values.Span.Min);

    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen) =>
        results.Operations?.Filter(range, chosen);

    public override bool TryReadColumn(SetResults results, Span<int> numbers) => TryCopy(results.Operations, numbers);
}
