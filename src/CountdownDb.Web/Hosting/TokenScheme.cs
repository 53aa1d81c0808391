using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace CountdownDb.Web.Hosting;

/// <summary>Signs in whoever has the access token. Every address but the health check then needs it, even an address that leads nowhere.</summary>
internal sealed class TokenScheme(
    Access access,
    RateLimits limits,
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logger,
    UrlEncoder encoder
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
{
    private const string Name = "token";

    public static void Register(IServiceCollection services)
    {
        services.AddAuthentication(Name).AddScheme<AuthenticationSchemeOptions, TokenScheme>(Name, null);
        services
            .AddAuthorizationBuilder()
            .AddFallbackPolicy(Name, policy =>
                policy.RequireAssertion(asked => asked.User.Identity?.IsAuthenticated == true || IsOpen((HttpContext)asked.Resource!))
            );
    }

    protected override Task<AuthenticateResult> HandleAuthenticateAsync() => Task.FromResult(Authenticate());

    protected override Task HandleChallengeAsync(AuthenticationProperties properties) =>
        throw new RefusedException(
            StatusCodes.Status401Unauthorized,
            "This needs the access token: send it as a bearer token, or type it as the password."
        );

    private static bool IsOpen(HttpContext context) => context.Request.Path == "/health";

    private AuthenticateResult Authenticate()
    {
        string offered = Request.Headers.Authorization.ToString();
        if (offered.Length == 0 || IsOpen(Context))
            return AuthenticateResult.NoResult();

        // A client that has used up its wrong guesses is refused even the right one, or it could go on guessing.
        limits.WrongTokens.Spend(Context, amount: 0);
        if (access.AcceptsToken(offered))
            return AuthenticateResult.Success(
                new AuthenticationTicket(new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, Name)], Name)), Name)
            );
        limits.WrongTokens.Spend(Context);
        return AuthenticateResult.Fail("The token is wrong.");
    }
}
