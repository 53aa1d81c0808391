using System.Text.RegularExpressions;
using CountdownDb.Rules;

namespace CountdownDb.Files.Reading.Cells;

/// <summary>The option --map: which columns the user says hold what.</summary>
internal sealed partial record GivenColumns(string? Tiles, string? Target, string? Answer)
{
    /// <summary>For an episode, date or round: that no column holds it, whatever they are called.</summary>
    public const string NoColumn = "none";

    /// <summary>For the target: that it is the last number of the tiles' list, unless a column has this name.</summary>
    public const string Last = "last";

    public static GivenColumns None { get; } = new(null, null, null);

    public string? Episode { get; init; }

    public string? Date { get; init; }

    public string? Round { get; init; }

    public bool HasLastAsTarget => Last.Equals(Target, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether rows can still be read as typed text.</summary>
    public bool NamesNoColumn => this == None || (HasLastAsTarget && this with { Target = null } == None);

    /// <summary>The columns that a table must have.</summary>
    public IEnumerable<string> All =>
        new[] { Tiles, HasLastAsTarget ? null : Target, Answer }
            .Concat(new[] { Episode, Date, Round }.Where(given => given != NoColumn))
            .OfType<string>();

    public static GivenColumns Parse(string text, OptionInfo option)
    {
        Dictionary<string, string> parts = [];
        foreach (string part in NextPart().Split(text))
        {
            if (
                part.Split('=', 2, StringSplitOptions.TrimEntries) is not [var role, { Length: > 0 } column]
                || role.ToLowerInvariant() is not ("tiles" or "target" or "answer" or "episode" or "date" or "round")
                || !parts.TryAdd(role.ToLowerInvariant(), column)
            )
                throw new InputException(
                    ProblemCode.BadValue,
                    $"{option.Bare} cannot have {InputException.Quote(part)}: write tiles=COLUMN,target=COLUMN,answer=COLUMN, each once at most. An import also takes episode, date and round."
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
    public static string NameOf(int column, IReadOnlyList<string> headings)
    {
        if (
            headings[column].Trim() is var name and not NoColumn
            && name.Any(char.IsLetter)
            && ShellWord.For(name) is not null
            && Find(name, headings) is [var found]
            && found == column
        )
            return name;

        return $"{column + 1}";
    }

    /// <summary>Without those columns that a table lacks.</summary>
    public GivenColumns Within(IReadOnlyList<string> headings)
    {
        string? Kept(string? given) => given is not null && All.Contains(given) && Find(given, headings) is null ? null : given;
        return new GivenColumns(Kept(Tiles), Kept(Target), Kept(Answer))
        {
            Episode = Kept(Episode),
            Date = Kept(Date),
            Round = Kept(Round),
        };
    }

    /// <summary>The role that it gives a column, or null.</summary>
    public string? RoleOf(int column, IReadOnlyList<string> headings)
    {
        (string Name, string? Given)[] roles =
        [
            ("tiles", Tiles),
            ("target", Target),
            ("answer", Answer),
            ("episode", Episode),
            ("date", Date),
            ("round", Round),
        ];
        foreach ((string name, string? given) in roles)
        {
            if (given is not (null or NoColumn) && Find(given, headings)?.Contains(column) == true)
                return name;
        }

        return null;
    }

    /// <summary>Whether a row holds a name that was given, and so is the header.</summary>
    public bool IsNamedIn(IReadOnlyList<string> cells) => All.Any(given => given.Any(char.IsLetter) && Find(given, cells) is not null);

    private static int? One(string given, IReadOnlyList<string> names)
    {
        int? First(Func<string, bool> matches) => names.Index().Where(name => matches(name.Item)).Select(name => (int?)name.Index).Min();
        if (given.All(char.IsAsciiDigit))
            return int.TryParse(given, out int position) && position >= 1 && position <= names.Count ? position - 1 : null;
        return First(name => name.Trim() == given) ?? First(name => name.Trim().Equals(given, StringComparison.OrdinalIgnoreCase));
    }

    [GeneratedRegex(@",(?=[^,=]*=)")]
    private static partial Regex NextPart();
}
