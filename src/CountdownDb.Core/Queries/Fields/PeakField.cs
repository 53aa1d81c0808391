using CountdownDb.Analysis;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>The largest number in the simplest solution.</summary>
internal sealed class PeakField()
    : StoredField("peak", CellKind.Integer, FieldCost.Analysed, AnalysisColumn.Peaks, puzzle => Cell.Big(puzzle.Peak))
{
    public override OptionInfo<NumberList> Criterion { get; } =
        RangeOption.Of("peak", "The largest number in the simplest solution", "Largest number on the way", "1000+");

    public override double UpperBound(Game game)
    {
        if (game.Rules.HasSquares)
            return double.PositiveInfinity;

        // No step does better than to multiply, once 1 has been added to each tile. Dividing by a fraction may do a little better.
        double bound = game.Rules.Fractions ? 1 << game.Size : 1;
        IEnumerable<int> ascending = game.Pool.Values.Zip(game.Pool.Copies, Enumerable.Repeat).SelectMany(copies => copies);
        foreach (int tile in ascending.TakeLast(game.Size))
            bound *= tile + 1;
        return bound;
    }

    protected override Message? WhyNotIn(Game game)
    {
        if (game.Size <= Limits.PeakTiles)
            return null;

        return $"The peak exists for up to {Limits.PeakTiles} tiles, so not in {game}: choose by {PuzzleFields.Operations.Criterion} instead.";
    }
}
