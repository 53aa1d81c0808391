using System.Text.Json;

namespace CountdownDb.Store.Packs;

/// <summary>Converts a list of texts to the JSON that a column holds, and back. It avoids the serializer, which is slow to start.</summary>
internal static class TextLists
{
    public static string ToJson(IEnumerable<string> texts) =>
        $"[{string.Join(',', texts.Select(text => $"\"{JsonEncodedText.Encode(text)}\""))}]";

    public static List<string> FromJson(string json)
    {
        using JsonDocument list = JsonDocument.Parse(json);
        List<string> texts = [];
        foreach (JsonElement text in list.RootElement.EnumerateArray())
            texts.Add(text.GetString()!);
        return texts;
    }
}
