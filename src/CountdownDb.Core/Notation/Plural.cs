namespace CountdownDb.Notation;

/// <summary>Writes counts and lists in English.</summary>
internal static class Plural
{
    /// <summary>Writes a count with its noun, such as "1 pack" or "1,200 packs".</summary>
    public static string Of(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Joins items as "a", "a and b" or "a, b and c". If there are more than <paramref name="max"/>, it ends as in "a, b and 7 more".</summary>
    public static string List(IEnumerable<string> items, int max = int.MaxValue)
    {
        string[] all = [.. items];
        string[] shown = all.Length > max ? [.. all.Take(max), $"{all.Length - max:N0} more"] : all;
        return shown.Length < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} and {shown[^1]}";
    }
}
