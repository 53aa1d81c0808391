using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Puzzles;

/// <summary>The routes that say how many puzzles match, exactly or from a sample.</summary>
internal sealed class CountApi(Workspace workspace, RequestQueue queue)
{
    private static readonly OptionInfo[] Options =
    [
        .. CriterionOptions.All,
        .. GameOptions.All,
        GameOptions.Model,
        SearchOptions.By with
        {
            ApiHelp = "Fields between commas, which may be tiles or tile. The answer then has a row for each of their values, in items",
        },
    ];

    // These come after the released parameters, since a generated client may pass those by position.
    private static readonly OptionInfo[] MeasureOptions =
    [
        SearchOptions.Measure with
        {
            ApiHelp = $"{SearchOptions.Measure.Help}. The answer then has them in items",
        },
        SearchOptions.Dealt,
        SortOptions.Sort with
        {
            ApiHelp = "A column of the groups, or count, or one of those and :desc; several may stand between commas",
        },
        SearchOptions.Limit with
        {
            ApiHelp = "How many groups to give (default: all)",
            Bounds = (0, long.MaxValue),
        },
    ];

    public IEnumerable<ApiRoute> Routes =>
        [
            ApiRoute.Json(
                "countPuzzles",
                "GET /count",
                "How many puzzles meet criteria, or other measures of them",
                CountShape("Count", withError: false).Text("note", NoteOf),
                input => CountAsync(input, sampleSeed: null)
            ) with
            {
                Query = [.. Options, CriterionOptions.Saved, .. MeasureOptions],
            },
            ApiRoute.Json(
                "estimatePuzzles",
                "GET /estimate",
                "About how many puzzles meet criteria, and the standard error, which is 0 if that is exact",
                CountShape("Estimate", withError: true).OptionalNumber("seed", reply => reply.Request.SampleSeed).Text("note", NoteOf),
                input => CountAsync(input, SearchOptions.SeedOrNew(input.Given))
            ) with
            {
                Query =
                [
                    .. Options,
                    SearchOptions.Seed with
                    {
                        ApiHelp = "Makes the sample repeatable",
                    },
                    CriterionOptions.Saved,
                    .. MeasureOptions,
                ],
            },
        ];

    private static JsonShape<CountReply> CountShape(string name, bool withError) =>
        new JsonShape<CountReply>(name)
            .ChosenFields(withError ? Estimate.Fields.All : Estimate.Fields.Pick("count"), reply => reply.IsGrouped ? null : reply.Counts)
            .ChosenRows("items", "Group", [.. PuzzleFields.Numbers, .. Estimate.Fields.All, PuzzleFields.Tiles, PuzzleFields.Tile], reply =>
                reply.IsGrouped ? reply.Counts : null
            );

    private static string? NoteOf(CountReply reply) => Message.Sentences(reply.Notes) is { } note ? ApiVoice.Say(note) : null;

    private async Task<CountReply> CountAsync(RequestInput input, long? sampleSeed)
    {
        MeasureRequest request = SearchOptions.ReadMeasures(input.Given, sampleSeed);
        using MeasurePuzzles measure = new(workspace, request);
        CellTable rows = await queue.SearchAsync(input, measure.Cost, control => CellTable.Read(measure.Fields.All, measure.Run(control)));
        return new CountReply(request, rows, measure.Notes);
    }

    private sealed record CountReply(MeasureRequest Request, CellTable Counts, IReadOnlyList<Message> Notes)
    {
        public bool IsGrouped => Request.Grouping.By.Count > 0 || Request.Measures is not null;
    }
}
