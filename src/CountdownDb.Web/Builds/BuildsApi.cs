using CountdownDb.App.Games;
using CountdownDb.App.Options;
using CountdownDb.App.Setup;
using CountdownDb.App.Upkeep;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Store.Jobs;
using CountdownDb.Tables;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Worker;

namespace CountdownDb.Web.Builds;

/// <summary>The routes to the games and to the worker's builds.</summary>
internal sealed class BuildsApi(Workspace workspace, BuildActions builds)
{
    private static readonly OptionInfo<string> DiscardedName = OptionInfo.Text(
        "name",
        "NAME",
        "A game or a part, as the list of builds names it"
    );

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

    private static readonly FieldList<NumberedBuild> BuildFields = new(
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

    private static readonly JsonShape<NumberedBuild> BuildShape = new JsonShape<NumberedBuild>("Build").Fields(BuildFields, build => build);

    public IEnumerable<ApiRoute> Routes =>
        [
            ApiRoute.Json(
                "listGames",
                "GET /games",
                "The named games",
                new JsonShape<GameCatalog>("GameList").Rows("items", "Game", GameFields, catalog => catalog.Games),
                _ => workspace.Catalog
            ),
            ApiRoute.Json(
                "listBuilds",
                "GET /builds",
                "The worker's builds since it started, and what the store holds",
                new JsonShape<BuildList>("BuildList")
                    .Rows("items", "Build", BuildFields, list => list.Builds)
                    .Rows("stored", "StoredJob", JobStatus.Fields, list => list.Stored),
                _ => new BuildList([.. builds.All()], new ShowStatus(workspace).Run())
            ),
            ApiRoute.Json(
                "startBuild",
                "POST /builds",
                "Build a game, or with set criteria a part of one. What is stored already is a 409",
                BuildShape,
                StartAsync,
                StatusCodes.Status202Accepted
            ) with
            {
                Body = () => Schemas.Object("StartBuildRequest", Schemas.Options(WorkOptions.Build)),
            },
            ApiRoute.Json("getBuild", "GET /builds/{id}", "One build and its progress", BuildShape, builds.Find),
            ApiRoute.Json(
                "cancelBuild",
                "DELETE /builds/{id}",
                "Cancel a build. What it has stored is kept, and it goes on only if it is started again",
                BuildShape,
                builds.CancelAsync
            ),
            ApiRoute.Json(
                "discard",
                "POST /discard",
                "Remove a stored or half-built game or part, and give its space back",
                new JsonShape<DiscardReply>("Discarded")
                    .Text("name", reply => $"{reply.Part}")
                    .Number("bytes_freed", reply => reply.BytesFreed),
                DiscardAsync
            ) with
            {
                Body = () => Schemas.Object("DiscardRequest", Schemas.Options([DiscardedName])),
            },
        ];

    private async Task<NumberedBuild> StartAsync(RequestInput input)
    {
        JsonBody body = await JsonBody.ReadAsync(input, WorkOptions.Build);
        NumberedBuild build = await builds.StartAsync(input, body.Given);
        input.Context.Response.Headers.Location = $"{ApiRoutes.Root}/builds/{build.Id}";
        return build;
    }

    private async Task<DiscardReply> DiscardAsync(RequestInput input)
    {
        JsonBody body = await JsonBody.ReadAsync(input, [DiscardedName]);
        DiscardGame discard = new(workspace, body.Given.Get(DiscardedName) ?? "");
        return new DiscardReply(discard.Part, await builds.DiscardAsync(input, discard));
    }

    private sealed record BuildList(List<NumberedBuild> Builds, List<JobStatus> Stored);

    private sealed record DiscardReply(GamePart Part, long BytesFreed);
}
