using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Conditions;

/// <summary>
/// A tree of tests on puzzles. It can test one puzzle, or all of a set's puzzles at once by clearing bits in a bitmap of
/// its targets. Both ways give the same answer wherever the set's results have the columns. The tree has no NOT, so a test
/// whose column is missing can pass everything for now, and no puzzle that matches is lost.
/// </summary>
internal abstract class Condition
{
    private FieldCost? _cost;

    /// <summary>The fields that it reads.</summary>
    public abstract IEnumerable<PuzzleField> Fields { get; }

    /// <summary>The cost of its most expensive field.</summary>
    public FieldCost Cost => _cost ??= HighestCost(Fields);

    /// <summary>Returns a bitmap of the set's targets, without those that the results show to fail.</summary>
    public ulong[] Choose(SetResults results)
    {
        ulong[] chosen = Bits.AllSet(results.Count);
        FilterColumn(results, chosen);
        return chosen;
    }

    /// <summary>Tests one puzzle, and tries the quick ways to rule it out first.</summary>
    public bool Admits(PuzzleRecord puzzle) => !RulesOut(puzzle) && Holds(puzzle);

    /// <summary>Tests one puzzle, however long that takes.</summary>
    public abstract bool Holds(PuzzleRecord puzzle);

    /// <summary>Clears the bits of the targets that fail. A test whose column is missing clears none.</summary>
    public abstract void FilterColumn(SetResults results, Span<ulong> chosen);

    /// <summary>Whether a quick look already shows that a puzzle fails.</summary>
    public virtual bool RulesOut(PuzzleRecord puzzle) => Cost == FieldCost.Free && !Holds(puzzle);

    /// <summary>Whether the tiles alone show that none of a set's puzzles can match, so that the set need not be solved.</summary>
    public virtual bool RulesOutSet(PuzzleRecord anyPuzzleOfSet) =>
        Cost == FieldCost.Free && Fields.All(one => one.IsOfSet) && !Holds(anyPuzzleOfSet);

    /// <summary>Returns the same condition, prepared for one game. It throws if the arithmetic could overflow in that game.</summary>
    public virtual Condition BindTo(Game game) => this;

    private static FieldCost HighestCost(IEnumerable<PuzzleField> fields)
    {
        FieldCost highest = FieldCost.Free;
        foreach (PuzzleField field in fields)
        {
            if (field.Cost > highest)
                highest = field.Cost;
        }

        return highest;
    }
}
