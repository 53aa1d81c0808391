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
            ApiHelp = "Fields between commas. The answer then has a count for each of their values, in items",
        },
    ];

    public IEnumerable<ApiRoute> Routes =>
        [
            ApiRoute.Json(
                "countPuzzles",
                "GET /count",
                "How many puzzles meet criteria",
                CountShape("Count", withError: false).Text("note", NoteOf),
                input => CountAsync(input, sampleSeed: null)
            ) with
            {
                Query = [.. Options, CriterionOptions.Saved],
            },
            ApiRoute.Json(
                "estimatePuzzles",
                "GET /estimate",
                "About how many puzzles meet criteria, and the standard error, which is 0 if that is exact",
                CountShape("Estimate", withError: true).OptionalNumber("seed", reply => reply.Query.SampleSeed).Text("note", NoteOf),
                input => CountAsync(input, SearchOptions.SeedOrNew(input.Given))
            ) with
            {
                Query = [.. Options, SearchOptions.Seed with { ApiHelp = "Makes the sample repeatable" }, CriterionOptions.Saved],
            },
        ];

    private static JsonShape<CountReply> CountShape(string name, bool withError) =>
        new JsonShape<CountReply>(name)
            .ChosenFields(Grouping.None.Fields(withError).All, reply => reply.IsGrouped ? null : reply.Counts)
            .ChosenRows("items", "Group", [.. PuzzleFields.Numbers, .. Estimate.Fields.All], reply =>
                reply.IsGrouped ? reply.Counts : null
            );

    private static string? NoteOf(CountReply reply) => Message.Sentences(reply.Query.Filter.Notes) is { } note ? ApiVoice.Say(note) : null;

    private async Task<CountReply> CountAsync(RequestInput input, long? sampleSeed)
    {
        using CountMatches count = new(
            workspace,
            new CountRequest(CriterionOptions.ReadRequest(input.Given), input.Given.Get(SearchOptions.By), sampleSeed)
        );
        List<GroupCount> groups = await queue.SearchAsync(input, count.Cost, count.Groups);
        return new CountReply(count.Query, CellTable.Read(count.Query.Grouping.Fields(withError: sampleSeed is not null).All, groups));
    }

    private sealed record CountReply(CountQuery Query, CellTable Counts)
    {
        public bool IsGrouped => Query.GroupFields.Count > 0;
    }
}
