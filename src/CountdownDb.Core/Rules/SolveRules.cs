using CountdownDb.Rules;

namespace CountdownDb;

/// <summary>Variations on the rules of the show, for one puzzle.</summary>
public sealed class SolveRules
{
    internal static SolveRules Standard { get; } = new();

    /// <summary>Any available number up to this may be squared, for one operation. 0 allows no squares.</summary>
    public long Squares { get; init; }

    /// <summary>The fewest tiles that a solution must use.</summary>
    public int MinUsed { get; init; } = 1;

    /// <summary>The most tiles that a solution may use.</summary>
    public int MaxUsed { get; init; } = Limits.PuzzleTiles;

    /// <summary>Tiles that a solution must use.</summary>
    public IReadOnlyList<int> Locked { get; init; } = [];

    /// <summary>The number of the model that rates solutions.</summary>
    internal int Model { get; init; } = ModelNumber.Latest;

    /// <summary>Squaring 1 changes nothing, so squares begin at 2.</summary>
    internal bool HasSquares => Squares >= 2;

    /// <summary>Whether a step that only uses up tiles can be needed.</summary>
    internal bool AllowsPadding => MinUsed > 1 || Locked.Count > 0;

    /// <summary>Reads min-used, max-used, lock and model from options or a query string.</summary>
    internal static SolveRules Read(Func<string, string?> valueOf, long squares) =>
        new()
        {
            Squares = squares,
            Model = ModelNumber.Read(valueOf),
            MinUsed = (int)Numbers.Parse(valueOf("min-used") ?? "1", "min-used", 1, Limits.PuzzleTiles),
            MaxUsed = (int)Numbers.Parse(valueOf("max-used") ?? $"{Limits.PuzzleTiles}", "max-used", 1, Limits.PuzzleTiles),
            Locked = valueOf("lock") is { } locked ? Numbers.ParseTiles(locked, "lock") : [],
        };

    /// <summary>Whether a solution may use exactly these tiles.</summary>
    internal bool Permits(ReadOnlySpan<int> used)
    {
        foreach (int tile in Locked)
        {
            if (used.Count(tile) < Locked.Count(other => other == tile))
                return false;
        }

        return used.Length >= MinUsed && used.Length <= MaxUsed;
    }

    /// <summary>Refuses rules that no solution from these tiles could meet.</summary>
    internal void Check(TileSet tiles)
    {
        Limits.CheckSquares(Squares);
        if (MinUsed < 1 || MaxUsed < 1)
            throw new InputException("A solution uses one tile at least: give min-used and max-used as 1 or more.");
        if (MinUsed > tiles.Count)
            throw new InputException($"min-used is {MinUsed}, but there are only {tiles.Count} tiles: lower it.");
        if (Math.Max(MinUsed, Locked.Count) > MaxUsed)
            throw new InputException($"max-used is {MaxUsed}, but {Math.Max(MinUsed, Locked.Count)} tiles must be used: raise it.");
        foreach (int tile in Locked.Where(tile => tiles.Span.Count(tile) < Locked.Count(other => other == tile)))
            throw new InputException($"{tile} is locked more often than it is dealt: lock only tiles from {tiles}.");
    }
}
