using System.Text.RegularExpressions;

namespace CountdownDb.Files.Reading;

/// <summary>The option --map: which columns the user says hold what.</summary>
internal sealed partial record GivenColumns(string? Tiles, string? Target, string? Answer)
{
    /// <summary>For an episode, date or round: that no column holds it, whatever they are called.</summary>
    public const string NoColumn = "none";

    private const int MostColumns = 16_384;

    public static GivenColumns None { get; } = new(null, null, null);

    public string? Episode { get; init; }

    public string? Date { get; init; }

    public string? Round { get; init; }

    public IEnumerable<string> All =>
        new[] { Tiles, Target, Answer }.Concat(new[] { Episode, Date, Round }.Where(given => given != NoColumn)).OfType<string>();

    public static GivenColumns Parse(string? text)
    {
        if (text is null)
            return None;
        Dictionary<string, string> parts = [];
        foreach (string part in NextPart().Split(text))
        {
            if (
                part.Split('=', 2, StringSplitOptions.TrimEntries) is not [var role, { Length: > 0 } column]
                || role.ToLowerInvariant() is not ("tiles" or "target" or "answer" or "episode" or "date" or "round")
                || !parts.TryAdd(role.ToLowerInvariant(), column)
            )
                throw new InputException(
                    $"--map cannot have {InputException.Quote(part)}: write tiles=COLUMN,target=COLUMN,answer=COLUMN, each once at most. An import also takes episode, date and round."
                );
        }

        return new GivenColumns(parts.GetValueOrDefault("tiles"), parts.GetValueOrDefault("target"), parts.GetValueOrDefault("answer"))
        {
            Episode = parts.GetValueOrDefault("episode"),
            Date = parts.GetValueOrDefault("date"),
            Round = parts.GetValueOrDefault("round"),
        };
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

    /// <summary>What to give for a column: its heading, if no shell could act on that and it means no other, or else its position.</summary>
    public static string NameOf(int column, IReadOnlyList<string> headings) =>
        headings[column].Trim() is var name and not NoColumn
        && name.Any(char.IsLetter)
        && name.All(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '_' or '-' or '.')
        && Find(name, headings) is [var found]
        && found == column
            ? name
            : $"{column + 1}";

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
