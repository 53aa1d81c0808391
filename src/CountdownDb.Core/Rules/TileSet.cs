using System.Globalization;

namespace CountdownDb.Rules;

/// <summary>The tiles of a puzzle, in ascending order. A value may occur more than once.</summary>
internal sealed class TileSet : IEquatable<TileSet>, IComparable<TileSet>
{
    /// <summary>A large tile is one above this.</summary>
    public const int LargestSmall = 10;

    private readonly int[] _tiles;
    private string? _text;

    private TileSet(int[] ascending) => _tiles = ascending;

    public ReadOnlySpan<int> Span => _tiles;

    public IReadOnlyList<int> Items => _tiles;

    public int Count => _tiles.Length;

    /// <summary>How many of the tiles are large.</summary>
    public int Large => Count - 1 - Span.LastIndexOfAnyInRange(0, LargestSmall);

    /// <summary>Whether two of the tiles are equal.</summary>
    public bool HasPair => _tiles.Distinct().Count() < _tiles.Length;

    public int this[int index] => _tiles[index];

    public bool AreAllPrime => Items.All(IsPrime);

    /// <summary>Checks and sorts the tiles.</summary>
    public static TileSet Of(params IEnumerable<int> tiles)
    {
        // One tile past the limit is enough to refuse the list, however long it is.
        int[] ascending = [.. tiles.Take(Limits.PuzzleTiles + 1).Select(tile => Limits.CheckTile(tile))];
        if (ascending.Length is 0 or > Limits.PuzzleTiles)
        {
            string howMany = ascending.Length == 0 ? "none" : "more";
            throw new InputException($"A puzzle has 1 to {Limits.PuzzleTiles} tiles, and this has {howMany}.");
        }

        Array.Sort(ascending);
        return new TileSet(ascending);
    }

    /// <summary>Takes tiles that are already checked and in order.</summary>
    public static TileSet FromAscending(ReadOnlySpan<int> tiles) => new(tiles.ToArray());

    /// <summary>Reads back what <see cref="ToString"/> wrote.</summary>
    public static TileSet FromText(string text) =>
        new(Array.ConvertAll(text.Split(' '), tile => int.Parse(tile, CultureInfo.InvariantCulture))) { _text = text };

    public static bool IsPrime(int tile)
    {
        for (int divisor = 2; divisor * divisor <= tile; divisor++)
        {
            if (tile % divisor == 0)
                return false;
        }

        return tile > 1;
    }

    public bool Equals(TileSet? other) => other is not null && Span.SequenceEqual(other.Span);

    public override bool Equals(object? obj) => Equals(obj as TileSet);

    public override int GetHashCode()
    {
        int hash = 0;
        foreach (int tile in _tiles)
            hash = (hash * 10_007) + tile;
        return hash;
    }

    public int CompareTo(TileSet? other) => other is null ? 1 : Span.SequenceCompareTo(other.Span);

    public override string ToString() => _text ??= string.Join(' ', _tiles);
}
