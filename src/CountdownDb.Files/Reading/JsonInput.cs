using System.Text;
using System.Text.Json;
using CountdownDb.Queries.Fields;

namespace CountdownDb.Files.Reading;

/// <summary>Reads puzzles from JSON: an array, an object that holds one, or a value on each line.</summary>
internal static class JsonInput
{
    public static JsonDocumentOptions Lenient =>
        new()
        {
            CommentHandling = JsonCommentHandling.Skip,
            AllowTrailingCommas = true,
            MaxDepth = 16,
        };

    /// <summary>A line such as "[25, 50, 3] 952" is a typed puzzle, and not JSON.</summary>
    public static bool Recognises(string text)
    {
        ReadOnlySpan<char> start = text.AsSpan().TrimStart();
        return start is ['/', '/' or '*', ..]
            || (start is ['{' or '[', .. var rest] && rest.TrimStart() is [] or ['"' or '{' or '[' or ']' or '/', ..]);
    }

    public static IEnumerable<InputRow> Read(string text, string name, ReadOptions options)
    {
        // If a first value ends on its own line and more follows, each line stands alone, and a bad one spoils no other.
        string trimmed = text.Trim();
        int firstEnd = trimmed.IndexOf('\n', StringComparison.Ordinal);
        bool isLines =
            firstEnd > 0
            && (
                trimmed.AsSpan(0, firstEnd).TrimEnd().TrimEnd(',') is ['{', .., '}'] or ['[', .., ']']
                || trimmed.AsSpan(firstEnd + 1) is ['{', ..] && trimmed[0] == '{'
            );
        return new KeyedRows(name, options).Read(isLines ? ReadLines(text) : ReadWhole(text));
    }

    /// <summary>A value as it would be typed: a list is its items with spaces between.</summary>
    public static string Text(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Array => string.Join(' ', value.EnumerateArray().Select(Item)),
            JsonValueKind.String => Unescaped(value.GetString),
            JsonValueKind.Null => "",
            JsonValueKind.Number when value.TryGetDecimal(out decimal number) && number == decimal.Truncate(number) => $"{number:0}",
            _ => value.GetRawText(),
        };

    /// <summary>The same for an option's value. A criterion's items are kept apart, since a range may have spaces in it.</summary>
    public static string Text(JsonElement value, OptionInfo? option) =>
        value.ValueKind == JsonValueKind.Array && option?.Separator == RangeOption.ListSeparator
            ? string.Join(RangeOption.ListSeparator, value.EnumerateArray().Select(Item))
            : Text(value);

    /// <summary>An object's properties under their known names, in any letter case. Null ones are left out, and unknown ones refused.</summary>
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

    private static string Name(JsonProperty property) => Unescaped(() => property.Name);

    // A null in a list is a value that has gone missing, and must not read as a shorter list.
    private static string Item(JsonElement item) => item.ValueKind == JsonValueKind.Null ? "null" : Text(item);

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

    private static IEnumerable<KeyedRow> ReadLines(string text)
    {
        using StringReader reader = new(text);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            if (string.IsNullOrWhiteSpace(line) || line.TrimStart() is ['/', '/', ..] or ['#', ..])
                continue;
            KeyedRow row;
            try
            {
                using JsonDocument document = JsonDocument.Parse(line.Trim().TrimEnd(','), Lenient);
                row = Row($"Line {number}", document.RootElement);
            }
            catch (JsonException)
            {
                row = new KeyedRow($"Line {number}", [], [], Problem: "It is not valid JSON: check its quotes and brackets.");
            }

            yield return row;
        }
    }

    private static IEnumerable<KeyedRow> ReadWhole(string text) =>
        Values(Encoding.UTF8.GetBytes(text)).SelectMany(Items).Select((item, index) => Row($"Item {index + 1}", item));

    // Our own packs and pages keep their rows in one property. But an object with a target is a puzzle, whatever else it holds.
    private static IEnumerable<JsonElement> Items(JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object)
            return root.ValueKind == JsonValueKind.Array ? root.EnumerateArray() : [root];
        JsonProperty[] properties = [.. root.EnumerateObject()];
        string[] names = [.. properties.Select(property => ColumnNames.Plain(Name(property)))];
        int list = Array.FindLastIndex(properties, HoldsRows);
        if (
            list < 0
            || (ColumnNames.Answer.Contains(names[list]) && ColumnNames.NameTiles(names))
            || (names.Contains("target") && names.Any(ColumnNames.Tiles.Contains))
        )
            return [root];

        return properties[list].Value.EnumerateArray();
    }

    private static bool HoldsRows(JsonProperty property) =>
        property.Value.ValueKind == JsonValueKind.Array
        && (
            property.Value.EnumerateArray().FirstOrDefault().ValueKind == JsonValueKind.Object
            || ColumnNames.Plain(Name(property)) == "puzzles"
        );

    private static List<JsonElement> Values(byte[] bytes)
    {
        Utf8JsonReader reader = new(
            bytes,
            new JsonReaderOptions
            {
                CommentHandling = JsonCommentHandling.Skip,
                AllowTrailingCommas = true,
                AllowMultipleValues = true,
                MaxDepth = Lenient.MaxDepth,
            }
        );
        List<JsonElement> values = [];
        try
        {
            while (reader.Read())
                values.Add(JsonElement.ParseValue(ref reader));
            return values;
        }
        catch (JsonException error)
        {
            throw new InputException(
                $"Line {error.LineNumber + 1}: the file is not valid JSON here; check its quotes, commas and brackets.",
                error
            );
        }
    }

    private static KeyedRow Row(string place, JsonElement item)
    {
        if (item.ValueKind != JsonValueKind.Object)
            return new KeyedRow(
                place,
                [],
                item.ValueKind == JsonValueKind.Array ? [.. item.EnumerateArray().Take(Table.MaxColumns).Select(Item)] : [Text(item)]
            );

        // What is nested comes after what is not, with keys such as metadata.target.
        List<(string Key, JsonElement Value)> members = [.. item.EnumerateObject().Select(member => (Name(member), member.Value))];
        for (int index = 0; index < members.Count; index++)
        {
            if (members[index] is (var key, { ValueKind: JsonValueKind.Object } inner))
                members.AddRange(inner.EnumerateObject().Select(member => ($"{key}.{Name(member)}", member.Value)));
        }

        members = [.. members.Where(member => member.Value.ValueKind != JsonValueKind.Object).Take(Table.MaxColumns)];
        List<string[]?> lists = members.ConvertAll(member => member.Value.ValueKind == JsonValueKind.Array ? Listed(member.Value) : null);
        string[] cells = [.. members.Zip(lists, (member, items) => items is null ? Text(member.Value) : string.Join("; ", items))];
        return new KeyedRow(place, [.. members.Select(member => member.Key)], cells) { Items = column => lists[column] };
    }

    // Of a conversation, only the model's own turns are replies.
    private static string[] Listed(JsonElement list) =>
        [
            .. list.EnumerateArray()
                .Where(item => Member(item, "role") is null or "assistant")
                .Select(item => item.ValueKind == JsonValueKind.Object ? TextOfReply(item) : Item(item)),
        ];

    private static string TextOfReply(JsonElement reply) =>
        KeyedRow.TextKeys.Select(key => Member(reply, key)).FirstOrDefault(text => text is not null) ?? Text(reply);

    private static string? Member(JsonElement item, string key) =>
        item.ValueKind == JsonValueKind.Object && item.TryGetProperty(key, out JsonElement value) ? Text(value) : null;
}
