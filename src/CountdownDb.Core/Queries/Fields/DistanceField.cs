using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>How far the nearest value is from the target.</summary>
internal sealed class DistanceField() : NumberField("distance", CellKind.Integer, FieldCost.Solved, puzzle => puzzle.Distance)
{
    public override OptionInfo<NumberList> Criterion { get; } =
        RangeOption.Of("distance", "How far the nearest value is from the target (0 unless given)", "Solvable") with
        {
            Choices = () => [("", "exactly"), ("1", "no, 1 away"), ("1..", "no"), ("0..", "either way")],
        };

    // A single tile is always an answer, unless the rules demand that more are used.
    public override double UpperBound(Game game) =>
        game.Rules.AllowsPadding ? Limits.Result : Math.Max(game.LastTarget, game.Pool.Values[^1]);

    // It is cheaper to learn that a target cannot be made than to find how close one can get.
    public override bool Matches(PuzzleRecord puzzle, NumberList values) =>
        values.Span == NumberRange.Only(0) ? puzzle.IsSolvable : values.Contains(puzzle.Distance);

    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen) =>
        results.Misses.Filter(SetResults.MissesAt(range), chosen);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryReadColumn(SetResults results, Span<int> numbers)
    {
        results.Misses.CopyTo(numbers);
        foreach (ref Vector<int> misses in Unpacked.Vectors(numbers))
            misses >>>= 1;
        foreach (ref int miss in Unpacked.Rest(numbers))
            miss >>>= 1;
        return true;
    }
}
