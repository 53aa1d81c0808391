using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using CountdownDb.App.Studio;
using CountdownDb.Packs.Contests;
using CountdownDb.Store.Contests;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CountdownDb.Web.Studio;

internal static class StudioPages
{
    /// <summary>The form's field that says whose episodes it lists.</summary>
    public const string ListedPack = "listed-pack";

    // Another process may change a game too, and a quiet connection may be dropped on the way.
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan Reconnection = TimeSpan.FromSeconds(1);

    public static void Map(WebApplication app, PageRoutes pages)
    {
        pages.Get<StudioPage>("/studio");
        pages.Form<StudioPage>("/studio", StartAsync);
        pages.Get<HostPage>("/studio/games/{id}");
        pages.Form<HostPage>("/studio/games/{id}", HostAsync);
        pages.Get("/studio/games/{id}/events", call => Events(call, Hosted));
        pages.Get("/studio/games/{id}/version", call => Results.Text($"{Hosted(call).Version}"));
        pages.Form<StudioPage>("/studio/games/{id}/delete", call => Task.FromResult(Delete(call)));

        // The key in its address opens the board and its own files, and nothing else.
        pages.Get<BoardPage>("/board/{key}").AllowAnonymous();
        pages.Get<OverlayPage>("/board/{key}/overlay").AllowAnonymous();
        pages.Get("/board/{key}/version", call => Results.Text($"{OnBoard(call).Version}")).AllowAnonymous();
        pages.Get("/board/{key}/events", call => Events(call, OnBoard)).AllowAnonymous();
        Assets.Map(app.MapGroup("/board/{key}").AllowAnonymous(), context => OnBoard(context.RequestServices.GetRequiredService<Call>()));
    }

    public static string ToHost(long id) => $"/studio/games/{id}";

    public static string ToBoard(Contest contest) => $"/board/{contest.BoardKey}";

    public static string ToOverlay(Contest contest) => $"{ToBoard(contest)}/overlay";

    public static long IdOf(Call call) => Numbers.TryParse(call.Route("id"), out long id) ? id : throw new UnknownContestException();

    public static Contest Hosted(Call call) => new BrowseContests(call.Workspace).Open(IdOf(call));

    public static Contest OnBoard(Call call) => new BrowseContests(call.Workspace).OfBoard(call.Route("key"));

    private static async Task<IResult> StartAsync(Call call)
    {
        call.SpendChange();
        if (call["source"] == "pack" && call["episode"] is not null && call[ListedPack] is { } listed && listed != call["pack"])
            throw new InputException("The episodes that were listed are another pack's: choose the episode again.");
        return PageRoutes.SeeOther(
            ToHost(await call.SolveAsync(new StartContest(call.Workspace, StudioOptions.ReadStart(call.Given)).Run))
        );
    }

    // A room is waiting, so only a deal takes its turn among the searches.
    private static async Task<IResult> HostAsync(Call call)
    {
        call.SpendChange();
        HostAction action = StudioOptions.ReadAction(call.Given, Hosted(call).Teams);
        HostContest host = new(call.Workspace, IdOf(call), action);
        await call.SolveAsync(
            search =>
            {
                host.Run(search);
                return true;
            },
            isQuick: action is not RoundAction.Deal
        );
        call.Services.StudioNews.Raise();
        return PageRoutes.SeeOther(ToHost(IdOf(call)));
    }

    private static IResult Delete(Call call)
    {
        call.SpendChange();
        new BrowseContests(call.Workspace).Delete(IdOf(call), call.Given.Get(StudioOptions.Seen));
        call.Services.StudioNews.Raise();
        return PageRoutes.SeeOther("/studio");
    }

    /// <summary>For a program: the stream says which version the game is at. Pages ask for that, since a browser allows few streams.</summary>
    private static ServerSentEventsResult<string> Events(Call call, Func<Call, Contest> open)
    {
        open(call);

        // Without this, nginx holds events back until it has a buffer full.
        call.Context.Response.Headers["X-Accel-Buffering"] = "no";
        CancellationToken stopping = call.Context.RequestServices.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        return TypedResults.ServerSentEvents(Versions(call, open, stopping));
    }

    private static async IAsyncEnumerable<SseItem<string>> Versions(
        Call call,
        Func<Call, Contest> open,
        CancellationToken stopping,
        [EnumeratorCancellation] CancellationToken left = default
    )
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(stopping, left);
        while (!either.IsCancellationRequested)
        {
            Task news = call.Services.StudioNews.Next;
            string version = VersionOf(call, open);
            yield return new SseItem<string>(version) { ReconnectionInterval = Reconnection };
            if (version.Length == 0)
                yield break;

            await news.WaitAsync(Heartbeat, either.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static string VersionOf(Call call, Func<Call, Contest> open)
    {
        try
        {
            return $"{open(call).Version}";
        }
        catch (UnknownContestException)
        {
            return "";
        }
    }
}
