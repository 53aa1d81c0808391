using System.Globalization;

namespace CountdownDb.Rules;

/// <summary>Whole numbers as people type them in options.</summary>
internal static class Numbers
{
    /// <summary>Reads digits, with or without commas between the thousands.</summary>
    public static bool TryParse(string text, out long number)
    {
        string[] groups = text.Trim().Split(',');
        bool inThousands = groups.Length == 1 || (groups[0].Length is >= 1 and <= 3 && groups.Skip(1).All(group => group.Length == 3));
        return long.TryParse(inThousands ? string.Concat(groups) : "", NumberStyles.None, CultureInfo.InvariantCulture, out number);
    }

    public static int[] ParseTiles(string text, string name)
    {
        const int MostListed = 200;
        string[] items = text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries);
        if (items.Length is 0 or > MostListed)
            throw new InputException($"{name} needs a list of 1 to {MostListed} tiles, such as 75,100.");
        int[] tiles = Array.ConvertAll(items, item =>
            TryParse(item, out long tile)
                ? Limits.CheckTile(tile)
                : throw new InputException($"{name} cannot hold {InputException.Quote(item)}: list tiles in digits, such as 75,100.")
        );
        Array.Sort(tiles);
        return tiles;
    }

    /// <summary>The name says, in an error, what was being read.</summary>
    public static long Parse(string text, string name, long least, long most) =>
        TryParse(text, out long number) && number >= least && number <= most
            ? number
            : throw new InputException(
                $"{name} cannot be {InputException.Quote(text)}: give a whole number from {least:N0}{(most >= long.MaxValue - 1 ? " up" : $" to {most:N0}")}."
            );
}
