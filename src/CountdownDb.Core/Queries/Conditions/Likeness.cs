using CountdownDb.EveryTarget;
using CountdownDb.Notation;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Conditions;

/// <summary>Holds if a puzzle has other tiles than a model puzzle, a method of the same shape, and nearly the same difficulty.</summary>
internal sealed class Likeness : Condition
{
    private const int MaxDifference = 10;

    private readonly TileSet _modelTiles;
    private readonly Expression _method;
    private readonly string? _shape;
    private readonly NumberRange _difficulties;
    private readonly ShapeValues _shapeValues;

    public Likeness(PuzzleRecord model)
    {
        if (model is not { Analysis: { } analysis, Difficulty: { } difficulty })
            throw new ArgumentException("The model puzzle must be rated.", nameof(model));

        _modelTiles = model.Tiles;
        _shape = model.Shape;
        _method = analysis.Method.Expression;
        _shapeValues = new ShapeValues(_method);
        _difficulties = new NumberRange(Math.Max(0, difficulty - MaxDifference), difficulty + MaxDifference);
    }

    public override IEnumerable<PuzzleField> Fields => [PuzzleFields.Difficulty, PuzzleFields.Shape];

    /// <summary>The part of the condition that a set's columns can decide.</summary>
    public Condition OnDifficulty => new InRange(PuzzleFields.Difficulty, _difficulties);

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

    /// <summary>Leaves exactly the targets that match. It asks about them all in one pass, which takes little longer than a search for one.</summary>
    /// <param name="set">A set that has its results and its analysis.</param>
    public void Choose(SetFacts set, Span<ulong> chosen)
    {
        SetResults results = set.Results!;
        FilterColumn(results, chosen);
        List<int> indexes = [];
        for (int index = Bits.Next(chosen, 0); index >= 0; index = Bits.Next(chosen, index + 1))
            indexes.Add(index);

        if (indexes.Count == 0)
            return;

        bool?[] answers = set.Model.HaveShapeOf(_method, set.Tiles, set.Rules, indexes.ConvertAll(results.Nearest), set.Cancellation);
        foreach ((int index, bool? hasShape) in indexes.Zip(answers))
        {
            if (!(hasShape ?? Holds(new PuzzleRecord(set, results.FirstTarget + index))))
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
