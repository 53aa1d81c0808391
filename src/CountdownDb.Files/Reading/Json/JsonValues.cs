using System.Text.Json;
using CountdownDb.Queries.Fields;

namespace CountdownDb.Files.Reading.Json;

/// <summary>Reads JSON values as the text that a user would have typed, for files, recipes and requests alike.</summary>
internal static class JsonValues
{
    public static JsonDocumentOptions Lenient =>
        new()
        {
            CommentHandling = JsonCommentHandling.Skip,
            AllowTrailingCommas = true,
            MaxDepth = 16,
        };

    /// <summary>Returns a value as it would be typed. A list is its items with spaces between.</summary>
    public static string Text(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Array => string.Join(' ', value.EnumerateArray().Select(Item)),
            JsonValueKind.String => Unescaped(value.GetString),
            JsonValueKind.Null => "",
            JsonValueKind.Number when value.TryGetDecimal(out decimal number) && number == decimal.Truncate(number) => $"{number:0}",
            _ => value.GetRawText(),
        };

    /// <summary>Does the same for an option's value. A criterion's items are kept apart, since a range may have spaces in it.</summary>
    public static string Text(JsonElement value, OptionInfo? option) =>
        value.ValueKind == JsonValueKind.Array && option?.Separator == RangeOption.ListSeparator
            ? string.Join(RangeOption.ListSeparator, value.EnumerateArray().Select(Item))
            : Text(value);

    /// <summary>Returns an object's properties under their known names, in any letter case. Null ones are left out, and unknown ones refused.</summary>
    public static Dictionary<string, JsonElement> Properties(JsonElement element, IReadOnlyList<string> known, string what)
    {
        if (element.ValueKind != JsonValueKind.Object)
            throw new InputException($"{what} must be a JSON object, in curly brackets.");

        Dictionary<string, JsonElement> properties = [];
        foreach (JsonProperty property in element.EnumerateObject().Where(property => property.Value.ValueKind != JsonValueKind.Null))
        {
            string given = Name(property);
            string name = known.FirstOrDefault(name => Letters(name) == Letters(given))
                ?? throw new InputException(
                    $"{what} cannot have {InputException.Quote(given)}: use {string.Join(", ", known.Where(name => name != "$schema"))}."
                );
            if (!properties.TryAdd(name, property.Value))
                throw new InputException($"{what} has {name} twice: keep one.");
        }

        return properties;

        static string Letters(string name) => string.Concat(name.Where(char.IsLetter)).ToUpperInvariant();
    }

    public static string Name(JsonProperty property) => Unescaped(() => property.Name);

    /// <summary>Returns the text of a list's item. A null there is a value that has gone missing, and must not read as a shorter list.</summary>
    public static string Item(JsonElement item) => item.ValueKind == JsonValueKind.Null ? "null" : Text(item);

    // Half of a surrogate pair is legal JSON, but no text.
    private static string Unescaped(Func<string?> read)
    {
        try
        {
            return read()!;
        }
        catch (InvalidOperationException)
        {
            return "\uFFFD";
        }
    }
}
