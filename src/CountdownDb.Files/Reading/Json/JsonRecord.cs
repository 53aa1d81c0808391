using System.Text.Json;
using CountdownDb.Files.Reading.Tables;

namespace CountdownDb.Files.Reading.Json;

/// <summary>A key of a JSON object, and its value.</summary>
internal readonly record struct JsonMember(string Key, JsonElement Value)
{
    public bool IsObject => Value.ValueKind == JsonValueKind.Object;

    public bool IsList => Value.ValueKind == JsonValueKind.Array;

    public string Text => JsonValues.Text(Value);

    public static List<JsonMember> Of(JsonElement element) =>
        [.. element.EnumerateObject().Select(property => new JsonMember(JsonValues.Name(property), property.Value))];
}

/// <summary>Makes one row from a JSON value.</summary>
internal static class JsonRecord
{
    /// <summary>Makes a row with no keys from a bare list or text.</summary>
    public static KeyedRow OfBare(JsonElement value) =>
        new(
            "",
            [],
            value.ValueKind == JsonValueKind.Array
                ? [.. value.EnumerateArray().Take(Table.MaxColumns).Select(JsonValues.Item)]
                : [JsonValues.Text(value)]
        );

    public static KeyedRow Of(List<JsonMember> members)
    {
        List<JsonMember> flat = Flatten(members);
        List<string[]?> lists = flat.ConvertAll(member => member.IsList ? Items(member.Value) : null);
        string[] cells = [.. flat.Zip(lists, (member, items) => items is null ? member.Text : string.Join("; ", items))];
        return new KeyedRow("", [.. flat.Select(member => member.Key)], cells) { Items = column => lists.ElementAtOrDefault(column) };
    }

    /// <summary>Replaces each nested object by its members, with keys such as metadata.target. They come after those that are not nested.</summary>
    public static List<JsonMember> Flatten(List<JsonMember> members)
    {
        List<JsonMember> all = [.. members];
        for (int index = 0; index < all.Count; index++)
        {
            JsonMember outer = all[index];
            if (outer.IsObject)
                all.AddRange(JsonMember.Of(outer.Value).Select(inner => inner with { Key = $"{outer.Key}.{inner.Key}" }));
        }

        return [.. all.Where(member => !member.IsObject).Take(Table.MaxColumns)];
    }

    // Of a conversation, only the model's own turns are replies.
    private static string[] Items(JsonElement list) =>
        [
            .. list.EnumerateArray()
                .Where(item => Property(item, "role") is null or "assistant")
                .Select(item => item.ValueKind == JsonValueKind.Object ? TextOfReply(item) : JsonValues.Item(item)),
        ];

    private static string TextOfReply(JsonElement reply) =>
        KeyedRow.TextKeys.Select(key => Property(reply, key)).FirstOrDefault(text => text is not null) ?? JsonValues.Text(reply);

    private static string? Property(JsonElement item, string key)
    {
        if (item.ValueKind != JsonValueKind.Object)
            return null;

        // The library's own search throws when it passes a key that holds half a character.
        return JsonMember.Of(item).Where(member => member.Key == key).Select(member => member.Text).LastOrDefault();
    }
}
