using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Files.Writing;
using CountdownDb.Notation;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Tables;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Puzzles;

/// <summary>The routes to puzzles and sets.</summary>
internal sealed class PuzzleApi(Workspace workspace, RequestQueue queue)
{
    private const int DefaultSolutions = 20;

    private static readonly OptionInfo<int?> SolutionLimit = OptionInfo.Number(
        "limit",
        $"How many solutions to list: 1 to {PageCursor.MaxPageLength} (default: {DefaultSolutions})",
        1,
        PageCursor.MaxPageLength
    );

    // None of these needs the list of every solution, even when the game is not stored. The order is the released one.
    private static readonly PuzzleField[] QuickFields =
    [
        .. PuzzleFields.Basic,
        PuzzleFields.Large,
        PuzzleFields.Peak,
        PuzzleFields.Expression,
        PuzzleFields.Steps,
        .. PuzzleFields.All.Where(field => field.Cost == FieldCost.Rated),
    ];

    private static readonly IReadOnlyList<Field<SolutionRecord>> SolutionFields = SolutionRecord.Fields.Pick(
        "rank,operations,expression,steps,postfix,technique"
    );

    public IEnumerable<ApiRoute> Routes =>
        [
            ApiRoute.Json(
                "findPuzzles",
                "GET /puzzles",
                "Puzzles that meet criteria",
                PageShape("PuzzlePage", "Puzzle", PuzzleFields.All),
                FindPuzzlesAsync
            ) with
            {
                Query =
                [
                    .. CriterionOptions.All,
                    .. GameOptions.All,
                    GameOptions.Model,
                    .. SearchOptions.Paging,
                    OutputOptions.Columns,
                    CriterionOptions.Saved,
                ],
            },
            ApiRoute.Json(
                "getPuzzle",
                "GET /puzzles/{id}",
                "One puzzle, with its simplest solution",
                new JsonShape<PuzzleReply>("Puzzle").ChosenFields(PuzzleFields.All, reply => reply.Puzzle),
                input => SolveAsync(input, QuickFields, solutionCount: 0)
            ) with
            {
                Query = [.. GameOptions.All, .. GameOptions.TileRules, GameOptions.Model, OutputOptions.Columns],
            },
            ApiRoute.Json(
                "getSolutions",
                "GET /puzzles/{id}/solutions",
                "One puzzle with its method, its hints, and its solutions in items, easiest first",
                new JsonShape<PuzzleReply>("PuzzleSolutions")
                    .ChosenFields(PuzzleFields.All, reply => reply.Puzzle)
                    .ChosenRows("items", "Solution", SolutionFields, reply => reply.Solutions),
                input => SolveAsync(input, PuzzleFields.All, input.Given.Get(SolutionLimit) ?? DefaultSolutions)
            ) with
            {
                Query = [.. GameOptions.All, .. GameOptions.TileRules, GameOptions.Model, SolutionLimit],
            },
            ApiRoute.Json(
                "findSets",
                "GET /sets",
                "Sets that meet the set criteria",
                PageShape("TileSetPage", "TileSet", SetRecord.Fields.All),
                FindSetsAsync
            ) with
            {
                Query =
                [
                    .. SetCriterionOptions.All,
                    CriterionOptions.Where,
                    .. GameOptions.All,
                    .. SearchOptions.Paging,
                    OutputOptions.Columns,
                    CriterionOptions.Saved,
                ],
            },
        ];

    private static JsonShape<PageReply> PageShape(string name, string rowName, IEnumerable<Heading> fields) =>
        new JsonShape<PageReply>(name)
            .ChosenRows("items", rowName, fields, page => page.Items)
            .NumberOrNull("total", page => page.Total)
            .TextOrNull("cursor", page => page.Cursor)
            .OptionalNumber("seed", page => page.Seed)
            .Text("note", page => page.Note is null ? null : ApiVoice.Say(page.Note));

    private async Task<PageReply> FindPuzzlesAsync(RequestInput input)
    {
        using FindPuzzles find = new(workspace, SearchOptions.ReadPuzzles(input.Given) with { Page = SearchOptions.ReadPage(input.Given) });
        return await ReadPageAsync(input, find);
    }

    private async Task<PageReply> FindSetsAsync(RequestInput input)
    {
        using FindSets find = new(workspace, SearchOptions.ReadSets(input.Given) with { Page = SearchOptions.ReadPage(input.Given) });
        return await ReadPageAsync(input, find);
    }

    private Task<PageReply> ReadPageAsync<TRow>(RequestInput input, FindRows<TRow> find) => queue.SearchAsync(input, find.Cost, control =>
        {
            ResultPage<TRow> page = find.Page(control);
            return new PageReply(CellTable.Read(find.Query.Fields, page.Rows), page.Total, page.Cursor, page.Seed, page.Note);
        });

    private Task<PuzzleReply> SolveAsync(RequestInput input, IReadOnlyList<Field<PuzzleRecord>> defaultFields, int solutionCount)
    {
        Puzzle puzzle = PuzzleText.ParseWhole(input.Route("id"));
        SolvePuzzle solve = SolvePuzzle.From(workspace, GameOptions.ReadRules(input.Given));
        IReadOnlyList<Field<PuzzleRecord>> fields = input.Given.Get(OutputOptions.Columns) is { } names
            ? PuzzleFields.List.Pick(names)
            : defaultFields;
        return queue.SearchAsync(input, Solve, solve.IsInstant(puzzle));

        PuzzleReply Solve(SearchControl control)
        {
            PuzzleRecord record = solve.Solve(puzzle, control.Token);
            bool listsSolutions = solutionCount > 0 && record.Analysis is not null;
            CellTable? solutions = listsSolutions ? CellTable.Read(SolutionFields, SolutionRecord.Of(record).Take(solutionCount)) : null;
            return new PuzzleReply(CellTable.Read(fields, [record]), solutions);
        }
    }

    private sealed record PageReply(CellTable Items, UInt128? Total, string? Cursor, long? Seed, Message? Note);

    private sealed record PuzzleReply(CellTable Puzzle, CellTable? Solutions);
}
