using System.Buffers;
using System.Text.Json;
using CountdownDb.Files.Writing;

namespace CountdownDb.Web.Api;

/// <summary>JSON is written whole before it is sent, so that a failure part of the way can still be an error.</summary>
internal static class JsonReply
{
    public static ReadOnlyMemory<byte> Object(Action<Utf8JsonWriter> writeProperties)
    {
        ArrayBufferWriter<byte> buffer = new(1024);
        using (Utf8JsonWriter json = new(buffer, JsonRows.Readable))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        return buffer.WrittenMemory;
    }

    public static IResult Ok(Action<Utf8JsonWriter> writeProperties, int status = StatusCodes.Status200OK) =>
        new Reply(Object(writeProperties), status);

    public static async Task WriteAsync(HttpContext context, string contentType, ReadOnlyMemory<byte> body)
    {
        (context.Response.ContentType, context.Response.ContentLength) = (contentType, body.Length);
        await context.Response.Body.WriteAsync(body, context.RequestAborted);
    }

    private sealed record Reply(ReadOnlyMemory<byte> Body, int Status) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext)
        {
            httpContext.Response.StatusCode = Status;
            return WriteAsync(httpContext, "application/json; charset=utf-8", Body);
        }
    }
}
