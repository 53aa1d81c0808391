using System.Text.Json;
using System.Text.Json.Nodes;
using CountdownDb.Files.Writing;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Api;

/// <summary>The OpenAPI 3.1 description of the routes.</summary>
internal static class OpenApiDocument
{
    public static byte[] Write(IReadOnlyList<ApiRoute> routes)
    {
        JsonObject document = new()
        {
            ["openapi"] = "3.1.0",
            ["info"] = new JsonObject { ["title"] = "CountdownDb", ["version"] = "1" },
            ["servers"] = new JsonArray(new JsonObject { ["url"] = "/" }),
            ["security"] = new JsonArray(new JsonObject(), new JsonObject { ["token"] = new JsonArray() }),
            ["paths"] = Paths(routes),
            ["components"] = new JsonObject
            {
                ["securitySchemes"] = new JsonObject
                {
                    ["token"] = new JsonObject { ["type"] = "http", ["scheme"] = "bearer" },
                },
                ["responses"] = new JsonObject
                {
                    ["problem"] = Content(
                        "What went wrong, and the remedy",
                        "application/problem+json",
                        Schemas.Object(
                            ("type", Schemas.Of("string")),
                            ("title", Schemas.Of("string")),
                            ("status", Schemas.Of("integer")),
                            ("detail", Schemas.Of("string"))
                        )
                    ),
                },
            },
        };
        using MemoryStream bytes = new();
        using (Utf8JsonWriter json = new(bytes, JsonRows.Readable with { Indented = true }))
            document.WriteTo(json);
        bytes.Write("\n"u8);
        return bytes.ToArray();
    }

    private static JsonObject Paths(IEnumerable<ApiRoute> routes)
    {
        JsonObject paths = [];
        foreach (ApiRoute route in routes)
        {
            JsonNode methods = paths[ApiRoutes.Root + route.Path] ??= new JsonObject();
            methods[route.Method.ToLowerInvariant()] = Operation(route);
        }

        return paths;
    }

    private static JsonObject Operation(ApiRoute route)
    {
        IEnumerable<JsonNode> inPath = route
            .Path.Split('/')
            .Where(part => part.StartsWith('{'))
            .Select(part => new JsonObject
            {
                ["name"] = part.Trim('{', '}'),
                ["in"] = "path",
                ["required"] = true,
                ["schema"] = Schemas.Of("string"),
            });
        IEnumerable<JsonNode> inQuery = route.Query.Select(parameter => new JsonObject
        {
            ["name"] = parameter.Name,
            ["in"] = "query",
            ["description"] = parameter.ApiHelp,
            ["schema"] = Schemas.Of(parameter.IsFlag ? "boolean" : "string"),
        });
        JsonObject operation = new()
        {
            ["summary"] = route.Summary,
            ["parameters"] = new JsonArray([.. inPath, .. inQuery]),
            ["responses"] = new JsonObject
            {
                [$"{route.Status}"] = route.Reply is null
                    ? Content("The file", "application/octet-stream", [])
                    : Content("The answer", "application/json", route.Reply()),
                ["default"] = new JsonObject { ["$ref"] = "#/components/responses/problem" },
            },
        };
        if (route.Body is not null)
            operation["requestBody"] = Content("The request", "application/json", route.Body());
        if (route.TakesFile)
            operation["requestBody"] = Content($"The file, of up to {Upload.MostMegabytes} MB", "application/octet-stream", []);

        return operation;
    }

    private static JsonObject Content(string description, string type, JsonObject schema) =>
        new()
        {
            ["description"] = description,
            ["content"] = new JsonObject { [type] = new JsonObject { ["schema"] = schema } },
        };
}
