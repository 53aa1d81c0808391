using System.Text.Json;
using CountdownDb.Packs.Choosing;
using CountdownDb.Queries;
using CountdownDb.Store;
using CountdownDb.Store.Packs;
using CountdownDb.Web.Api;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.WebUtilities;

namespace CountdownDb.Web.Hosting;

/// <summary>A request that is turned away, with its status and a sentence.</summary>
internal sealed class RefusedException(int status, string message) : Exception(message)
{
    public int Status => status;
}

/// <summary>Turns every failure into problem details for the API, or a page for a person.</summary>
internal sealed class Problems(Services services)
{
    /// <summary>The status and sentence for a failure that the user can do something about, or null.</summary>
    public static (int Status, string Detail)? OfUser(Exception error) =>
        error switch
        {
            RefusedException refused => (refused.Status, error.Message),
            InputException => (StatusCodes.Status400BadRequest, error.Message),
            UnknownPackException => (StatusCodes.Status404NotFound, error.Message),
            CannotFillException => (StatusCodes.Status409Conflict, error.Message),
            SearchGaveUpException => (StatusCodes.Status422UnprocessableEntity, error.Message),
            BadHttpRequestException bad => (bad.StatusCode, error.Message),
            JsonException json => (
                StatusCodes.Status400BadRequest,
                $"The body is not valid JSON at line {json.LineNumber + 1}: check its quotes, commas and brackets."
            ),
            InvalidDataException => (StatusCodes.Status400BadRequest, "The form cannot be read: go back and send it again."),
            _ => null,
        };

    public async Task CatchAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
            if (
                context.Response is
                { HasStarted: false, StatusCode: StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed }
            )
                await WriteAsync(context, context.Response.StatusCode, "Nothing here answers to that address and method.");
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested && !context.Response.HasStarted)
        {
            (int status, string detail) = OfUser(error) ?? OfServer(error);
            await WriteAsync(context, status, detail);
        }
    }

    private static Task WriteAsync(HttpContext context, int status, string detail)
    {
        bool isApi =
            context.Request.Path.StartsWithSegments("/api", StringComparison.OrdinalIgnoreCase) || context.Request.Path == "/health";
        string title = ReasonPhrases.GetReasonPhrase(status);
        context.Response.StatusCode = status;
        if (status == StatusCodes.Status401Unauthorized)
            context.Response.Headers.WWWAuthenticate = isApi ? "Bearer" : "Basic realm=\"CountdownDb\", charset=\"UTF-8\"";
        if (status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
            context.Response.Headers.RetryAfter = "5";

        // Kestrel drops a connection whose body it will not read, so the client must not send its next request on it.
        if (status == StatusCodes.Status413PayloadTooLarge)
            context.Response.Headers.Connection = "close";
        return !isApi
            ? new Page(title, $"<h1>{title}</h1><p role=\"alert\">{detail}</p>").WriteAsync(context)
            : JsonReply.WriteAsync(
                context,
                "application/problem+json",
                JsonReply.Object(json =>
                {
                    json.WriteString("type", "about:blank");
                    json.WriteString("title", title);
                    json.WriteNumber("status", status);
                    json.WriteString("detail", detail);
                })
            );
    }

    private (int, string) OfServer(Exception error)
    {
        string path = services.Database.Path;
        Exception cause = StoreException.Behind(error, path) ?? error;
        services.Log(cause is StoreException ? cause.Message : $"A request failed: {cause}");
        return cause is StoreException
            ? (StatusCodes.Status503ServiceUnavailable, cause.Message.Replace(path, Path.GetFileName(path), StringComparison.Ordinal))
            : (StatusCodes.Status500InternalServerError, "The service has a fault, which is in its log.");
    }
}
