using CountdownDb.Notation;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Model;

/// <summary>The option that saves a search, and the way between a saved search and the options that it holds.</summary>
internal static class SavedSearchOptions
{
    private const int MaxNameLength = 80;

    public static OptionInfo<string> Save { get; } =
        new("save", "NAME", "Save the game, the criteria and the order under this name", (text, _) =>
            OneLine.Read(text, "A search's name", MaxNameLength)
        )
        {
            Label = "Name",
            Example = "hard starters",
        };

    /// <summary>The options that a saved search holds.</summary>
    public static IReadOnlyList<OptionInfo> Held { get; } = [.. GameOptions.All, .. CriterionOptions.All, SortOptions.Sort];

    /// <summary>Returns the text of each of those options that is given, by its name.</summary>
    public static Dictionary<string, string> HeldIn(OptionValues given)
    {
        Dictionary<string, string> texts = [];
        foreach (OptionInfo option in Held)
        {
            if (given.TextOf(option) is { } text)
                texts[option.Name] = text.Trim();
        }

        return texts;
    }

    /// <summary>Returns a saved search's options in a fixed order, to be worded for a user.</summary>
    public static WrittenOptions Written(IReadOnlyDictionary<string, string> texts) =>
        new(Held.Select(option => texts.TryGetValue(option.Name, out string? text) ? new WrittenOption(option, text) : null));

    public static QueryRequest ReadRequest(SavedSearch search) => CriterionOptions.ReadRequest(OptionValues.From(search.Options));

    public static SortOrder<TRow>? ReadSort<TRow>(SavedSearch search, FieldList<TRow> fields) =>
        SortOptions.Read(OptionValues.From(search.Options), fields);
}
