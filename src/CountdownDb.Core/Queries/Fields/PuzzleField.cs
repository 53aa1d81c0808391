using CountdownDb.Analysis;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>
/// A field of a puzzle. One of this class itself can only be shown. Each kind below it can do more:
/// <code>
///   PuzzleField             shown
///     FilterableField       and chosen by
///       NumberField         and sorted by, counted by and used in a condition
///         SetField          the same for every puzzle of a set
///         StoredField       a column of the analysis, just as it is stored
/// </code>
/// </summary>
internal class PuzzleField(string name, CellKind kind, FieldCost cost, Func<PuzzleRecord, Cell> read)
    : Field<PuzzleRecord>(name, kind, read)
{
    public FieldCost Cost => cost;

    /// <summary>Whether its value is in the set's analysis.</summary>
    public bool IsAnalysed => cost is FieldCost.Analysed or FieldCost.Rated;

    /// <summary>Whether all the puzzles of a set have the same value.</summary>
    public virtual bool IsOfSet => false;

    /// <summary>The number that a sort by this field compares, or null if there is none.</summary>
    public virtual NumberField? SortKey => null;

    public bool ExistsIn(Game game) => (cost != FieldCost.Rated || game.HasAnalysis) && WhyNotIn(game) is null;

    /// <summary>Whether a measure can read the field, which passes over any puzzle that has no value.</summary>
    public virtual bool CanBeMeasuredIn(Game game) => ExistsIn(game);

    /// <summary>Throws if the game does not have the field.</summary>
    public void RequireIn(Game game)
    {
        if (cost == FieldCost.Rated && !game.HasAnalysis)
            throw new InputException(
                ProblemCode.NotInGame,
                $"Solution counts and difficulty exist {Analyser.Scope}, so not in {game}: choose by {PuzzleFields.Operations.Criterion} instead."
            );

        if (WhyNotIn(game) is { } reason)
            throw new InputException(ProblemCode.NotInGame, reason);
    }

    /// <summary>Returns why a game lacks the field, apart from its having no ratings, or null if it has the field.</summary>
    protected virtual Message? WhyNotIn(Game game) => null;
}
