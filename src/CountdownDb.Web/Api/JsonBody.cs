using System.Text.Json;
using CountdownDb.Files.Reading;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Api;

/// <summary>A flat JSON request, whose values are read as an option's text would be.</summary>
internal sealed class JsonBody
{
    private readonly Dictionary<string, JsonElement> _values = [];

    public string? this[string name] => Value(name);

    public static async Task<JsonBody> ReadAsync(Call call, IReadOnlyList<string> names)
    {
        using JsonDocument document = await call.ReadJsonAsync();
        JsonBody body = new();
        foreach ((string name, JsonElement value) in JsonInput.Properties(document.RootElement, names, "The request"))
            body._values[name] = value.Clone();
        return body;
    }

    public string? Value(string name) => _values.TryGetValue(name, out JsonElement value) ? JsonInput.Text(value) : null;

    /// <summary>Each item of a list, or a single value by itself.</summary>
    public IEnumerable<string> Values(string name) =>
        !_values.TryGetValue(name, out JsonElement value) ? []
        : value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().Select(JsonInput.Text)
        : [JsonInput.Text(value)];
}
