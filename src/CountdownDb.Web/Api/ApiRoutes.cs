using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Api;

/// <summary>Gives the API's routes to the server, with the document that describes them.</summary>
internal static class ApiRoutes
{
    public const string Root = "/api/v1";

    public static void Map(WebApplication app, IReadOnlyList<ApiRoute> routes)
    {
        foreach (ApiRoute route in routes)
        {
            HashSet<string> parameters = new(route.Query.Select(parameter => parameter.Name), StringComparer.OrdinalIgnoreCase);
            IEndpointConventionBuilder mapped = app.MapMethods(Root + route.Path, [route.Method], async context =>
            {
                RefuseUnknownParameters(context.Request, parameters);
                IResult reply = await route.Handle(new RequestInput(context));
                await reply.ExecuteAsync(context);
            });
            if (route.TakesFile)
                mapped.WithMetadata(new TakesUpload());
        }

        Lazy<byte[]> document = new(() => OpenApiDocument.Write(routes));
        app.MapGet($"{Root}/openapi.json", context => context.Response.SendAsync(JsonReply.MediaType, document.Value));
    }

    /// <summary>Refuses a parameter that the route does not have. Ignoring a misspelt criterion would answer another question.</summary>
    private static void RefuseUnknownParameters(HttpRequest request, HashSet<string> known)
    {
        if (request.Query.Keys.FirstOrDefault(name => !known.Contains(name)) is not { } unknown)
            return;

        string advice = known.Count == 0 ? "" : $": choose from {string.Join(", ", known)}";
        throw new InputException($"There is no parameter called {InputException.Quote(unknown)} here{advice}.")
        {
            Reason = ProblemReason.UnknownParameter,
        };
    }
}
