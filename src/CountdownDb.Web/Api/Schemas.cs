using System.Text.Json.Nodes;
using CountdownDb.Queries;

namespace CountdownDb.Web.Api;

/// <summary>JSON Schemas, made from the same lists of fields that write the answers.</summary>
internal static class Schemas
{
    public static JsonObject Of(params string[] types) =>
        new() { ["type"] = types.Length == 1 ? types[0] : new JsonArray([.. types.Select(type => (JsonNode)type)]) };

    public static JsonObject List(JsonObject items) => new() { ["type"] = "array", ["items"] = items };

    public static JsonObject Texts() => List(Of("string"));

    public static JsonObject Object(params IEnumerable<(string Name, JsonObject Schema)> properties) =>
        new()
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(properties.Select(property => KeyValuePair.Create(property.Name, (JsonNode?)property.Schema))),
        };

    public static JsonObject Row(IEnumerable<Heading> fields, params IEnumerable<(string, JsonObject)> more) =>
        Object([.. fields.Select(field => (field.Name, Of(field.Kind))), .. more]);

    public static JsonObject Items(IEnumerable<Heading> fields, params IEnumerable<(string, JsonObject)> more) =>
        Object([("items", List(Row(fields))), .. more]);

    /// <summary>Values that are read as an option's text would be.</summary>
    public static IEnumerable<(string, JsonObject)> Options(IEnumerable<string> names) =>
        names.Select(name => (name, Of("string", "integer", "boolean", "array")));

    private static JsonObject Of(CellKind kind) =>
        kind switch
        {
            CellKind.Integer => Of("integer", "null"),
            CellKind.Real => Of("number", "null"),
            CellKind.Flag => Of("boolean"),
            CellKind.Text => Of("string", "null"),
            _ => new JsonObject
            {
                ["type"] = new JsonArray("array", "null"),
                ["items"] = Of(kind == CellKind.Integers ? "integer" : "string"),
            },
        };
}
