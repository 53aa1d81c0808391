namespace CountdownDb.Rules;

/// <summary>The tiles that sets are drawn from: distinct values, ascending, each with its number of copies.</summary>
internal sealed class Pool
{
    private const int MaxCopies = 99;

    private readonly int[] _values;
    private readonly string _text;

    private Pool(int[] values, int[] copies)
    {
        _values = values;
        Copies = copies;
        foreach (int copiesOfValue in copies)
            TileCount += copiesOfValue;
        _text = ToText();
    }

    public IReadOnlyList<int> Values => _values;

    /// <summary>How many of its tiles are large, counting each copy.</summary>
    public int LargeTileCount => Values.Where(tile => tile > TileSet.LargestSmall).Sum(CountCopies);

    /// <summary>The number of copies of each of the <see cref="Values"/>.</summary>
    public IReadOnlyList<int> Copies { get; }

    public int TileCount { get; }

    /// <summary>Reads a list such as <c>1..10x2,25,50</c>. A value named twice has the copies of both.</summary>
    public static Pool Parse(string text)
    {
        string[] items = text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (items.Length is 0 or > Limits.Tile)
            throw new InputException($"A pool lists 1 to {Limits.Tile:N0} items, such as 1..10x2,25,50,75,100.");

        int[] copiesOf = new int[Limits.Tile + 1];
        foreach (string item in items)
        {
            (NumberRange tiles, int copies) = ParseItem(item);
            int first = Limits.CheckTile(tiles.Min);
            int last = Limits.CheckTile(tiles.Max);
            for (int tile = first; tile <= last; tile++)
                copiesOf[tile] = Math.Min(MaxCopies, copiesOf[tile] + copies);
        }

        return FromCounts(copiesOf);
    }

    /// <summary>The pool of exactly these tiles. The list has one entry for each copy.</summary>
    public static Pool Of(IEnumerable<int> tiles)
    {
        int[] copiesOf = new int[Limits.Tile + 1];
        foreach (int tile in tiles)
            copiesOf[Limits.CheckTile(tile)] = Math.Min(MaxCopies, copiesOf[tile] + 1);

        return FromCounts(copiesOf);
    }

    /// <summary>Reads one item of a list, such as <c>25</c> or <c>1..10x2</c>.</summary>
    private static (NumberRange Tiles, int Copies) ParseItem(string item)
    {
        string[] halves = item.Split(['x', 'X', '×', '*']);
        long copies = 1;
        bool isReadable = halves.Length == 1 || (halves.Length == 2 && Numbers.TryParse(halves[1], out copies));
        if (!isReadable || copies is < 1 or > MaxCopies)
            throw new InputException(
                $"The pool item {InputException.Quote(item)} needs 1 to {MaxCopies} copies after its x, as in 1..10x2."
            );

        NumberRange tiles = NumberRange.Parse(halves[0], "A pool item");
        if (tiles.Max == NumberRange.Open)
            throw new InputException($"The pool item {InputException.Quote(item)} has no end: give both ends, as in 1..100.");

        return (tiles, (int)copies);
    }

    private static Pool FromCounts(int[] copiesOf)
    {
        List<int> values = [];
        for (int tile = 1; tile <= Limits.Tile; tile++)
        {
            if (copiesOf[tile] > 0)
                values.Add(tile);
        }

        return new Pool([.. values], [.. values.ConvertAll(tile => copiesOf[tile])]);
    }

    /// <summary>Whether the pool has enough copies of each of these tiles.</summary>
    public bool CanDeal(TileSet tiles) => tiles.Items.All(tile => tiles.Span.Count(tile) <= CountCopies(tile));

    /// <summary>The number of ways to draw a set from the physical tiles.</summary>
    public double WaysToDeal(TileSet set) => WaysToDeal(set.Span);

    /// <summary>The number of ways to draw some tiles, which are in ascending order.</summary>
    public double WaysToDeal(ReadOnlySpan<int> set)
    {
        double ways = 1;
        int earlierTwins = 0;
        for (int index = 0; index < set.Length; index++)
        {
            bool isTwin = index > 0 && set[index] == set[index - 1];
            earlierTwins = isTwin ? earlierTwins + 1 : 0;
            ways = ways * (CountCopies(set[index]) - earlierTwins) / (earlierTwins + 1);
        }

        return ways;
    }

    public override bool Equals(object? obj) => obj is Pool other && other._text == _text;

    public override int GetHashCode() => _text.GetHashCode(StringComparison.Ordinal);

    /// <summary>One spelling for each pool, so that it can serve as a key.</summary>
    public override string ToString() => _text;

    private int CountCopies(int tile)
    {
        int index = Array.BinarySearch(_values, tile);
        return index >= 0 ? Copies[index] : 0;
    }

    /// <summary>Writes each run of consecutive values that have equal copies as one item.</summary>
    private string ToText()
    {
        List<string> runs = [];
        int first = 0;
        while (first < Values.Count)
        {
            int last = first;
            while (last + 1 < Values.Count && Values[last + 1] == Values[last] + 1 && Copies[last + 1] == Copies[first])
                last++;

            string copies = Copies[first] > 1 ? $"x{Copies[first]}" : "";
            runs.Add(new NumberRange(Values[first], Values[last]) + copies);
            first = last + 1;
        }

        return string.Join(',', runs);
    }
}
