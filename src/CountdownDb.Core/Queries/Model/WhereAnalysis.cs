using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Queries.Model;

/// <summary>Picks out what a condition plainly says about the sets and the targets, so that the others need not be solved.</summary>
internal sealed class WhereAnalysis
{
    private readonly Condition[] _conditions;

    public WhereAnalysis(WhereClause? where)
    {
        _conditions = where?.Conditions ?? [];
        List<Condition> rest = [];
        foreach (Condition condition in _conditions)
        {
            if (ToSetFilter(condition) is { } filter)
                Tiles = Tiles.And(filter);
            else if (RequiresFlag(condition, PuzzleFields.Perfect))
                WantsPerfectSets = true;
            else
                rest.Add(condition);
        }

        Rest = new AllOf(rest);
    }

    /// <summary>What the condition asks of the tiles, as far as a filter on tiles can say it.</summary>
    public SetFilter Tiles { get; } = SetFilter.None;

    public bool WantsPerfectSets { get; }

    /// <summary>What the condition asks beyond those two.</summary>
    public AllOf Rest { get; }

    /// <summary>Returns the values that the condition's simple comparisons leave to a field.</summary>
    public NumberList ValuesOf(PuzzleField field)
    {
        NumberList values = NumberList.Any;
        foreach (Condition condition in _conditions)
        {
            if (condition is InRange comparison && comparison.Field == field)
                values = values.Intersect(comparison.Values);
        }

        return values;
    }

    private static bool RequiresFlag(Condition condition, PuzzleField flag) =>
        condition is InRange comparison && comparison.Field == flag && comparison.Values.Contains(1) && !comparison.Values.Contains(0);

    /// <summary>Returns the filter on tiles that says exactly what a condition says, or null if none can.</summary>
    private static SetFilter? ToSetFilter(Condition condition)
    {
        if (condition is not InRange comparison)
            return null;

        NumberList values = comparison.Values;
        bool isOneRange = values.Ranges.Length == 1;
        bool boundsTilesBelow = comparison.Field == PuzzleFields.Smallest && isOneRange && values.Span.Max == NumberRange.Open;
        bool boundsTilesAbove = comparison.Field == PuzzleFields.Largest && isOneRange && values.Span.Min == 0;
        if (boundsTilesBelow || boundsTilesAbove)
            return new SetFilter { EachTile = values };
        if (comparison.Field is CopiesField copies)
            return ToSetFilter(copies.Tile, values);

        if (comparison.Field == PuzzleFields.Large)
            return new SetFilter { Large = values };
        if (RequiresFlag(comparison, PuzzleFields.Primes))
            return new SetFilter { Primes = true };

        return null;
    }

    private static SetFilter? ToSetFilter(int tile, NumberList copies)
    {
        if (copies.Span == NumberRange.Only(0))
            return new SetFilter { Without = [tile] };

        bool isMinimum = copies.Ranges is [{ Min: <= Limits.GameTiles, Max: NumberRange.Open }];
        return isMinimum ? new SetFilter { Contains = [.. Enumerable.Repeat(tile, (int)copies.Span.Min)] } : null;
    }
}
