using System.Text.Json;
using System.Text.Json.Nodes;
using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.Files.Recipes;
using CountdownDb.Files.Writing;
using CountdownDb.Packs;
using CountdownDb.Packs.Recipes;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Packs;

/// <summary>Packs and their files.</summary>
internal static class PackApi
{
    private static readonly string[] CreateNames = ["name", "seed", "recipe"];
    private static readonly string[] SwapNames = [.. PackOptions.Swap.Select(option => option.Name)];

    public static IEnumerable<ApiRoute> Routes =>
        [
            new("GET", "/packs", "The saved packs", call =>
                Task.FromResult(
                    JsonReply.Ok(json => json.WriteRows("items", PackSummary.Fields.All, new BrowsePacks(call.Workspace).All()))
                )
            )
            {
                Reply = () => Schemas.Items(PackSummary.Fields.All),
            },
            new("POST", "/packs", "Draw and save a pack. The body is a recipe, and may name a built-in one to start from", CreateAsync)
            {
                Body = () =>
                    Schemas.Object([
                        .. Schemas.Options([.. CreateNames, .. WrittenRecipe.SettingNames, .. WrittenRecipe.CriteriaNames]),
                        ("criteria", Schemas.Of("object")),
                    ]),
                Reply = PackSchema,
                Status = StatusCodes.Status201Created,
            },
            new("GET", "/packs/{name}", "One pack, with its puzzles", call => Task.FromResult(Write(PackActions.Named(call))))
            {
                Reply = PackSchema,
            },
            new("GET", "/packs/{name}/file", "A pack as a file", PackActions.DownloadAsync)
            {
                Query = [.. PackOptions.Download],
                Reply = null,
            },
            new("POST", "/packs/{name}/swap", "Replace one round", async call =>
                Write(await PackActions.SwapAsync(call, (await JsonBody.ReadAsync(call, SwapNames)).Value))
            )
            {
                Body = () => Schemas.Object(Schemas.Options(SwapNames)),
                Reply = PackSchema,
            },
            new("POST", "/packs/{name}/release", "Let a pack's puzzles be drawn again", call =>
                Task.FromResult(Write(PackActions.Release(call)))
            )
            {
                Reply = PackSchema,
            },
        ];

    private static JsonObject PackSchema() =>
        Schemas.Row(PackSummary.Fields.All, ("items", Schemas.List(Schemas.Row(PackFields.Puzzles.All))));

    private static async Task<IResult> CreateAsync(Call call)
    {
        using JsonDocument body = await call.ReadJsonAsync();
        WrittenRecipe sent = RecipeFile.From(body.RootElement, CreateNames);
        Pack pack = await PackActions.CreateAsync(call, sent.Values.GetValueOrDefault, sent.Rounds.Count > 0 ? sent : null);
        call.Context.Response.Headers.Location = $"{ApiRoutes.Root}{Links.ToPack(pack.Name)}";
        return Write(pack, StatusCodes.Status201Created);
    }

    private static IResult Write(Pack pack, int status = StatusCodes.Status200OK) =>
        JsonReply.Ok(
            json =>
            {
                json.WriteFields(PackSummary.Fields.All, pack.Summary);
                json.WriteRows("items", PackFields.Puzzles.All, pack.Puzzles.Select(puzzle => (pack, puzzle)));
            },
            status
        );
}
