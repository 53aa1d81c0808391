using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Rules;

namespace CountdownDb.Statistics;

/// <summary>How one table is made: the summary to work out, and how its groups become rows.</summary>
internal sealed record TableRecipe(string Key, Summary Summary, Func<List<Group>, StatTable> Draw);

/// <summary>The counts that tables and scorecards are made from.</summary>
internal static class Counted
{
    public static Condition IsSolvable { get; } = new InRange(PuzzleFields.Distance, NumberRange.Only(0));

    public static Aggregate Solvable { get; } = Aggregate.Puzzles with { Only = IsSolvable };

    public static Aggregate Dealt { get; } = Aggregate.Puzzles with { IsDealt = true };

    /// <summary>Returns the condition that a puzzle is solvable and that a field has one of some values.</summary>
    public static Condition SolvableWith(FilterableField field, NumberRange values) => new AllOf([IsSolvable, new InRange(field, values)]);
}
