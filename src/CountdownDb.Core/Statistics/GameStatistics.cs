using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Statistics;

/// <summary>The tables of statistics about a game or a part, or about those of its puzzles that meet some criteria.</summary>
/// <param name="Notes">Why any table is missing or estimated, and how to get it.</param>
internal sealed record GameStatistics(GamePart Scope, Criteria Criteria, IReadOnlyList<StatTable> Tables, IReadOnlyList<Message> Notes)
{
    public const string ValuesTable = "values";

    /// <summary>The tables' keys, in the order of a report.</summary>
    public static IReadOnlyList<string> Keys { get; } =
    [
        "totals",
        "distance",
        "large",
        "tiles",
        "targets",
        "extremes",
        "missed",
        "operations",
        "solutions",
        "levels",
        "technique",
        "themes",
        "chances",
        "perfect",
        "groups",
        "peaks",
        ValuesTable,
    ];

    /// <summary>Asks for one table only.</summary>
    public static OptionInfo<string> Table { get; } =
        new("table", "NAME", $"One table, in any row format: {string.Join(", ", Keys)}", (text, _) => ReadKey(text))
        {
            ApiHelp = $"One table only: {string.Join(", ", Keys)}",
            Suggestions = () => Keys,
        };

    public Game Game => Scope.Game;

    /// <summary>Whether no table is an estimate from a sample.</summary>
    public bool IsExact { get; init; }

    private static string ReadKey(string text)
    {
        if (!Keys.Contains(text))
            throw new InputException(
                ProblemCode.BadValue,
                $"There is no table called {InputException.Quote(text)}: choose from {string.Join(", ", Keys)}."
            );
        return text;
    }
}
