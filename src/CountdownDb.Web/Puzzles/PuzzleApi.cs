using System.Text.Json.Nodes;
using CountdownDb.Files.Writing;
using CountdownDb.Notation;
using CountdownDb.Queries;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Puzzles;

/// <summary>Puzzles and sets.</summary>
internal static class PuzzleApi
{
    private const int DefaultSolutions = 20;

    // All but the fields that need every solution to be generated, even when the game is stored.
    private const string QuickFields = $"{PuzzleFields.Basic},large,peak,expression,steps,solutions,difficulty,level,technique";

    private static readonly Parameter Columns = new("columns", "The fields to give, between commas, or all");

    private static readonly Parameter[] Listing =
    [
        new("limit", $"Rows in a page: 0 to {PuzzleSearch.LongestPage} (default: 20)"),
        new("cursor", "The cursor of the page before"),
        new("sort", "A field, or a field and :desc"),
        new("random", "Draw uniformly, without repeats", IsFlag: true),
        new("seed", "Makes a draw repeatable"),
        Columns,
    ];

    private static readonly Parameter[] Rules =
    [
        .. Parameter.Game,
        new("min-used", "Use at least this many tiles"),
        new("max-used", "Use at most this many tiles"),
        new("lock", "Tiles that must be used"),
    ];

    private static readonly IReadOnlyList<Field<SolutionRecord>> SolutionFields = SolutionRecord.Fields.Pick(
        "rank,operations,expression,steps,postfix,technique"
    );

    public static IEnumerable<ApiRoute> Routes =>
        [
            new("GET", "/puzzles", "Puzzles that meet criteria", FindPuzzlesAsync)
            {
                Query = [.. Parameter.Criteria(), .. Parameter.Game, .. Listing],
                Reply = () => PageSchema(PuzzleFields.Puzzles.All),
            },
            new("GET", "/puzzles/{id}", "One puzzle, with its simplest solution", call => GetPuzzleAsync(call, QuickFields, listed: 0))
            {
                Query = [.. Rules, Columns],
                Reply = () => Schemas.Row(PuzzleFields.Puzzles.All),
            },
            new(
                "GET",
                "/puzzles/{id}/solutions",
                "One puzzle with its method, its hints, and its solutions in items, easiest first",
                GetSolutionsAsync
            )
            {
                Query =
                [
                    .. Rules,
                    new("limit", $"How many solutions to list: 1 to {PuzzleSearch.LongestPage} (default: {DefaultSolutions})"),
                ],
                Reply = () => Schemas.Row(PuzzleFields.Puzzles.All, ("items", Schemas.List(Schemas.Row(SolutionFields)))),
            },
            new("GET", "/sets", "Sets that meet the set criteria", FindSetsAsync)
            {
                Query = [.. Parameter.Criteria(ofSetsOnly: true), .. Parameter.Game, .. Listing],
                Reply = () => PageSchema(PuzzleFields.Sets.All),
            },
        ];

    private static JsonObject PageSchema(IEnumerable<Heading> fields) =>
        Schemas.Items(
            fields,
            ("total", Schemas.Of("integer", "null")),
            ("cursor", Schemas.Of("string", "null")),
            ("seed", Schemas.Of("integer")),
            ("note", Schemas.Of("string"))
        );

    private static Task<IResult> FindPuzzlesAsync(Call call)
    {
        Criteria criteria = Criteria.Read(call.Value);
        var fields = PuzzleFields.Puzzles.Pick(
            call["columns"] ?? PuzzleFields.Default(criteria, call["sort"] is { } sort ? SortOrder.Parse(sort).Field : null)
        );
        return PuzzleSearch.PuzzlesAsync(call, criteria, fields, found => Write(found, fields));
    }

    private static async Task<IResult> FindSetsAsync(Call call)
    {
        var fields = PuzzleFields.Sets.Pick(call["columns"]);
        return Write(await PuzzleSearch.SetsAsync(call), fields);
    }

    private static Task<IResult> GetSolutionsAsync(Call call) =>
        GetPuzzleAsync(call, "all", call.Number("limit", 1, PuzzleSearch.LongestPage) ?? DefaultSolutions);

    private static Task<IResult> GetPuzzleAsync(Call call, string defaultFields, int listed)
    {
        Puzzle puzzle = PuzzleText.ParseWhole(call.Route("id"));
        SolveRules rules = SolveRules.Read(call.Value, call.Game.Squares);
        var fields = PuzzleFields.Puzzles.Pick(call["columns"] ?? defaultFields);
        return call.SolveAsync(
            search =>
                JsonReply.Ok(json =>
                {
                    PuzzleRecord record = PuzzleSearch.Look(call, puzzle, rules, search.Token);
                    json.WriteFields(fields, record);
                    if (listed > 0 && record.Analysis is not null)
                        json.WriteRows("items", SolutionFields, SolutionRecord.Of(record).Take(listed));
                }),
            PuzzleSearch.IsLight(puzzle, rules)
        );
    }

    private static IResult Write<TRow>(Found<TRow> found, IReadOnlyList<Field<TRow>> fields) =>
        JsonReply.Ok(json =>
        {
            json.WriteRows("items", fields, found.Rows);
            json.WritePropertyName("total");
            json.WriteRawValue(found.Total is { } total ? $"{total}" : "null");
            json.WriteString("cursor", found.Cursor);
            if (found.Seed is { } seed)
                json.WriteNumber("seed", seed);
            if (found.Note is not null)
                json.WriteString("note", found.Note);
        });
}
