using CountdownDb.App.Setup;
using CountdownDb.Web.Api;
using CountdownDb.Web.Background;
using CountdownDb.Web.Backups;
using CountdownDb.Web.Builds;
using CountdownDb.Web.Errors;
using CountdownDb.Web.Finding;
using CountdownDb.Web.Formats;
using CountdownDb.Web.History;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using CountdownDb.Web.Packs;
using CountdownDb.Web.Practice;
using CountdownDb.Web.Puzzles;
using CountdownDb.Web.Shortlists;
using CountdownDb.Web.Statistics;
using CountdownDb.Web.Studio;
using CountdownDb.Web.Themes;
using CountdownDb.Web.Version1;
using CountdownDb.Web.Worksheets;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace CountdownDb.Web;

/// <summary>Puts the service together. It reads as a table of contents for the Web project.</summary>
internal static class WebService
{
    /// <summary>Throws before anything listens if the settings are unsafe or the store is not ours.</summary>
    /// <param name="port">Replaces the port of the first address in the settings.</param>
    public static WebApplication Create(Settings settings, ILogger log, TimeProvider clock, int? port = null)
    {
        Access access = new(settings, port);
        BackgroundWork background = new(settings, log, clock);

        // An empty builder reads no ASPNETCORE_ variable or Kestrel section, so only the checked addresses are bound.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder
            .WebHost.UseKestrelCore()
            .UseUrls(access.Urls)
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = RequestGuard.MaxBodyBytes;
                kestrel.Limits.MaxConcurrentConnections = 2_000;
            });
        builder
            .Services.AddRoutingCore()
            .AddSingleton<IHostedService>(_ => background)
            .AddSingleton<IHostLifetime, CallersLifetime>()
            .AddSingleton(access)
            .AddSingleton(clock)
            .AddSingleton(settings)
            .AddSharedServices(background)
            .AddPages(settings);
        if (access.NeedsToken)
            TokenScheme.Register(builder.Services);

        // Searches block a pool thread while they wait for others, and the pool adds threads only slowly.
        ThreadPool.SetMinThreads(Math.Max(16, 4 * Environment.ProcessorCount), Environment.ProcessorCount);

        WebApplication app = builder.Build();
        RequestQueue queue = app.Services.GetRequiredService<RequestQueue>();
        app.Lifetime.ApplicationStopping.Register(queue.Stop);
        app.Use(new ErrorResponses(background.Workspace).CatchAsync);
        app.Use(new RequestGuard(access, app.Services.GetRequiredService<RateLimits>(), log).AdmitAsync);
        app.UseRouting();
        if (access.NeedsToken)
            app.UseAuthentication().UseAuthorization();
        app.Use(RequestGuard.CheckChangeAsync);

        MapApi(app);
        MapPages(app);
        app.MapMethods("/health", [HttpMethods.Get, HttpMethods.Head], new HealthCheck(settings, background).AnswerAsync);
        return app;
    }

    /// <summary>Registers what more than one route or page takes.</summary>
    private static IServiceCollection AddSharedServices(this IServiceCollection services, BackgroundWork background) =>
        services
            .AddSingleton(background)
            .AddSingleton(background.Workspace)
            .AddSingleton(background.Queue)
            .AddSingleton(background.Statistics)
            .AddSingleton<RequestQueue>()
            .AddSingleton<RateLimits>()
            .AddSingleton<DoubleClicks>()
            .AddSingleton<Uploads>()
            .AddSingleton<ChangeSignal>()
            .AddSingleton<BuildActions>()
            .AddSingleton<PackActions>()
            .AddSingleton<PlayerGate>()
            .AddSingleton<MatchCount>()
            .AddSingleton<FacetCounts>()
            .AddSingleton<PuzzleDownload>()
            .AddSingleton<FindPages>()
            .AddSingleton<StatisticsApi>()
            .AddSingleton<SummaryPages>()
            .AddSingleton<ComparePages>()
            .AddSingleton<StudioPages>();

    private static void MapApi(WebApplication app) =>
        ApiRoutes.Map(
            app,
            [
                .. app.Get<PuzzleApi>().Routes,
                .. app.Get<CountApi>().Routes,
                app.Get<PuzzleDownload>().Route,
                PictureRoute.Route,
                app.Get<CheckApi>().Route,
                .. app.Get<PackApi>().Routes,
                .. app.Get<HistoryApi>().Routes,
                .. app.Get<BackupApi>().Routes,
                app.Get<WorksheetRoutes>().Route,
                app.Get<StatisticsApi>().Route,
                .. app.Get<BuildsApi>().Routes,
                .. app.Get<SearchApi>().Routes,
            ]
        );

    private static void MapPages(WebApplication app)
    {
        PageRoutes pages = new(app, app.Get<DoubleClicks>());
        app.Get<PuzzlePages>().Map(pages);
        app.Get<FindPages>().Map(pages);
        app.Get<SearchPages>().Map(pages);
        app.Get<ShortlistPages>().Map(pages);
        app.Get<PackPages>().Map(pages);
        app.Get<HistoryPages>().Map(pages);
        app.Get<BackupApi>().MapPages(pages);
        app.Get<WorksheetRoutes>().MapPages(pages);
        app.Get<StudioPages>().Map(app, pages);
        app.Get<SingleBoardPages>().Map(pages);
        app.Get<PracticePages>().Map(app, pages);
        pages.Get<ThemesPage>("/themes");
        pages.Get<StatisticsPage>("/stats");
        app.Get<SummaryPages>().Map(pages);
        app.Get<ComparePages>().Map(pages);
        app.Get<WorkerPages>().Map(pages);
        Assets.Map(app);
    }

    /// <summary>Returns a group of routes, made with the services that its constructor asks for.</summary>
    private static TRoutes Get<TRoutes>(this WebApplication app) => ActivatorUtilities.GetServiceOrCreateInstance<TRoutes>(app.Services);

    /// <summary>The command line handles signals, so the host must not.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
