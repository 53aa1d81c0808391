using System.Net;
using System.Threading.RateLimiting;

namespace CountdownDb.Web.Hosting;

/// <summary>What every request must pass: the host name, the rate, the token, and for a change, its origin.</summary>
internal sealed class Guard(Access access, Services services)
{
    private const string Policy =
        "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public async Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        HttpRequest request = context.Request;
        context.Response.OnStarting(() => AddHeaders(context.Response.Headers));
        if (!access.Knows(request.Host.Host))
            throw new RefusedException(
                StatusCodes.Status400BadRequest,
                "This service does not answer to that host name: use localhost, or add the name to the setting Hosts."
            );

        IPAddress client = context.Connection.RemoteIpAddress ?? IPAddress.None;
        Spend(services.Requests, client);
        if (request.Path != "/health")
            Authenticate(context, client);
        if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
        {
            if (IsCrossSite(request))
                throw new RefusedException(StatusCodes.Status403Forbidden, "Another site may not make changes here.");
            if (request.ContentLength > WebService.LargestBody)
                throw new RefusedException(
                    StatusCodes.Status413PayloadTooLarge,
                    $"A request's body has at most {WebService.LargestBody / 1024} KB."
                );
        }

        await next(context);
    }

    public static void Spend(PartitionedRateLimiter<IPAddress> allowance, IPAddress? client, int amount = 1)
    {
        using RateLimitLease lease = allowance.AttemptAcquire(client ?? IPAddress.None, amount);
        if (!lease.IsAcquired)
            throw new RefusedException(StatusCodes.Status429TooManyRequests, "Too many requests: wait a moment and try again.");
    }

    private static Task AddHeaders(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "same-origin";
        headers.CacheControl = "no-store";
        return Task.CompletedTask;
    }

    // A program sends neither header. A browser sends at least one, and a page cannot forge them.
    private static bool IsCrossSite(HttpRequest request) =>
        (string?)request.Headers["Sec-Fetch-Site"] is { } site
            ? site is not ("same-origin" or "none")
            : (string?)request.Headers.Origin is { } origin && !origin.EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase);

    private void Authenticate(HttpContext context, IPAddress client)
    {
        // A client that has used up its wrong guesses is refused even the right one, or it could go on guessing.
        string offered = context.Request.Headers.Authorization.ToString();
        if (offered.Length > 0)
            Spend(services.WrongTokens, client, amount: 0);
        if (access.Admits(offered))
            return;
        if (offered.Length > 0)
            Spend(services.WrongTokens, client);
        throw new RefusedException(
            StatusCodes.Status401Unauthorized,
            "This needs the access token: send it as a bearer token, or type it as the password."
        );
    }
}
