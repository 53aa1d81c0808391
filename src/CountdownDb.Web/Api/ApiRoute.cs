using System.Text.Json.Nodes;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Api;

/// <summary>One operation of the API. The same record routes it, checks its parameters and documents it.</summary>
internal sealed record ApiRoute
{
    private ApiRoute(string id, string methodAndPath, string summary, Func<RequestInput, Task<IResult>> handle)
    {
        Id = id;
        Method = methodAndPath.Split(' ')[0];
        Path = methodAndPath.Split(' ')[1];
        Summary = summary;
        Handle = handle;
    }

    /// <summary>The name that a generated client gives the operation. It is as much a promise as the path is.</summary>
    public string Id { get; }

    public string Method { get; }

    public string Path { get; }

    public string Summary { get; }

    public Func<RequestInput, Task<IResult>> Handle { get; }

    /// <summary>The parameters that its address may have.</summary>
    public IReadOnlyList<OptionInfo> Query { get; init; } = [];

    /// <summary>Makes the schema of its body, if that is JSON.</summary>
    public Func<JsonObject>? Body { get; init; }

    /// <summary>Whether its body is a file, sent as it is.</summary>
    public bool TakesFile { get; init; }

    /// <summary>Makes the schema of the reply, unless that is a file.</summary>
    public Func<JsonObject>? Reply { get; private init; }

    /// <summary>The media types that the reply can have, if it is a file.</summary>
    public IEnumerable<string> FileTypes { get; private init; } = [];

    public int Status { get; private init; } = StatusCodes.Status200OK;

    /// <summary>Makes a route whose handler returns a value. The shape both writes that value and describes it, so the two cannot differ.</summary>
    /// <param name="methodAndPath">Such as "GET /puzzles".</param>
    public static ApiRoute Json<TReply>(
        string id,
        string methodAndPath,
        string summary,
        JsonShape<TReply> shape,
        Func<RequestInput, Task<TReply>> handle,
        int status = StatusCodes.Status200OK
    ) =>
        new(id, methodAndPath, summary, async input => shape.ToResult(await handle(input), status))
        {
            Reply = shape.ToSchema,
            Status = status,
        };

    /// <summary>Makes such a route from a handler that need not wait for anything.</summary>
    public static ApiRoute Json<TReply>(
        string id,
        string methodAndPath,
        string summary,
        JsonShape<TReply> shape,
        Func<RequestInput, TReply> handle
    ) => Json(id, methodAndPath, summary, shape, input => Task.FromResult(handle(input)));

    /// <summary>Makes a route whose reply is a file.</summary>
    public static ApiRoute File(
        string id,
        string methodAndPath,
        string summary,
        IEnumerable<string> types,
        Func<RequestInput, Task<IResult>> handle
    ) => new(id, methodAndPath, summary, handle) { FileTypes = types };
}
