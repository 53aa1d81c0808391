using CountdownDb.App.Setup;
using CountdownDb.Documents.Components;
using CountdownDb.Store.Opening;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.Authorization;

namespace CountdownDb.Web.Errors;

/// <summary>Turns every failure into problem details for the API, or a page for a person.</summary>
internal sealed class ErrorResponses(Workspace workspace)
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
                await WriteAsync(context, new Refusal(context.Response.StatusCode, "Nothing here answers to that address and method."));
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested && !context.Response.HasStarted)
        {
            await WriteAsync(context, Refusal.Of(error) ?? ServerFailure(error));
        }
    }

    private static Task WriteAsync(HttpContext context, Refusal refusal)
    {
        int status = refusal.Status;
        bool isApi =
            context.Request.Path.StartsWithSegments("/api", StringComparison.OrdinalIgnoreCase) || context.Request.Path == "/health";
        context.Response.StatusCode = status;
        if (status == StatusCodes.Status401Unauthorized)
            context.Response.Headers.WWWAuthenticate = isApi ? "Bearer" : "Basic realm=\"CountdownDb\", charset=\"UTF-8\"";
        if (status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
            context.Response.Headers.RetryAfter = "5";

        // Kestrel drops a connection whose body it will not read, so the client must not send its next request on it.
        if (status == StatusCodes.Status413PayloadTooLarge)
            context.Response.Headers.Connection = "close";
        if (isApi)
            return context.Response.SendAsync(ProblemDetails.MediaType, ProblemDetails.Shape.ToResult(refusal).Body);

        return context.Response.SendAsync("text/html; charset=utf-8", Page(context, status, PageVoice.Say(refusal.Said)));
    }

    // Renders the error page with a renderer of its own. The request's renderer may be what has just failed, and it needs a valid Host
    // header.
    private static byte[] Page(HttpContext context, int status, string detail)
    {
        using MemoryStream page = new();
        HtmlFile.Write<ErrorPage, HttpContext>(
            page,
            context,
            new()
            {
                [nameof(ErrorPage.Status)] = status,
                [nameof(ErrorPage.Detail)] = detail,
                [nameof(ErrorPage.IsForGuest)] = context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null,
            }
        );
        return page.ToArray();
    }

    // Logs a failure of the service itself, and returns its refusal. The client is told the store's name, but not its folder.
    private Refusal ServerFailure(Exception error)
    {
        string path = workspace.StorePath;
        StoreException? store = StoreException.FromException(error, path);
        workspace.Log.Warn(store?.Said ?? $"A request failed: {error}", error);
        if (store is null)
            return new(StatusCodes.Status500InternalServerError, "The service has a fault, which is in its log.");

        return new(StatusCodes.Status503ServiceUnavailable, store.Said.Replace(path, Path.GetFileName(path)), store.Code);
    }
}
