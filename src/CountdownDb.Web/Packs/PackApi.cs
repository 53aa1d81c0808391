using System.Text.Json;
using System.Text.Json.Nodes;
using CountdownDb.App.Editing;
using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.Documents.Exports;
using CountdownDb.Files.Reading;
using CountdownDb.Files.Recipes;
using CountdownDb.Files.Writing;
using CountdownDb.Notation;
using CountdownDb.Packs;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Recipes;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Packs;

/// <summary>Packs and their files.</summary>
internal static class PackApi
{
    private static readonly OptionInfo<string> Input = OptionInfo.Text(
        "input",
        "PUZZLES",
        "Puzzles that fill the rounds in order, in place of a draw"
    );

    private static readonly OptionInfo[] BesideRecipe =
    [
        PackOptions.Name,
        PackOptions.Seed,
        PackOptions.Recipe,
        PuzzleUsedException.Anyway,
    ];

    public static IEnumerable<ApiRoute> Routes =>
        [
            new("listPacks", "GET", "/packs", "The saved packs", call =>
                Task.FromResult(
                    JsonReply.Ok(json => json.WriteRows("items", PackSummary.Fields.All, new BrowsePacks(call.Workspace).All()))
                )
            )
            {
                Reply = () => Schemas.Items("PackList", Schemas.Row("PackSummary", PackSummary.Fields.All)),
            },
            new(
                "createPack",
                "POST",
                "/packs",
                "Draw and save a pack. The body is a recipe, and may name a built-in one to start from",
                CreateAsync
            )
            {
                Body = RequestSchema,
                Reply = PackSchema,
                Status = StatusCodes.Status201Created,
            },
            new("getPack", "GET", "/packs/{name}", "One pack, with its puzzles", call => Task.FromResult(Write(PackActions.Named(call))))
            {
                Reply = PackSchema,
            },
            new("downloadPack", "GET", "/packs/{name}/file", "A pack as a file", PackActions.DownloadAsync)
            {
                Query = [.. ExportOptions.Download],
                Files = PackActions.FileTypes,
            },
            .. PackEditRoute.All.Select(Route),
        ];

    private static ApiRoute Route(PackEditRoute edit)
    {
        IReadOnlyList<OptionInfo> options = edit.Kind.Options;
        async Task<IResult> EditAsync(Call call)
        {
            OptionValues given =
                options.Count == 0 || !call.HasBody() ? OptionValues.None : (await JsonBody.ReadAsync(call, options)).Given;
            EditedPack edited = await PackActions.EditAsync(call, edit.Kind.Read(call.Workspace, call.Route("name"), given));
            return Write(edited.Pack, edited.Warnings.Union(edited.Pack.Repeats()));
        }

        return new(edit.Id, "POST", edit.Path, edit.Summary, EditAsync)
        {
            Body =
                options.Count == 0
                    ? null
                    : () => Schemas.Object($"{char.ToUpperInvariant(edit.Id[0])}{edit.Id[1..]}Request", Schemas.Options(options)),
            Reply = PackSchema,
        };
    }

    private static JsonObject RequestSchema()
    {
        JsonObject listed = Schemas.List(Schemas.Object("RecipeRound", Schemas.Options([RecipeOptions.Round, .. RecipeOptions.OfRound])));
        return Schemas.Object(
            "CreatePackRequest",
            [
                .. Schemas.Options([.. BesideRecipe, .. RecipeOptions.OfPack.Except([RecipeOptions.Rounds]), .. RecipeOptions.OfRound]),
                (RecipeOptions.Rounds.Name, new JsonObject { ["oneOf"] = new JsonArray(Schemas.Of(RecipeOptions.Rounds), listed) }),
                (Input.Name, Schemas.Texts()),
                (RecipeFile.CriteriaKey, Schemas.Object("Criteria", Schemas.Options(RecipeOptions.OfRound))),
            ]
        );
    }

    private static JsonObject PackSchema() =>
        Schemas.Row(
            "Pack",
            PackSummary.Fields.All,
            ("items", Schemas.List(Schemas.Row("PackPuzzle", PackFields.Puzzles.All))),
            ("warnings", Schemas.Texts())
        );

    private static async Task<IResult> CreateAsync(Call call)
    {
        using JsonDocument body = await call.ReadJsonAsync();
        (RecipeChoice sent, Dictionary<string, string> texts) = RecipeFile.From(body.RootElement, [.. BesideRecipe, Input]);
        OptionValues given = OptionValues.From(texts);

        // A body that lists its rounds is the whole recipe. Any other replaces the values of the one that it names.
        PackRequest request =
            sent.Rounds.Count > 0
                ? new(given.Get(PackOptions.Name), given.Get(PackOptions.Seed), sent, RecipeChoice.Empty)
                : PackOptions.Read(given, RecipeFile.BuiltIn);
        if (given.Has(Input))
            request = request with { Given = new GivenPuzzles(ReadPuzzles(body.RootElement), given.IsOn(PuzzleUsedException.Anyway)) };

        CreatePack create = new(call.Workspace, request);
        Pack pack = await PackActions.CreateAsync(call, create);
        call.Context.Response.Headers.Location = $"{ApiRoutes.Root}{Links.ToPack(pack.Name)}";
        return Write(pack, create.WarningsAbout(pack), StatusCodes.Status201Created);
    }

    private static Puzzle[] ReadPuzzles(JsonElement body) =>
        body.EnumerateObject().FirstOrDefault(property => property.Name.Equals(Input.Name, StringComparison.OrdinalIgnoreCase)).Value
            is { ValueKind: JsonValueKind.Array } list
            ? [.. list.EnumerateArray().Select(item => PuzzleText.ParseWhole(JsonInput.Text(item)))]
            : throw new InputException(ProblemCode.BadValue, $"{Input} must be a list of puzzles, such as [\"3-6-25-50-75-100:952\"].");

    private static IResult Write(Pack pack, IEnumerable<string>? warnings = null, int status = StatusCodes.Status200OK) =>
        JsonReply.Ok(
            json =>
            {
                json.WriteFields(PackSummary.Fields.All, pack.Summary);
                json.WriteRows("items", PackFields.Puzzles.All, pack.Puzzles.Select(puzzle => (pack, puzzle)));
                json.WriteTexts("warnings", warnings ?? pack.Repeats().Concat(pack.SharedNumbers()));
            },
            status
        );
}
