using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.Queries.Conditions;
using CountdownDb.Rules;

namespace CountdownDb.Files.Printing;

/// <summary>Words the options of a search as phrases that read on from one another, such as "4 large tiles, level 5".</summary>
internal static class SearchWords
{
    /// <summary>The orders that have words of their own, by the text of the sort option.</summary>
    public static IReadOnlyList<(string Value, string Words)> Orders { get; } =
    [
        ("tiles", "by tiles"),
        ("target", "by target"),
        ("difficulty", "easiest first"),
        ("difficulty:desc", "hardest first"),
        ("peak:desc", "highest climb first"),
        ("tease:desc", "easiest near miss first"),
        ("themes:desc", "most themes first"),
    ];

    public static string Sentence(IEnumerable<WrittenOption> options) =>
        string.Join(", ", options.Select(Phrase).DefaultIfEmpty(GamePhrase(GameCatalog.StandardName)));

    /// <summary>Words one option. Its text need not be valid, since a page must still show a mistake so that it can be mended.</summary>
    public static string Phrase(WrittenOption written)
    {
        string values = Values(written);
        string plural = written.Text == "1" ? "" : "s";
        return written.Name switch
        {
            "game" => GamePhrase(written.Text),
            "pool" => $"tiles from {values}",
            "size" => $"{values} tile{plural}",
            "range" => $"the targets {values}",
            "squares" => $"squaring up to {values}",
            "operators" => $"only the signs {values}",
            "min-used" => written.Text == "all" ? "every tile used" : $"at least {values} tiles used",
            "large" => written.Text == "0" ? "no large tiles" : $"{values} large tile{plural}",
            "ops" => $"{values} step{plural}",
            "solutions" => $"{values} solution{plural}",
            "level" or "target" or "difficulty" => $"{written.Name} {values}",
            "chance" => $"a chance of {values} in 100",
            "each-tile" => $"every tile {values}",
            "contains" => $"with the tiles {written.Text}",
            "without" => $"without the tiles {written.Text}",
            "distance" => written.Text switch
            {
                "0" => "solvable",
                "0.." => "solvable or not",
                "1.." => "impossible",
                _ => $"{values} away",
            },
            "strain" => StrainPhrase(written.Text) ?? $"strain {values}",
            "tier" => $"the {values} third",
            "unused" => "not used before",
            "technique" or "theme" or "where" or "sort" => values,
            _ => $"{Uncapitalised(written.Option.Label ?? written.Name)}{(written.Option.IsFlag ? "" : $" {values}")}",
        };
    }

    /// <summary>Words an option's value alone.</summary>
    public static string Values(WrittenOption written)
    {
        string[] items = written.Text.Split([',', ';'], StringSplitOptions.TrimEntries);
        return written.Name switch
        {
            "where" => Condition(written.Text)?.Words ?? written.Text,
            "sort" => Order(written.Text),
            "operators" => ExpressionWriter.ForPrint(written.Text),
            "technique" => AnyOf([.. items.Select(Wording.Technique)!]),
            "theme" => AnyOf([.. items.Select(ThemeWords.Label)]),
            "contains" or "without" or "pool" => Wording.Range(written.Text).Replace("x", " × ", StringComparison.Ordinal),
            _ => AnyOf([.. items.Select(Wording.Range)]),
        };
    }

    /// <summary>Returns how a condition is read, or null if it has a mistake.</summary>
    public static ConditionWords? Condition(string text) => WhereClause.TryParse(text) is null ? null : new ConditionWords(text);

    public static string AnyOf(IReadOnlyList<string> items) =>
        items.Count == 1 ? items[0] : $"{string.Join(", ", items.SkipLast(1))} or {items[^1]}";

    private static string? StrainPhrase(string text)
    {
        foreach ((int grade, string label) in Strain.Labels.Index())
        {
            if (text == $"{grade}")
                return label;
            if (text == $"..{grade}" || text == $"0..{grade}")
                return $"{label} at most";
        }

        return null;
    }

    private static string GamePhrase(string name) =>
        name switch
        {
            GameCatalog.StandardName => "the show's game",
            "twenty-four" => Wording.Game(name),
            _ => $"the game “{Wording.Game(name)}”",
        };

    private static string Order(string sort)
    {
        static string Key(string key) =>
            key.Replace("operations", "steps", StringComparison.Ordinal)
                .Replace(":desc", " downward", StringComparison.Ordinal)
                .Replace(":asc", "", StringComparison.Ordinal);

        return Orders.FirstOrDefault(order => order.Value == sort).Words ?? $"by {string.Join(", then ", sort.Split(',').Select(Key))}";
    }

    private static string Uncapitalised(string label) => char.ToLowerInvariant(label[0]) + label[1..];
}
