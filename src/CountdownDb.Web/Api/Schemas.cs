using System.Text.Json.Nodes;
using CountdownDb.Tables;

namespace CountdownDb.Web.Api;

/// <summary>JSON Schemas, made from the same options that bind the requests and the same fields that write the answers.</summary>
internal static class Schemas
{
    /// <summary>The key that holds an object's name, until the document moves that object to its components.</summary>
    public const string NameKey = "title";

    public static JsonObject Of(params string[] types)
    {
        JsonObject schema = new() { ["type"] = types.Length == 1 ? types[0] : new JsonArray([.. types.Select(type => (JsonNode)type)]) };
        if (types[0] == "integer")
            schema["format"] = "int64";
        return schema;
    }

    public static JsonObject List(JsonObject items) => new() { ["type"] = "array", ["items"] = items };

    public static JsonObject Texts() => List(Of("string"));

    public static JsonObject Object(string name, params IEnumerable<(string Name, JsonObject Schema)> properties) =>
        new()
        {
            [NameKey] = name,
            ["type"] = "object",
            ["properties"] = new JsonObject(properties.Select(property => KeyValuePair.Create(property.Name, (JsonNode?)property.Schema))),
        };

    /// <summary>Returns the schema of an object that has text under any names.</summary>
    public static JsonObject TextsByName() => new() { ["type"] = "object", ["additionalProperties"] = Of("string") };

    public static JsonObject Row(string name, IEnumerable<Heading> fields) =>
        Object(name, fields.Select(field => (field.Name, Of(field.Kind))));

    /// <summary>Adds a description to a schema, if there is one to add.</summary>
    public static JsonObject Described(JsonObject schema, string? description)
    {
        if (description is not null)
            schema["description"] = description;
        return schema;
    }

    /// <summary>Returns the properties of a request's body, one for each option.</summary>
    public static IEnumerable<(string Name, JsonObject Schema)> Options(IEnumerable<OptionInfo> options) =>
        options.Select(option => (option.Name, Described(Of(option), option.ApiHelp)));

    /// <summary>
    /// Returns the type that a client should send for an option. The service also accepts a number as text, and a list as an array.
    /// </summary>
    public static JsonObject Of(OptionInfo option)
    {
        if (option.Bounds is var (min, max))
        {
            JsonObject number = Of("integer");
            number["minimum"] = min;
            if (max < int.MaxValue)
                number["maximum"] = max;
            return number;
        }

        JsonObject schema = Of(option.IsFlag ? "boolean" : "string");
        if (option is { TakesOthers: false, Suggestions: { } names })
            schema["enum"] = new JsonArray([.. names().Select(name => (JsonNode)name)]);
        return schema;
    }

    public static JsonObject Of(CellKind kind) =>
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
