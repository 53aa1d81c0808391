namespace CountdownDb.Rules;

/// <summary>Reads options whose value is a list of tiles.</summary>
internal static class TileList
{
    private const int MaxListed = 200;

    public static OptionInfo<int[]> Option(string name, string value, string help) =>
        new(name, value, help, Parse) { Repeats = true, Writer = tiles => string.Join(',', tiles) };

    /// <summary>Checks that each number can be a tile, and returns them in ascending order.</summary>
    public static int[] Of(IReadOnlyCollection<long> tiles, OptionInfo option)
    {
        if (tiles.Count is 0 or > MaxListed)
            throw new InputException(ProblemCode.BadValue, $"{option} needs a list of 1 to {MaxListed} tiles, such as 75,100.");

        return [.. tiles.Select(Limits.CheckTile).Order()];
    }

    private static int[] Parse(string text, OptionInfo option)
    {
        string[] items = text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries);
        return Of(Array.ConvertAll(items, item => ParseItem(item, option)), option);
    }

    private static long ParseItem(string item, OptionInfo option)
    {
        if (Numbers.TryParse(item, out long tile))
            return tile;

        throw new InputException(
            ProblemCode.BadValue,
            $"{option} cannot hold {InputException.Quote(item)}: list tiles in digits, such as 75,100."
        );
    }
}
