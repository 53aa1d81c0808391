using System.Buffers;
using System.Text.Json;
using CountdownDb.Files.Writing;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Api;

/// <summary>A JSON object that is written whole before it is sent, so that a failure part of the way through can still be an error.</summary>
internal sealed class JsonReply : IResult
{
    public const string MediaType = "application/json; charset=utf-8";

    private readonly int _status;

    public JsonReply(Action<Utf8JsonWriter> writeProperties, int status = StatusCodes.Status200OK)
    {
        ArrayBufferWriter<byte> buffer = new(1024);
        using (Utf8JsonWriter json = new(buffer, JsonRows.Readable))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        Body = buffer.WrittenMemory;
        _status = status;
    }

    public ReadOnlyMemory<byte> Body { get; }

    public Task ExecuteAsync(HttpContext httpContext)
    {
        httpContext.Response.StatusCode = _status;
        return httpContext.Response.SendAsync(MediaType, Body);
    }
}
