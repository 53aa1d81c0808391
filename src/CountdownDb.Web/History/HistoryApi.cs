using CountdownDb.App.History;
using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Packs.History;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.History;

/// <summary>The routes to the history, and to imports into it.</summary>
internal sealed class HistoryApi(Workspace workspace, RequestQueue queue, RateLimits limits)
{
    private const int DefaultLimit = 20;

    private static readonly JsonShape<string> ForgottenShape = new JsonShape<string>("Forgotten").Text("detail", sentence => sentence);

    private static readonly JsonShape<ImportReply> ImportShape = new JsonShape<ImportReply>("ImportResult")
        .NumberOrNull("import", reply => (uint?)reply.Imported.Number)
        .Number("puzzles", reply => reply.Imported.File.Aired.Count)
        .Number("added", reply => reply.Imported.Added)
        .Number("bad_rows", reply => reply.Imported.File.BadRows)
        .Number("incomplete", reply => reply.Imported.File.Incomplete.Count)
        .Texts("notes", reply => reply.Notes.Select(ApiVoice.Say))
        .Texts("warnings", WarningsOf)
        .Rows("examples", "Use", Use.Fields, reply => reply.Imported.File.Examples.Select(example => example.Use));

    public IEnumerable<ApiRoute> Routes =>
        [
            ApiRoute.Json(
                "searchHistory",
                "GET /history",
                "When puzzles aired or are scheduled, the latest date first",
                new JsonShape<(List<Use> Uses, int? Next)>("HistoryPage")
                    .Rows("items", "Use", Use.Fields, page => page.Uses)
                    .TextOrNull("cursor", page => page.Next?.ToString(provider: null)),
                ReadPage
            ) with
            {
                Query = [EditOptions.Puzzle, HistoryOptions.Search, HistoryOptions.Status, SearchOptions.Limit, SearchOptions.Cursor],
            },
            ApiRoute.Json(
                "forgetPuzzle",
                "DELETE /history/{id}",
                "Remove what imports recorded about a puzzle",
                ForgottenShape,
                ForgetPuzzle
            ),
            ApiRoute.Json(
                "listImports",
                "GET /imports",
                "The files that have been imported",
                new JsonShape<List<Import>>("ImportList").Rows("items", "Import", Import.Fields, imports => imports),
                _ => new ShowHistory(workspace).Imports()
            ),
            ApiRoute.Json("importAired", "POST /imports", "Record the puzzles of a file as aired", ImportShape, ImportAsync) with
            {
                Query = [Upload.NameOption, HistoryOptions.Preview, .. HistoryOptions.Reading],
                TakesFile = true,
            },
            ApiRoute.Json("forgetImport", "DELETE /imports/{number}", "Remove all that an import recorded", ForgottenShape, ForgetImport),
        ];

    private static IEnumerable<string> WarningsOf(ImportReply reply) =>
        [
            .. reply.Warnings.Select(ApiVoice.Say),
            .. reply.Imported.File.Clashes,
            .. reply.Imported.File.Logged.Select(pack =>
                $"{pack.Summary} To mark them as aired, send imported=true to POST /packs/{pack.Key}/air."
            ),
        ];

    private (List<Use> Uses, int? Next) ReadPage(RequestInput input)
    {
        HistorySearch search = HistoryOptions.ReadSearch(input.Given);
        int offset = input.Number("cursor", 0, int.MaxValue - PageCursor.MaxPageLength) ?? 0;
        int limit = input.Number("limit", 0, PageCursor.MaxPageLength) ?? DefaultLimit;
        return new ShowHistory(workspace).Page(search, offset, limit);
    }

    private string ForgetPuzzle(RequestInput input)
    {
        limits.SpendChange(input);
        return new ForgetAired(workspace).ForgetPuzzle(PuzzleText.ParseWhole(input.Route("id")));
    }

    private string ForgetImport(RequestInput input)
    {
        limits.SpendChange(input);
        return new ForgetAired(workspace).ForgetImport((int)Numbers.Parse(input.Route("number"), HistoryOptions.Import, 1, int.MaxValue));
    }

    private async Task<ImportReply> ImportAsync(RequestInput input)
    {
        limits.SpendChange(input);
        List<Message> notes = [];
        List<Message> warnings = [];
        ImportAired import = new(workspace, HistoryOptions.ReadImport(input.Given));
        import.Options = import.Options with { Say = notes.Add, Warn = warnings.Add };
        Upload upload = await Upload.ReadAsync(input);
        Imported imported = await queue.ImportAsync(input, cancellation => import.Run(upload.AsSource(), cancellation));
        return new ImportReply(imported, notes, warnings);
    }

    private sealed record ImportReply(Imported Imported, List<Message> Notes, List<Message> Warnings);
}
