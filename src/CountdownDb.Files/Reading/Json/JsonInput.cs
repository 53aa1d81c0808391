using System.Text;
using System.Text.Json;
using CountdownDb.Files.Reading.Tables;

namespace CountdownDb.Files.Reading.Json;

/// <summary>Reads puzzles from JSON: one document of any shape, or a value on each line.</summary>
internal static class JsonInput
{
    private const int MaxDepth = 64;

    private static readonly JsonDocumentOptions LineOptions = JsonValues.Lenient with { MaxDepth = MaxDepth };

    /// <summary>Whether text is JSON. A line such as "[25, 50, 3] 952" is a typed puzzle, and not JSON.</summary>
    public static bool Recognises(string text)
    {
        ReadOnlySpan<char> start = text.AsSpan().TrimStart();
        if (start is ['/', '/' or '*', ..])
            return true;

        return start is ['{' or '[', .. var rest] && rest.TrimStart() is [] or ['"' or '{' or '[' or ']' or '/', ..];
    }

    public static IEnumerable<InputRow> Read(string text, string name, ReadOptions options)
    {
        JsonTree tree = new(options);
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        return new KeyedRows(name, options).Read(HasValueOnEachLine(text, bytes) ? ReadLines(text, tree) : ReadWhole(bytes, tree));
    }

    /// <summary>Whether each line stands alone, so that a bad one spoils no other. Valid JSON is never cut at its line ends.</summary>
    private static bool HasValueOnEachLine(string text, byte[] bytes)
    {
        Utf8JsonReader reader = NewReader(bytes);
        try
        {
            int values = 0;
            while (reader.Read())
            {
                int start = (int)reader.TokenStartIndex;
                reader.Skip();
                values++;
                bool sharesLine = bytes.AsSpan((int)reader.BytesConsumed).TrimStart(" \t"u8) is not ([] or [(byte)'\n' or (byte)'/', ..]);
                if (sharesLine || bytes.AsSpan(start..(int)reader.BytesConsumed).Contains((byte)'\n'))
                    return sharesLine && BeginsLikeLines(text);
            }

            return values > 1;
        }
        catch (JsonException)
        {
            return BeginsLikeLines(text);
        }
    }

    private static bool BeginsLikeLines(string text)
    {
        ReadOnlySpan<char> trimmed = text.AsSpan().Trim();
        int firstEnd = trimmed.IndexOf('\n');
        if (firstEnd <= 0)
            return false;

        bool isFirstLineClosed = trimmed[..firstEnd].TrimEnd().TrimEnd(',') is ['{', .., '}'] or ['[', .., ']'];
        return isFirstLineClosed || (trimmed[0] == '{' && trimmed[firstEnd + 1] == '{');
    }

    private static IEnumerable<KeyedRow> ReadLines(string text, JsonTree tree)
    {
        using StringReader reader = new(text);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            if (string.IsNullOrWhiteSpace(line) || line.TrimStart() is ['/', '/', ..] or ['#', ..])
                continue;

            foreach (KeyedRow row in ReadLine(line, tree))
                yield return row with
                {
                    Place = $"Line {number}",
                };
        }
    }

    private static List<KeyedRow> ReadLine(string line, JsonTree tree)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(line.Trim().TrimEnd(','), LineOptions);
            return [.. tree.Records(document.RootElement)];
        }
        catch (JsonException)
        {
            return [new KeyedRow("", [], [], Problem: "It is not valid JSON: check its quotes and brackets.")];
        }
    }

    private static IEnumerable<KeyedRow> ReadWhole(byte[] bytes, JsonTree tree) =>
        Values(bytes)
            .SelectMany(root => root.ValueKind == JsonValueKind.Array ? root.EnumerateArray() : (IEnumerable<JsonElement>)[root])
            .SelectMany(tree.Records)
            .Select((row, index) => row with { Place = $"Item {index + 1}" });

    private static List<JsonElement> Values(byte[] bytes)
    {
        Utf8JsonReader reader = NewReader(bytes);
        List<JsonElement> values = [];
        try
        {
            while (reader.Read())
                values.Add(JsonElement.ParseValue(ref reader));

            return values;
        }
        catch (JsonException error)
        {
            string fault =
                reader.CurrentDepth >= MaxDepth - 1 || error.Message.Contains("depth", StringComparison.Ordinal)
                    ? $"the file is nested more than {MaxDepth} deep here"
                    : "the file is not valid JSON here; check its quotes, commas and brackets";
            throw new InputException($"Line {error.LineNumber + 1}: {fault}.", error);
        }
    }

    private static Utf8JsonReader NewReader(byte[] bytes) =>
        new(
            bytes,
            new JsonReaderOptions
            {
                CommentHandling = JsonCommentHandling.Skip,
                AllowTrailingCommas = true,
                AllowMultipleValues = true,
                MaxDepth = MaxDepth,
            }
        );
}
