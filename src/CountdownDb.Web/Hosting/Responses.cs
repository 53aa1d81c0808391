using CountdownDb.Files.Writing;

namespace CountdownDb.Web.Hosting;

internal static class Responses
{
    /// <summary>Returns a small file, which is written in memory so that a failure can still be the answer.</summary>
    /// <param name="name">The name to save it under, without its extension.</param>
    public static IResult Download(string name, OutputFormat format, Action<Stream> write)
    {
        using MemoryStream file = new();
        write(file);
        return TypedResults.File(file.ToArray(), MediaTypes.Of(format), $"{name}.{format.Name()}");
    }

    /// <summary>Sends a complete body, with its length.</summary>
    public static async Task SendAsync(this HttpResponse response, string contentType, ReadOnlyMemory<byte> body)
    {
        response.ContentType = contentType;
        response.ContentLength = body.Length;
        await response.Body.WriteAsync(body, response.HttpContext.RequestAborted);
    }
}
