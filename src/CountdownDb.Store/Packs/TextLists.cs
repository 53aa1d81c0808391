using System.Text.Json;

namespace CountdownDb.Store.Packs;

/// <summary>A list of text as one column holds it, which is as JSON. It avoids the serializer, which is slow to start.</summary>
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
