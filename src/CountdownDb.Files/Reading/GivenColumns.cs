using System.Text.RegularExpressions;

namespace CountdownDb.Files.Reading;

/// <summary>The option --map: which columns the user says hold what.</summary>
internal sealed partial record GivenColumns(string? Tiles, string? Target, string? Answer)
{
    private const int MostColumns = 16_384;

    public static GivenColumns None { get; } = new(null, null, null);

    public IEnumerable<string> All => new[] { Tiles, Target, Answer }.OfType<string>();

    public static GivenColumns Parse(string? text)
    {
        if (text is null)
            return None;
        Dictionary<string, string> parts = [];
        foreach (string part in NextPart().Split(text))
        {
            if (
                part.Split('=', 2, StringSplitOptions.TrimEntries) is not [var role, { Length: > 0 } column]
                || role.ToLowerInvariant() is not ("tiles" or "target" or "answer")
                || !parts.TryAdd(role.ToLowerInvariant(), column)
            )
                throw new InputException(
                    $"--map cannot have {InputException.Quote(part)}: write tiles=COLUMN,target=COLUMN,answer=COLUMN, each once at most."
                );
        }

        return new GivenColumns(parts.GetValueOrDefault("tiles"), parts.GetValueOrDefault("target"), parts.GetValueOrDefault("answer"));
    }

    /// <summary>The columns meant by a name, a position from 1, a run such as 2..7, or several joined by +. Null if one is not there.</summary>
    public static int[]? Find(string given, IReadOnlyList<string> names)
    {
        if (One(given, names) is { } column)
            return [column];
        List<int> columns = [];
        foreach (string part in given.Split(['+', ','], StringSplitOptions.TrimEntries))
        {
            string[] ends = part.Split("..", 2, StringSplitOptions.TrimEntries);
            if (One(ends[0], names) is not { } first || One(ends[^1], names) is not { } last || last < first)
                return null;
            columns.AddRange(Enumerable.Range(first, last - first + 1));
        }

        return [.. columns.Distinct()];
    }

    /// <summary>Whether a row holds a name that was given, and so is the header.</summary>
    public bool IsNamedIn(IReadOnlyList<string> cells) => All.Any(given => given.Any(char.IsLetter) && Find(given, cells) is not null);

    private static int? One(string given, IReadOnlyList<string> names)
    {
        int? First(Func<string, bool> matches) => names.Index().Where(name => matches(name.Item)).Select(name => (int?)name.Index).Min();
        if (given.All(char.IsAsciiDigit))
            return int.TryParse(given, out int position) && position >= 1 && position <= Math.Min(names.Count, MostColumns)
                ? position - 1
                : null;
        return First(name => name.Trim() == given) ?? First(name => name.Trim().Equals(given, StringComparison.OrdinalIgnoreCase));
    }

    [GeneratedRegex(@",(?=[^,=]*=)")]
    private static partial Regex NextPart();
}
