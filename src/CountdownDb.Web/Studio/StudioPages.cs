using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using CountdownDb.App.Setup;
using CountdownDb.App.Studio;
using CountdownDb.Packs.Contests;
using CountdownDb.Store.Contests;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.Hosting;

namespace CountdownDb.Web.Studio;

internal sealed class StudioPages(
    Workspace workspace,
    RequestQueue queue,
    RateLimits limits,
    ChangeSignal changes,
    IHostApplicationLifetime lifetime
)
{
    /// <summary>The form's field that says which pack's episodes it lists.</summary>
    public const string ListedPack = "listed-pack";

    // The stream sends the version this often, since another process may change a game and a quiet connection may be dropped.
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan Reconnection = TimeSpan.FromSeconds(1);

    public void Map(WebApplication app, PageRoutes pages)
    {
        pages.Get<StudioPage>("/studio");
        pages.Form<StudioPage>("/studio", StartAsync);
        pages.Get<HostPage>("/studio/games/{id}");
        pages.Form<HostPage>("/studio/games/{id}", HostAsync);
        pages.Get("/studio/games/{id}/events", input => Events(input, OpenHosted));
        pages.Get("/studio/games/{id}/version", input => Results.Text($"{OpenHosted(input).Version}"));
        pages.Form<StudioPage>("/studio/games/{id}/delete", input => Task.FromResult(Delete(input)));

        // The key in a board's address opens that board and its own files, and nothing else.
        pages.Get<BoardPage>("/board/{key}").AllowAnonymous();
        pages.Get<OverlayPage>("/board/{key}/overlay").AllowAnonymous().WithMetadata(new TakesInjectedStyles());
        pages.Get("/board/{key}/version", input => Results.Text($"{OpenByBoardKey(input).Version}")).AllowAnonymous();
        pages.Get("/board/{key}/events", input => Events(input, OpenByBoardKey)).AllowAnonymous();
        Assets.Map(app.MapGroup("/board/{key}").AllowAnonymous(), context => OpenByBoardKey(new RequestInput(context)));
    }

    public static string ToHost(long id) => $"/studio/games/{id}";

    public static string ToBoard(Contest contest) => $"/board/{contest.BoardKey}";

    public static string ToOverlay(Contest contest) => $"{ToBoard(contest)}/overlay";

    public static long IdOf(RequestInput input)
    {
        if (!Numbers.TryParse(input.Route("id"), out long id))
            throw new UnknownContestException();

        return id;
    }

    public Contest OpenHosted(RequestInput input) => new BrowseContests(workspace).Open(IdOf(input));

    public Contest OpenByBoardKey(RequestInput input) => new BrowseContests(workspace).OfBoard(input.Route("key"));

    private async Task<IResult> StartAsync(RequestInput input)
    {
        limits.SpendChange(input);
        if (input["source"] == "pack" && input["episode"] is not null && input[ListedPack] is { } listed && listed != input["pack"])
            throw new InputException("The episodes that were listed are another pack's: choose the episode again.");
        return PageRoutes.SeeOther(
            ToHost(await queue.SearchAsync(input, new StartContest(workspace, StudioOptions.ReadStart(input.Given)).Run))
        );
    }

    // Carries out the host's action. A room is waiting, so only a deal goes through the queue of searches.
    private async Task<IResult> HostAsync(RequestInput input)
    {
        limits.SpendChange(input);
        HostAction action = StudioOptions.ReadAction(input.Given, OpenHosted(input).Teams);
        HostContest host = new(workspace, IdOf(input), action);
        await queue.SearchAsync(
            input,
            control =>
            {
                host.Run(control);
                return true;
            },
            isInstant: action is not RoundAction.Deal
        );
        changes.Raise();
        return PageRoutes.SeeOther(ToHost(IdOf(input)));
    }

    private IResult Delete(RequestInput input)
    {
        limits.SpendChange(input);
        new BrowseContests(workspace).Delete(IdOf(input), input.Given.Get(StudioOptions.Seen));
        changes.Raise();
        return PageRoutes.SeeOther("/studio");
    }

    /// <summary>Streams the game's version to a program. Pages poll for it instead, since a browser allows only a few streams.</summary>
    private ServerSentEventsResult<string> Events(RequestInput input, Func<RequestInput, Contest> open)
    {
        open(input);

        // Without this, nginx holds events back until it has a buffer full.
        input.Context.Response.Headers["X-Accel-Buffering"] = "no";
        CancellationToken stopping = lifetime.ApplicationStopping;
        return TypedResults.ServerSentEvents(Versions(input, open, stopping));
    }

    private async IAsyncEnumerable<SseItem<string>> Versions(
        RequestInput input,
        Func<RequestInput, Contest> open,
        CancellationToken stopping,
        [EnumeratorCancellation] CancellationToken left = default
    )
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(stopping, left);
        while (!either.IsCancellationRequested)
        {
            Task changed = changes.Next;
            string version = VersionOf(input, open);
            yield return new SseItem<string>(version) { ReconnectionInterval = Reconnection };
            if (version.Length == 0)
                yield break;

            await changed.WaitAsync(Heartbeat, either.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static string VersionOf(RequestInput input, Func<RequestInput, Contest> open)
    {
        try
        {
            return $"{open(input).Version}";
        }
        catch (UnknownContestException)
        {
            return "";
        }
    }
}
