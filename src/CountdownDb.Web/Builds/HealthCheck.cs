using CountdownDb.App.Setup;
using CountdownDb.Web.Api;
using CountdownDb.Web.Background;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Builds;

/// <summary>Says whether the service is well. It needs no token, so it says nothing about what is stored.</summary>
internal sealed class HealthCheck(Settings settings, BackgroundWork background)
{
    public Task AnswerAsync(HttpContext context)
    {
        bool isWell = background.Verification?.LastError is null;
        int status = isWell ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable;
        context.Response.Headers[PortSearch.StoreHeader] = PortSearch.StoreHashOf(settings);
        return new JsonReply(json => json.WriteString("status", isWell ? "ok" : "damaged"), status).ExecuteAsync(context);
    }
}
