using CountdownDb.App.Setup;
using CountdownDb.Store.Opening;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Logging;

namespace CountdownDb.Web.Hosting;

/// <summary>Marks the page that OBS restyles. It adds its Custom CSS as a style element, which every other page's policy blocks.</summary>
internal sealed class TakesInjectedStyles;

/// <summary>The checks that every request must pass: its host name and its rate, and for a change, its origin and its size.</summary>
internal sealed class RequestGuard(Access access, RateLimits limits, ILogger log)
{
    public const int MaxBodyBytes = 64 * 1024;

    private const string Policy =
        "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private static readonly string[] ProxyHeaders =
    [
        "Forwarded",
        "X-Forwarded-For",
        "X-Forwarded-Host",
        "X-Forwarded-Proto",
        "X-Real-IP",
        "Via",
    ];

    private bool _hasWarnedOfProxy;

    public Task AdmitAsync(HttpContext context, RequestDelegate next)
    {
        context.Response.OnStarting(() => AddHeaders(context));
        if (!access.AnswersTo(context.Request.Host.Host))
            throw new RefusedException(
                StatusCodes.Status400BadRequest,
                "This service does not answer to that host name: use localhost, or add the name to the setting Hosts."
            );
        if (!access.NeedsToken && IsForwarded(context.Request) && !Interlocked.Exchange(ref _hasWarnedOfProxy, true))
            log.Inform(
                $"Warning: a request seems to have come through a proxy, and no access token is set, so anyone who reaches the proxy can read unaired packs. Set {Settings.Prefix}TOKEN."
            );

        limits.Requests.Spend(context);
        return next(context);
    }

    public static Task CheckChangeAsync(HttpContext context, RequestDelegate next)
    {
        HttpRequest request = context.Request;
        if (HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method))
            return next(context);
        if (IsCrossSite(request))
            throw new RefusedException(StatusCodes.Status403Forbidden, "Another site may not make changes here.");
        // A form with a file is a little larger than the file.
        bool takesFile = context.GetEndpoint()?.Metadata.GetMetadata<TakesUpload>() is not null;
        long largest = takesFile ? Upload.MaxBytes + MaxBodyBytes : MaxBodyBytes;
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = largest;
        if (request.ContentLength > largest)
            throw new RefusedException(
                StatusCodes.Status413PayloadTooLarge,
                takesFile ? Upload.TooLarge : $"A request's body has at most {MaxBodyBytes / 1024} KB."
            );

        return next(context);
    }

    // Whether a request seems to have come through a proxy. By default nginx adds no header, but it speaks HTTP/1.0, which no browser
    // does.
    private static bool IsForwarded(HttpRequest request) =>
        HttpProtocol.IsHttp10(request.Protocol) || Array.Exists(ProxyHeaders, request.Headers.ContainsKey);

    private static Task AddHeaders(HttpContext context)
    {
        IHeaderDictionary headers = context.Response.Headers;
        bool takesStyles = context.GetEndpoint()?.Metadata.GetMetadata<TakesInjectedStyles>() is not null;
        headers.ContentSecurityPolicy = takesStyles
            ? Policy.Replace("style-src 'self'", "style-src 'self' 'unsafe-inline'", StringComparison.Ordinal)
            : Policy;
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "same-origin";
        headers.CacheControl = "no-store";
        return Task.CompletedTask;
    }

    // Whether a browser sent the request from another site. A browser sends at least one of these headers, which a page cannot forge. A
    // program sends neither.
    private static bool IsCrossSite(HttpRequest request)
    {
        if ((string?)request.Headers["Sec-Fetch-Site"] is { } site)
            return site is not ("same-origin" or "none");

        return (string?)request.Headers.Origin is { } origin && !origin.EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase);
    }
}
