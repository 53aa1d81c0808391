using System.Text.Json.Nodes;
using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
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
    private const string QuickFields = $"{PuzzleFields.Basic},large,peak,expression,steps,solutions,difficulty,level,technique,chance";

    private static readonly IReadOnlyList<Field<SolutionRecord>> SolutionFields = SolutionRecord.Fields.Pick(
        "rank,operations,expression,steps,postfix,technique"
    );

    public static IEnumerable<ApiRoute> Routes =>
        [
            new("GET", "/puzzles", "Puzzles that meet criteria", call =>
                FindAsync(call, new FindPuzzles(call.Workspace, call.Value, call["columns"]))
            )
            {
                Query =
                [
                    .. SearchOptions.PuzzleCriteria,
                    .. GameOptions.All,
                    GameOptions.Model,
                    .. SearchOptions.Paging,
                    OutputOptions.Columns,
                ],
                Reply = () => PageSchema(PuzzleFields.Puzzles.All),
            },
            new("GET", "/puzzles/{id}", "One puzzle, with its simplest solution", call => GetPuzzleAsync(call, QuickFields, listed: 0))
            {
                Query = [.. GameOptions.All, .. GameOptions.TileRules, GameOptions.Model, OutputOptions.Columns],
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
                    .. GameOptions.All,
                    .. GameOptions.TileRules,
                    GameOptions.Model,
                    new("limit", "N", $"How many solutions to list: 1 to {SearchOptions.LongestPage} (default: {DefaultSolutions})"),
                ],
                Reply = () => Schemas.Row(PuzzleFields.Puzzles.All, ("items", Schemas.List(Schemas.Row(SolutionFields)))),
            },
            new("GET", "/sets", "Sets that meet the set criteria", call => FindAsync(call, new FindSets(call.Workspace, call.Value)))
            {
                Query = [.. SearchOptions.SetCriteria, .. GameOptions.All, .. SearchOptions.Paging, OutputOptions.Columns],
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

    // The rows are written inside the search's time limit, since reading a field may solve.
    private static async Task<IResult> FindAsync<TRow>(Call call, Find<TRow> find)
    {
        using (find)
            return await call.SolveAsync(search => Write(find.Page(search), find.Fields), find.IsQuick);
    }

    private static Task<IResult> GetSolutionsAsync(Call call) =>
        GetPuzzleAsync(call, "all", call.Number("limit", 1, SearchOptions.LongestPage) ?? DefaultSolutions);

    private static Task<IResult> GetPuzzleAsync(Call call, string defaultFields, int listed)
    {
        Puzzle puzzle = PuzzleText.ParseWhole(call.Route("id"));
        SolvePuzzle solve = SolvePuzzle.From(call.Workspace, call.Value);
        var fields = PuzzleFields.Puzzles.Pick(call["columns"] ?? defaultFields);
        return call.SolveAsync(
            search =>
                JsonReply.Ok(json =>
                {
                    PuzzleRecord record = solve.Solve(puzzle, search.Token);
                    json.WriteFields(fields, record);
                    if (listed > 0 && record.Analysis is not null)
                        json.WriteRows("items", SolutionFields, SolutionRecord.Of(record).Take(listed));
                }),
            solve.IsQuick(puzzle)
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
