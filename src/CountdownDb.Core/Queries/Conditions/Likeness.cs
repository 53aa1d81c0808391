using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Conditions;

/// <summary>Holds if a puzzle has other tiles than a model puzzle, a method of the same shape, and nearly the same difficulty.</summary>
internal sealed class Likeness : Condition
{
    private const int MaxDifference = 10;

    private readonly TileSet _modelTiles;
    private readonly string? _shape;
    private readonly NumberRange _difficulties;
    private readonly ShapeValues _shapeValues;

    public Likeness(PuzzleRecord model)
    {
        if (model is not { Analysis: { } analysis, Difficulty: { } difficulty })
            throw new ArgumentException("The model puzzle must be rated.", nameof(model));

        _modelTiles = model.Tiles;
        _shape = model.Shape;
        _shapeValues = new ShapeValues(analysis.Method.Expression);
        _difficulties = new NumberRange(Math.Max(0, difficulty - MaxDifference), difficulty + MaxDifference);
    }

    public override IEnumerable<PuzzleField> Fields => [PuzzleFields.Difficulty, PuzzleFields.Shape];

    public override bool Holds(PuzzleRecord puzzle) =>
        !puzzle.Tiles.Equals(_modelTiles) && puzzle.Shape == _shape && HasLikeDifficulty(puzzle);

    /// <summary>Leaves the targets that have some solution of the shape. It takes a search to learn whether that one is their method.</summary>
    public override void FilterColumn(SetResults results, Span<ulong> chosen)
    {
        PuzzleFields.Difficulty.FilterColumn(_difficulties, results, chosen);
        if (results.Set.Equals(_modelTiles))
            chosen.Clear();
        if (!Bits.Any(chosen))
            return;

        HashSet<long> values = _shapeValues.With(results.Set);
        for (int index = Bits.Next(chosen, 0); index >= 0; index = Bits.Next(chosen, index + 1))
        {
            if (!values.Contains(results.Nearest(index)))
                Bits.Clear(chosen, index);
        }
    }

    public override bool RulesOut(PuzzleRecord puzzle)
    {
        bool isDifficultyKnown = puzzle.Set.Results?.Analysis is not null;
        return puzzle.Tiles.Equals(_modelTiles)
            || (isDifficultyKnown && !HasLikeDifficulty(puzzle))
            || !_shapeValues.With(puzzle.Tiles).Contains(puzzle.Nearest);
    }

    private bool HasLikeDifficulty(PuzzleRecord puzzle) => puzzle.Difficulty is { } difficulty && _difficulties.Contains(difficulty);
}
