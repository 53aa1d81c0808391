using System.Text.Json;
using System.Text.Json.Nodes;
using CountdownDb.Files.Writing;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Api;

/// <summary>The OpenAPI 3.1 description of the routes.</summary>
internal sealed class OpenApiDocument
{
    private const string Json = "application/json";

    private readonly SortedDictionary<string, JsonNode?> _schemas = new(StringComparer.Ordinal);

    public static byte[] Write(IReadOnlyList<ApiRoute> routes)
    {
        using MemoryStream bytes = new();
        using (Utf8JsonWriter json = new(bytes, JsonRows.Readable with { Indented = true }))
            new OpenApiDocument().Describe(routes).WriteTo(json);
        bytes.Write("\n"u8);
        return bytes.ToArray();
    }

    private static JsonObject File(string description, IEnumerable<string> types) =>
        new()
        {
            ["description"] = description,
            ["content"] = new JsonObject(
                types.Select(type =>
                    KeyValuePair.Create<string, JsonNode?>(
                        type,
                        new JsonObject
                        {
                            ["schema"] = new JsonObject { ["type"] = "string", ["format"] = "binary" },
                        }
                    )
                )
            ),
        };

    private static IEnumerable<JsonNode> Parameters(ApiRoute route)
    {
        foreach (string part in route.Path.Split('/').Where(part => part.StartsWith('{')))
            yield return new JsonObject
            {
                ["name"] = part.Trim('{', '}'),
                ["in"] = "path",
                ["required"] = true,
                ["schema"] = Schemas.Of("string"),
            };

        foreach (OptionInfo option in route.Query)
            yield return new JsonObject
            {
                ["name"] = option.Name,
                ["in"] = "query",
                ["description"] = option.ApiHelp,
                ["schema"] = Schemas.Of(option),
            };
    }

    private JsonObject Describe(IEnumerable<ApiRoute> routes)
    {
        JsonObject paths = [];
        foreach (ApiRoute route in routes)
        {
            JsonNode methods = paths[ApiRoutes.Root + route.Path] ??= new JsonObject();
            methods[route.Method.ToLowerInvariant()] = Operation(route);
        }

        JsonObject problem = Content("What went wrong, and the remedy", ProblemDetails.MediaType, ProblemDetails.Shape.ToSchema());
        return new()
        {
            ["openapi"] = "3.1.0",
            ["info"] = new JsonObject { ["title"] = "CountdownDb", ["version"] = "1" },
            ["servers"] = new JsonArray(new JsonObject { ["url"] = "/" }),
            ["security"] = new JsonArray(new JsonObject(), new JsonObject { ["token"] = new JsonArray() }),
            ["paths"] = paths,
            ["components"] = new JsonObject
            {
                ["securitySchemes"] = new JsonObject
                {
                    ["token"] = new JsonObject { ["type"] = "http", ["scheme"] = "bearer" },
                },
                ["responses"] = new JsonObject { ["problem"] = problem },
                ["schemas"] = new JsonObject(_schemas),
            },
        };
    }

    private JsonObject Operation(ApiRoute route)
    {
        JsonObject operation = new()
        {
            ["operationId"] = route.Id,
            ["summary"] = route.Summary,
            ["parameters"] = new JsonArray([.. Parameters(route)]),
            ["responses"] = new JsonObject
            {
                [$"{route.Status}"] = route.Reply is null ? File("The file", route.FileTypes) : Content("The answer", Json, route.Reply()),
                ["default"] = new JsonObject { ["$ref"] = "#/components/responses/problem" },
            },
        };
        if (route.Body is not null)
            operation["requestBody"] = Content("The request", Json, route.Body());
        if (route.TakesFile)
            operation["requestBody"] = File($"The file, of up to {Upload.MaxMegabytes} MB", ["application/octet-stream"]);

        return operation;
    }

    private JsonObject Content(string description, string type, JsonObject schema) =>
        new()
        {
            ["description"] = description,
            ["content"] = new JsonObject { [type] = new JsonObject { ["schema"] = WithReferences(schema) } },
        };

    /// <summary>
    /// Returns a copy of a schema in which each named object is a reference. The object itself is added to the document's components,
    /// once.
    /// </summary>
    private JsonNode? WithReferences(JsonNode? schema)
    {
        if (schema is JsonArray choices)
            return new JsonArray([.. choices.Select(WithReferences)]);
        if (schema is not JsonObject parts)
            return schema?.DeepClone();

        JsonObject copy = new(parts.Select(part => KeyValuePair.Create(part.Key, WithReferences(part.Value))));
        if (copy[Schemas.NameKey] is not JsonValue name)
            return copy;

        if (!_schemas.TryAdd($"{name}", copy) && !JsonNode.DeepEquals(_schemas[$"{name}"], copy))
            throw new InvalidOperationException($"Two different schemas are called {name}");
        return new JsonObject { ["$ref"] = $"#/components/schemas/{name}" };
    }
}
