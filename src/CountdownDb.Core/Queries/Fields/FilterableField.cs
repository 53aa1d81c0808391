using CountdownDb.EveryTarget;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>A field by which puzzles can be chosen, either one at a time or a whole set at once.</summary>
internal abstract class FilterableField(string name, CellKind kind, FieldCost cost, Func<PuzzleRecord, Cell> read)
    : PuzzleField(name, kind, cost, read)
{
    /// <summary>The option that chooses puzzles by this field, or null if only a condition can.</summary>
    public virtual OptionInfo<NumberList>? Criterion => null;

    /// <summary>Whether its value can only be known once every target of the game has been solved.</summary>
    public virtual bool NeedsWholeRange => false;

    /// <summary>The targets for which the field has a value.</summary>
    public virtual NumberRange Targets => NumberRange.Any;

    /// <summary>Whether the puzzle's value is one of the given values.</summary>
    public abstract bool Matches(PuzzleRecord puzzle, NumberList values);

    /// <summary>Clears the bit of each target whose value lies outside the range. If the results lack the column, it clears none.</summary>
    public abstract void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen);

    /// <summary>Whether a quick look proves that the puzzle has none of the values. False proves nothing.</summary>
    public virtual bool RulesOut(PuzzleRecord puzzle, NumberList values) => Cost == FieldCost.Free && !Matches(puzzle, values);

    /// <summary>Throws if a criterion has values that must be a typing mistake, whatever the game.</summary>
    public virtual void CheckCriterion(NumberList values) { }
}
