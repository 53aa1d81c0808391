namespace CountdownDb.Rules;

/// <summary>The sizes past which a puzzle or a game is refused.</summary>
internal static class Limits
{
    public const int Tile = 9_999;
    public const int Target = 9_999_999;

    /// <summary>The most tiles of a single puzzle.</summary>
    public const int PuzzleTiles = 12;

    /// <summary>The most tiles that a game deals.</summary>
    public const int GameTiles = 10;

    /// <summary>The most tiles for which a search goes on to find the least peak.</summary>
    public const int PeakTiles = 8;

    /// <summary>The most tiles for which solutions are counted and rated.</summary>
    public const int AnalysisTiles = 7;

    /// <summary>The most tiles with which fractions may be allowed.</summary>
    public const int FractionTiles = 6;

    /// <summary>The largest result that counts as an answer. Only rules without + can force one so far from every target.</summary>
    public const int Result = 2 * Target;

    /// <summary>The largest number that the rules may allow to be squared.</summary>
    public const long SquareBase = 9_000_000_000_000_000_000;

    /// <summary>With squares, numbers above this are left out of the search.</summary>
    public static readonly UInt128 Value = UInt128.One << 126;

    /// <summary>Returns the number if it can be a tile, and otherwise refuses it.</summary>
    public static int CheckTile(long tile)
    {
        if (tile is >= 1 and <= Tile)
            return (int)tile;

        throw new InputException($"{tile} cannot be a tile: use whole numbers from 1 to {Tile:N0}.");
    }

    /// <summary>Returns the number if it can be a target, and otherwise refuses it.</summary>
    public static int CheckTarget(long target)
    {
        if (target is >= 1 and <= Target)
            return (int)target;

        throw new InputException($"{target} cannot be a target: use a whole number from 1 to {Target:N0}.");
    }

    /// <summary>Returns the number if it can be the largest to square, and otherwise refuses it.</summary>
    public static long CheckSquares(long squares)
    {
        if (squares is >= 0 and <= SquareBase)
            return squares;

        throw new InputException($"The largest number to square cannot be {squares}: use 0 (no squares) to {SquareBase:N0}.");
    }
}
