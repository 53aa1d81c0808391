using System.Collections;
using System.Text.Json;

namespace CountdownDb.Store.Packs;

/// <summary>Converts a list of texts to the JSON that a column holds, and back. It avoids the serializer, which is slow to start.</summary>
internal static class TextLists
{
    public static string ToJson(IEnumerable<string> texts) =>
        $"[{string.Join(',', texts.Select(text => $"\"{JsonEncodedText.Encode(text)}\""))}]";

    /// <summary>Returns a list that is parsed when it is first read. Most work on a long pack reads the wording of only a few puzzles.</summary>
    public static IReadOnlyList<string> WhenRead(string json) => new LazyTexts(json);

    public static List<string> FromJson(string json)
    {
        using JsonDocument list = JsonDocument.Parse(json);
        List<string> texts = [];
        foreach (JsonElement text in list.RootElement.EnumerateArray())
            texts.Add(text.GetString()!);
        return texts;
    }

    private sealed class LazyTexts(string json) : IReadOnlyList<string>
    {
        public int Count => Texts.Count;

        private List<string> Texts => field ??= FromJson(json);

        public string this[int index] => Texts[index];

        public IEnumerator<string> GetEnumerator() => Texts.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
