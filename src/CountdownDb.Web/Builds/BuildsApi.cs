using System.Text.Json.Nodes;
using CountdownDb.App.Games;
using CountdownDb.App.Options;
using CountdownDb.App.Upkeep;
using CountdownDb.Files.Writing;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Store;
using CountdownDb.Store.Jobs;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Worker;

namespace CountdownDb.Web.Builds;

/// <summary>The worker's builds, the games, and the service's health.</summary>
internal static class BuildsApi
{
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(5);

    private static readonly FieldList<Game> GameFields = new(
        new("name", CellKind.Text, game => game.Name),
        new("pool", CellKind.Text, game => game.Pool.ToString()),
        new("size", CellKind.Integer, game => game.Size),
        new("range", CellKind.Text, game => game.Targets.ToString()),
        new("squares", CellKind.Integer, game => game.Squares),
        new("sets", CellKind.Integer, game => Cell.Big(SetSpace.Of(game).Count)),
        new("operators", CellKind.Text, game => game.Rules.Operators.Signs()),
        new("min_used", CellKind.Integer, game => game.Rules.MinUsed),
        new("fractions", CellKind.Flag, game => game.Rules.Fractions)
    );

    public static OptionInfo<string> Discarded { get; } =
        OptionInfo.Text("name", "NAME", "A game or a part, as the list of builds names it");

    public static FieldList<(int Id, WorkTicket Ticket)> Fields { get; } =
        new(
            new("id", CellKind.Integer, build => build.Id),
            new("game", CellKind.Text, build => $"{build.Ticket.Order.Part}"),
            new("state", CellKind.Text, build => build.Ticket.State.ToString().ToLowerInvariant()),
            new("stage", CellKind.Text, build => (build.Ticket.Progress?.Spec ?? build.Ticket.Order.Jobs[0]).StageName),
            new("sets", CellKind.Integer, build => build.Ticket.Progress?.Sets),
            new("sets_done", CellKind.Integer, build => build.Ticket.Progress?.SetsDone),
            new("percent", CellKind.Integer, build => (long)(100 * (build.Ticket.Progress?.Fraction ?? 0))),
            new("seconds_left", CellKind.Integer, build =>
                build.Ticket.State == WorkState.Running ? (long?)build.Ticket.Progress?.SecondsLeft : null
            ),
            new("error", CellKind.Text, build => build.Ticket.Ended.Exception?.InnerException?.Message)
        );

    public static IEnumerable<ApiRoute> Routes =>
        [
            new("listGames", "GET", "/games", "The named games", call =>
                Task.FromResult(JsonReply.Ok(json => json.WriteRows("items", GameFields.All, call.Workspace.Catalog.Games)))
            )
            {
                Reply = () => Schemas.Items("GameList", Schemas.Row("Game", GameFields.All)),
            },
            new("listBuilds", "GET", "/builds", "The worker's builds since it started, and what the store holds", call => Task.FromResult(
                    JsonReply.Ok(json =>
                    {
                        json.WriteRows("items", Fields.All, All(call));
                        json.WriteRows("stored", JobStatus.Fields.All, new ShowStatus(call.Workspace).Run());
                    })
                )) { Reply = () => Schemas.Items("BuildList", BuildSchema(), ("stored", Schemas.List(Schemas.Row("StoredJob", JobStatus.Fields.All)))) },
            new(
                "startBuild",
                "POST",
                "/builds",
                "Build a game, or with set criteria a part of one. What is stored already is a 409",
                StartAsync
            )
            {
                Body = () => Schemas.Object("StartBuildRequest", Schemas.Options(WorkOptions.Build)),
                Reply = BuildSchema,
                Status = StatusCodes.Status202Accepted,
            },
            new("getBuild", "GET", "/builds/{id}", "One build and its progress", call => Task.FromResult(Write(Find(call))))
            {
                Reply = BuildSchema,
            },
            new(
                "cancelBuild",
                "DELETE",
                "/builds/{id}",
                "Cancel a build. What it has stored is kept, and it goes on only if it is started again",
                async call => Write(await CancelAsync(call))
            )
            {
                Reply = BuildSchema,
            },
            new("discard", "POST", "/discard", "Remove a stored or half-built game or part, and give its space back", DiscardAsync)
            {
                Body = () => Schemas.Object("DiscardRequest", Schemas.Options([Discarded])),
                Reply = () => Schemas.Object("Discarded", [("name", Schemas.Of("string")), ("bytes_freed", Schemas.Of("integer"))]),
            },
        ];

