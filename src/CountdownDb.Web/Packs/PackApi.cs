using System.Net.Mime;
using System.Text.Json;
using System.Text.Json.Nodes;
using CountdownDb.App.Editing;
using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.App.Setup;
using CountdownDb.Documents.Exports;
using CountdownDb.Documents.Sites;
using CountdownDb.Files.Reading.Json;
using CountdownDb.Files.Recipes;
using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Model;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Packs;

/// <summary>The routes to packs and their files.</summary>
internal sealed class PackApi(Workspace workspace, PackActions actions)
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

    private static readonly JsonShape<PackReply> PackShape = new JsonShape<PackReply>("Pack")
        .Fields(PackSummary.Fields, reply => reply.Pack.Summary)
        .Rows("items", "PackPuzzle", PackFields.Puzzles, reply => reply.Pack.Puzzles.Select(puzzle => (reply.Pack, puzzle)))
        .Texts("warnings", reply => reply.Warnings);

    public IEnumerable<ApiRoute> Routes =>
        [
            ApiRoute.Json(
                "listPacks",
                "GET /packs",
                "The saved packs",
                new JsonShape<List<PackSummary>>("PackList").Rows("items", "PackSummary", PackSummary.Fields, packs => packs),
                _ => new BrowsePacks(workspace).All()
            ),
            ApiRoute.Json(
                "createPack",
                "POST /packs",
                "Draw and save a pack. The body is a recipe, and may name a built-in one to start from",
                PackShape,
                CreateAsync,
                StatusCodes.Status201Created
            ) with
            {
                Body = RequestSchema,
            },
            ApiRoute.Json("getPack", "GET /packs/{name}", "One pack, with its puzzles", PackShape, Get),
            ApiRoute.File("downloadPack", "GET /packs/{name}/file", "A pack as a file", PackActions.FileTypes, actions.DownloadAsync) with
            {
                Query = [.. ExportOptions.Download],
            },
            ApiRoute.File(
                "downloadSite",
                "GET /packs/{name}/site",
                "A pack's days so far as a static site, in a zip. Nothing is marked as aired",
                [MediaTypeNames.Application.Zip],
                actions.SiteAsync
            ) with
            {
                Query = [.. SiteOptions.All],
            },
            .. PackEditRoute.All.Select(ToRoute),
        ];

    private ApiRoute ToRoute(PackEditRoute edit)
    {
        ApiRoute route = ApiRoute.Json(edit.Id, $"POST {edit.Path}", edit.Summary, PackShape, input => EditAsync(input, edit.Kind));
        if (edit.Kind.Options.Count == 0)
            return route;

        string schemaName = $"{char.ToUpperInvariant(edit.Id[0])}{edit.Id[1..]}Request";
        return route with { Body = () => Schemas.Object(schemaName, Schemas.Options(edit.Kind.Options)) };
    }

    private PackReply Get(RequestInput input)
    {
        Pack pack = actions.Open(input);
        return new PackReply(pack, pack.RepeatWarnings().Concat(pack.SharedNumberWarnings()));
    }

    private async Task<PackReply> EditAsync(RequestInput input, ChangeOptions kind)
    {
        OptionValues given = OptionValues.None;
        if (kind.Options.Count > 0 && input.HasBody)
            given = (await JsonBody.ReadAsync(input, kind.Options)).Given;

        EditedPack edited = await actions.EditAsync(input, kind.Read(workspace, input.Route("name"), given));
        return new PackReply(edited.Pack, edited.Warnings.Union(edited.Pack.RepeatWarnings()));
    }

    private static JsonObject RequestSchema()
    {
        JsonObject listed = Schemas.List(
            Schemas.Object("RecipeRound", Schemas.Options([RecipeOptions.Round, RecipeOptions.InTurn, .. RecipeOptions.OfRound]))
        );
        JsonObject OfDay() => Schemas.Object("WeekdayCriteria", Schemas.Options(CriterionOptions.All));
        return Schemas.Object(
            "CreatePackRequest",
            [
                .. Schemas.Options([.. BesideRecipe, .. RecipeOptions.OfPack.Except([RecipeOptions.Rounds]), .. RecipeOptions.OfRound]),
                (RecipeOptions.Rounds.Name, new JsonObject { ["oneOf"] = new JsonArray(Schemas.Of(RecipeOptions.Rounds), listed) }),
                (Input.Name, Schemas.Texts()),
                (SavedRecipe.WeekdaysKey, Schemas.Object("WeekdayPlan", [.. Weekdays.Each.Select(day => ($"{day}", OfDay()))])),
                (RecipeFile.CriteriaKey, Schemas.Object("Criteria", Schemas.Options(RecipeOptions.OfRound))),
            ]
        );
    }

    private async Task<PackReply> CreateAsync(RequestInput input)
    {
        using JsonDocument body = await input.ReadJsonAsync();
        (RecipeChoice sent, Dictionary<string, string> texts) = RecipeFile.From(body.RootElement, [.. BesideRecipe, Input]);
        OptionValues given = OptionValues.From(texts);

        // A body that lists its rounds is the whole recipe, and so is one that plans the weekdays and names no other. Any other body
        // replaces the values of the recipe that it names.
        PackRequest request =
            sent.Rounds.Count > 0 || (sent.ByWeekday.Count > 0 && !given.Has(PackOptions.Recipe))
                ? new(given.Get(PackOptions.Name), given.Get(PackOptions.Seed), sent, RecipeChoice.Empty)
                : PackOptions.Read(given, RecipeFile.BuiltIn).With(sent.ByWeekday);
        if (given.Has(Input))
            request = request with { Given = new GivenPuzzles(ReadPuzzles(body.RootElement), given.IsOn(PuzzleUsedException.Anyway)) };

        CreatePack create = new(workspace, request);
        Pack pack = await actions.CreateAsync(input, create);
        input.Context.Response.Headers.Location = $"{ApiRoutes.Root}{Links.ToPack(pack.Name)}";
        return new PackReply(pack, [.. create.Notes.Select(ApiVoice.Say), .. create.WarningsAbout(pack)]);
    }

    private static Puzzle[] ReadPuzzles(JsonElement body)
    {
        JsonElement list = body.EnumerateObject()
            .FirstOrDefault(property => property.Name.Equals(Input.Name, StringComparison.OrdinalIgnoreCase))
            .Value;
        if (list.ValueKind != JsonValueKind.Array)
            throw new InputException(ProblemCode.BadValue, $"{Input} must be a list of puzzles, such as [\"3-6-25-50-75-100:952\"].");

        return [.. list.EnumerateArray().Select(item => PuzzleText.ParseWhole(JsonValues.Text(item)))];
    }

    private sealed record PackReply(Pack Pack, IEnumerable<string> Warnings);
}
