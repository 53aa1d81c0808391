using CountdownDb.Files.Components;
using CountdownDb.Store;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using Microsoft.AspNetCore.WebUtilities;

namespace CountdownDb.Web.Errors;

/// <summary>Turns every failure into problem details for the API, or a page for a person.</summary>
internal sealed class Problems(Services services)
{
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
            (int status, string detail) = RefusedException.OfUser(error) ?? OfServer(error);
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
        return isApi
            ? context.Response.SendAsync("application/problem+json", Details(status, title, detail))
            : context.Response.SendAsync("text/html; charset=utf-8", Page(context, status, detail));
    }

    private static ReadOnlyMemory<byte> Details(int status, string title, string detail) =>
        JsonReply.Object(json =>
        {
            json.WriteString("type", "about:blank");
            json.WriteString("title", title);
            json.WriteNumber("status", status);
            json.WriteString("detail", detail);
        });

    // Not by the request's own renderer, which may be what has just failed, and which needs a sound Host header.
    private static byte[] Page(HttpContext context, int status, string detail)
    {
        using MemoryStream page = new();
        HtmlFile.Write<ErrorPage, HttpContext>(
            page,
            context,
            new() { [nameof(ErrorPage.Status)] = status, [nameof(ErrorPage.Detail)] = detail }
        );
        return page.ToArray();
    }

    private (int, string) OfServer(Exception error)
    {
        string path = services.Workspace.StorePath;
        Exception cause = StoreException.Behind(error, path) ?? error;
        services.Workspace.Say(cause is StoreException ? cause.Message : $"A request failed: {cause}");
        return cause is StoreException
            ? (StatusCodes.Status503ServiceUnavailable, cause.Message.Replace(path, Path.GetFileName(path), StringComparison.Ordinal))
            : (StatusCodes.Status500InternalServerError, "The service has a fault, which is in its log.");
    }
}
