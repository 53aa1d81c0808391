using System.Globalization;
using System.Text.Json;
using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;

namespace CountdownDb.Files.Printing;

/// <summary>What pupils and contestants read, in one language. Each has a file in Languages, with the same keys.</summary>
internal sealed class Phrases
{
    private readonly Dictionary<string, string> _texts;

    private Phrases(string code)
    {
        using Stream file = typeof(Phrases).Assembly.GetManifestResourceStream($"language/{code}")!;
        using JsonDocument json = JsonDocument.Parse(file);
        Code = code;
        _texts = json.RootElement.EnumerateObject().ToDictionary(phrase => phrase.Name, phrase => phrase.Value.GetString()!);
    }

    /// <summary>Each with its name in English and in itself.</summary>
    public static IReadOnlyList<(string Code, string Name, string OwnName)> Languages { get; } =
    [("en", "English", "English"), ("fr", "French", "Français"), ("es", "Spanish", "Español")];

    public static Phrases English => field ??= new Phrases("en");

    public string Code { get; }

    public IEnumerable<string> Keys => _texts.Keys;

    public string this[string key, params object[] values] => string.Format(CultureInfo.InvariantCulture, _texts[key], values);

    public static Phrases In(string? language)
    {
        if (
            Languages
                .FirstOrDefault(known =>
                    new[] { known.Code, known.Name, known.OwnName }.Contains((language ?? "en").Trim(), StringComparer.OrdinalIgnoreCase)
                )
                .Code
            is not { } code
        )
            throw new InputException(
                ProblemCode.BadValue,
                $"language cannot be {InputException.Quote(language!)}: give {string.Join(", ", Languages.Select(known => known.Code))}."
            );

        return new Phrases(code);
    }

    /// <summary>A title that the program gave is translated, and the user's own is not.</summary>
    public string TitleOf(Pack pack) =>
        Array.Find(["title", "sheet-title"], key => English[key] == pack.Title) is { } key ? this[key] : pack.Title;

    /// <summary>Such as "Episode 8101 · Mon 4 Jan 2027".</summary>
    public string Heading(Pack pack, int episode) => Heading(pack.Numbering, episode);

    /// <inheritdoc cref="Heading(Pack, int)"/>
    public string Heading(Numbering numbering, int episode) =>
        this["episode", numbering.NumberOf(episode)] + (numbering.DateOf(episode) is { } date ? $" · {Day(date)}" : "");

    public string Day(DateOnly date) => date.ToString(this["date-format"], CultureInfo.InvariantCulture);

    public string Heading(PackPuzzle puzzle) => this["round", puzzle.Round] + (puzzle.Pick is { } pick ? $" · {Pick(pick)}" : "");

    /// <summary>Such as "2 large".</summary>
    public string Pick(int large) =>
        large switch
        {
            0 => this["no-large"],
            1 => this["one-large"],
            _ => this["large", large],
        };

    /// <summary>The rules in force for some puzzles, whole. If they differ, it is the show's, with a pointer to each puzzle's own.</summary>
    /// <param name="isExact">Whether to ask for the target itself, and not for the closest.</param>
    public string[] Rules(IReadOnlyList<PackPuzzle> puzzles, bool isExact = false)
    {
        bool areShared = ShareRules(puzzles);
        SolveRules rules = areShared ? puzzles[0].Rules : SolveRules.Standard;
        string?[] sentences =
        [
            this[isExact ? "make" : "get-close", ExpressionWriter.ForPrint(rules.Operators)],
            Tiles(rules, puzzles.Max(puzzle => puzzle.Tiles.Count)) ?? this["at-most-once"],
            Steps(rules) ?? this["whole"],
            areShared ? Squares(rules) : this["unless-marked"],
        ];
        return [.. sentences.OfType<string>()];
    }

    /// <summary>Only how rules differ from the show's, or null if they do not.</summary>
    public string? Departures(SolveRules rules, int tiles)
    {
        string?[] sentences =
        [
            rules.Operators == Operators.All ? null : this["only", ExpressionWriter.ForPrint(rules.Operators)],
            Tiles(rules, tiles),
            Steps(rules),
            Squares(rules),
        ];
        return string.Join(' ', sentences.OfType<string>()) is { Length: > 0 } text ? text : null;
    }

    public string? Departures(PackPuzzle puzzle) => Departures(puzzle.Rules, puzzle.Tiles.Count);

    public static bool ShareRules(IReadOnlyList<PackPuzzle> puzzles) => puzzles.All(puzzle => puzzle.Rules.AreSameAs(puzzles[0].Rules));

    private string? Tiles(SolveRules rules, int tiles)
    {
        if (rules.MinUsed <= 1)
            return null;
        if (rules.MinUsed >= tiles)
            return this["every"];

        return this["at-least", rules.MinUsed];
    }

    private string? Steps(SolveRules rules) => rules.Fractions ? this[rules.Allows(Operators.Divide) ? "fractions" : "negatives"] : null;

    private string? Squares(SolveRules rules) => rules.HasSquares ? this["squares", rules.Squares] : null;
}
