using CountdownDb.Rules;

namespace CountdownDb.Sets;

/// <summary>The criteria that a set meets or fails by its tiles alone, with no solving.</summary>
internal sealed record SetFilter
{
    public static SetFilter None { get; } = new();

    /// <summary>How many large tiles a set may have.</summary>
    public NumberList Large { get; init; } = NumberList.Any;

    /// <summary>The values that each tile may have.</summary>
    public NumberList EachTile { get; init; } = NumberList.Any;

    /// <summary>Whether every tile must be prime.</summary>
    public bool Primes { get; init; }

    public bool NoPairs { get; init; }

    /// <summary>Tiles that a set must have. One that is listed twice is needed twice.</summary>
    public IReadOnlyList<int> Contains { get; init; } = [];

    /// <summary>Tiles that a set must not have.</summary>
    public IReadOnlyList<int> Without { get; init; } = [];

    /// <summary>The filter that passes what both pass.</summary>
    public SetFilter And(SetFilter other)
    {
        List<int> required = [];
        foreach (int tile in Contains.Union(other.Contains))
            required.AddRange(Enumerable.Repeat(tile, Math.Max(MinCopiesOf(tile), other.MinCopiesOf(tile))));

        return new SetFilter
        {
            Large = Large.Intersect(other.Large),
            EachTile = EachTile.Intersect(other.EachTile),
            Primes = Primes || other.Primes,
            NoPairs = NoPairs || other.NoPairs,
            Contains = required,
            Without = [.. Without, .. other.Without],
        };
    }

    /// <summary>The fewest copies of a tile that a set must have.</summary>
    public int MinCopiesOf(int tile) => Contains.Count == 0 ? 0 : Contains.Count(wanted => wanted == tile);

    /// <summary>The most copies of a tile that a set may have.</summary>
    public int MaxCopiesOf(int tile)
    {
        bool isExcluded = Without.Count > 0 && Without.Contains(tile);
        if (isExcluded || !EachTile.Contains(tile) || (Primes && !TileSet.IsPrime(tile)))
            return 0;

        return NoPairs ? 1 : Limits.PuzzleTiles;
    }
}
