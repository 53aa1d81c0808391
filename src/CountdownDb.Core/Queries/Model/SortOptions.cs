using CountdownDb.Queries.Fields;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Model;

/// <summary>The option that sorts rows.</summary>
internal static class SortOptions
{
    /// <summary>Its text is parsed later, since its fields depend on whether the rows are puzzles or sets.</summary>
    public static OptionInfo<string> Sort { get; } =
        OptionInfo.Text("sort", "FIELD[:desc]", "Sort by a field, or by several between commas") with
        {
            ApiHelp = "A field, or a field and :desc; several may stand between commas",
            Label = "Order",
        };

    /// <summary>Returns the order that the options give, or null if they give none.</summary>
    public static SortOrder<TRow>? Read<TRow>(OptionValues given, FieldList<TRow> fields) =>
        given.Get(Sort) is { } text
            ? SortOrder<TRow>.By(Parse(text).Select(key => new SortColumn<TRow>(fields[key.Name], key.Descending)))
            : null;

    /// <summary>Returns the names in the option's text, each with its direction.</summary>
    public static List<(string Name, bool Descending)> Parse(string text) => [.. text.Split(',').Select(ParseKey)];

    private static (string Name, bool Descending) ParseKey(string text)
    {
        string[] words = text.Trim().ToLowerInvariant().Split(':');
        if (words is not ([_] or [_, "asc" or "desc"]))
            throw Sort.Refusal(text, "give a field, or a field and :desc");

        // Ids are in the order of their tiles.
        string name = words[0] == PuzzleFields.Id.Name ? PuzzleFields.Tiles.Name : words[0];
        return (name, words is [_, "desc"]);
    }
}
