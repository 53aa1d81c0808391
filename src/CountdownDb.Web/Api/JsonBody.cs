using System.Text.Json;
using CountdownDb.Files.Reading.Json;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Api;

/// <summary>A flat JSON request, whose values are read as an option's text would be.</summary>
internal sealed class JsonBody
{
    private readonly Dictionary<string, JsonElement> _values = [];

    public OptionValues Given =>
        new(option => _values.TryGetValue(option.Name, out JsonElement value) ? JsonValues.Text(value, option) : null);

    /// <param name="groupKey">The name of an object in which the same options may stand too, if the request has one.</param>
    public static async Task<JsonBody> ReadAsync(RequestInput input, IEnumerable<OptionInfo> options, string? groupKey = null)
    {
        using JsonDocument document = await input.ReadJsonAsync();
        JsonBody body = new();
        string[] names = [.. options.Select(option => option.Name)];
        string[] allowed = groupKey is null ? names : [.. names, groupKey];
        foreach ((string name, JsonElement value) in JsonValues.Properties(document.RootElement, allowed, "The request"))
            body._values[name] = value.Clone();

        if (groupKey is not null && body._values.Remove(groupKey, out JsonElement group))
        {
            foreach ((string name, JsonElement value) in JsonValues.Properties(group, names, $"The request's {groupKey}"))
                body._values.TryAdd(name, value);
        }

        return body;
    }

    /// <summary>Returns each item of a list, or a single value by itself.</summary>
    public IEnumerable<string> Items(OptionInfo option)
    {
        if (!_values.TryGetValue(option.Name, out JsonElement value))
            return [];
        if (value.ValueKind == JsonValueKind.Array)
            return value.EnumerateArray().Select(JsonValues.Text);

        return [JsonValues.Text(value)];
    }
}