    public static IEnumerable<(int Id, WorkTicket Ticket)> All(Call call) =>
        call.Services.Background.Queue.Tickets.Select((ticket, at) => (at + 1, ticket));

    public static async Task<(int Id, WorkTicket Ticket)> StartAsync(Call call, OptionValues given)
    {
        call.SpendChange();
        BuildGame build = new(call.Workspace, WorkOptions.ReadBuild(given));
        return await SubmitAsync(call, build.Begin, build.InFull);
    }

    /// <param name="what">Names the work, if there turns out to be none.</param>
    public static async Task<(int Id, WorkTicket Ticket)> SubmitAsync(Call call, Func<WorkOrder> plan, Message what)
    {
        WorkOrder order;
        try
        {
            order = plan();
        }
        catch (StoreException error) when (!error.IsDamage)
        {
            throw new RefusedException(StatusCodes.Status409Conflict, error.Said);
        }

        WorkTicket ticket = await call.Services.Background.Queue.SubmitAsync(order)
            ?? throw new RefusedException(StatusCodes.Status409Conflict, $"Nothing is left to build: {what} is stored already.");
        return All(call).First(one => one.Ticket == ticket);
    }

    public static async Task<(int Id, WorkTicket Ticket)> CancelAsync(Call call)
    {
        (int id, WorkTicket ticket) = Find(call);
        if (!ticket.Ended.IsCompleted)
        {
            await StopAsync(ticket);
            ticket.Order.Pause();
        }

        return (id, ticket);
    }

    /// <summary>Stops the service's own work on something that is about to be removed.</summary>
    public static Task StopAllAsync(Call call, Func<WorkOrder, bool> isOnIt) =>
        Task.WhenAll(All(call).Where(build => isOnIt(build.Ticket.Order)).Select(build => StopAsync(build.Ticket)));

    /// <summary>Returns how many bytes the disk got back.</summary>
    public static async Task<long> DiscardAsync(Call call, DiscardGame discard)
    {
        call.SpendChange();
        await StopAllAsync(call, order => order.Part.Key == discard.Part.Key);
        return await Task.Factory.StartNew(
            () => discard.Run().BytesFreed,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }

    /// <summary>It needs no token, so it says nothing of what is stored.</summary>
    public static Task HealthAsync(HttpContext context, Services services)
    {
        bool isWell = services.Background.Verification?.LastError is null;
        context.Response.Headers[PortSearch.StoreHeader] = PortSearch.MarkOf(services.Workspace.Settings);
        return JsonReply
            .Ok(
                json => json.WriteString("status", isWell ? "ok" : "damaged"),
                isWell ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable
            )
            .ExecuteAsync(context);
    }

    private static async Task StopAsync(WorkTicket ticket)
    {
        ticket.Cancel();
        await ticket.Ended.WaitAsync(TimeToStop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static async Task<IResult> DiscardAsync(Call call)
    {
        DiscardGame discard = new(call.Workspace, (await JsonBody.ReadAsync(call, [Discarded])).Given.Get(Discarded) ?? "");
        long freed = await DiscardAsync(call, discard);
        return JsonReply.Ok(json =>
        {
            json.WriteString("name", $"{discard.Part}");
            json.WriteNumber("bytes_freed", freed);
        });
    }

    private static JsonObject BuildSchema() => Schemas.Row("Build", Fields.All);

    private static async Task<IResult> StartAsync(Call call)
    {
        (int Id, WorkTicket) build = await StartAsync(call, (await JsonBody.ReadAsync(call, WorkOptions.Build)).Given);
        call.Context.Response.Headers.Location = $"{ApiRoutes.Root}/builds/{build.Id}";
        return Write(build, StatusCodes.Status202Accepted);
    }

    private static (int Id, WorkTicket Ticket) Find(Call call) =>
        All(call).FirstOrDefault(build => $"{build.Id}" == call.Route("id")) is { Id: > 0 } found
            ? found
            : throw new RefusedException(StatusCodes.Status404NotFound, $"There is no build {InputException.Quote(call.Route("id"))}.");

    private static IResult Write((int, WorkTicket) build, int status = StatusCodes.Status200OK) =>
        JsonReply.Ok(json => json.WriteFields(Fields.All, build), status);
}
