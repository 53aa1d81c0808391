using CountdownDb.App.History;
using CountdownDb.App.Options;
using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.History;

internal sealed class HistoryPages(Workspace workspace, RequestQueue queue, RateLimits limits, Uploads uploads)
{
    public const string Path = "/history";
    public const string ImportPath = $"{Path}/import";

    public void Map(PageRoutes pages)
    {
        pages.Get<HistoryPage>(Path);
        pages.Form<HistoryPage>($"{Path}/upload", UploadAsync).WithMetadata(new TakesUpload());
        pages.Get<ImportPage>(ImportPath);
        pages.Form<HistoryPage>(ImportPath, ConfirmAsync);
        pages.Form<HistoryPage>($"{Path}/forget", input => Task.FromResult(Forget(input)));
        pages.Form<HistoryPage>($"{Path}/remember", input => Task.FromResult(UndoForget(input)));
    }

    private async Task<IResult> UploadAsync(RequestInput input)
    {
        limits.SpendChange(input);
        return PageRoutes.SeeOther(Links.To(ImportPath, ("upload", uploads.Hold(await Upload.ReadAsync(input)))));
    }

    // Saves the import. Only what has been shown is saved, so if a list was changed the user gets the preview again.
    private async Task<IResult> ConfirmAsync(RequestInput input)
    {
        Upload upload = uploads.Find(input["upload"]);
        Dictionary<string, string?> changed = ColumnChoices.Changed(input.Sent.Form!);
        if (input["confirm"] is null || changed.Count > 0)
        {
            var maps = changed.UnionBy(ColumnChoices.Maps(input), map => map.Key).Select(map => (map.Key, map.Value));
            return PageRoutes.SeeOther(Links.To(ImportPath, [("upload", input["upload"]), .. maps]));
        }

        limits.SpendChange(input);
        ImportAired import = ColumnChoices.Import(input, workspace);
        import.Options = import.Options with { Say = _ => { } };
        Imported imported = await queue.ImportAsync(input, cancellation => import.Run(upload.AsSource(), cancellation));
        int incomplete = imported.File.Incomplete.Count;
        return PageRoutes.SeeOther(
            Links.To(
                Path,
                ("imported", $"{imported.Number ?? 0}"),
                ("added", $"{imported.Added}"),
                ("incomplete", incomplete == 0 ? null : $"{incomplete}")
            )
        );
    }

    private IResult Forget(RequestInput input)
    {
        limits.SpendChange(input);
        ForgetAired forget = new(workspace);
        if (input.Given.Get(HistoryOptions.Import) is { } import)
        {
            forget.ForgetImport(import);
            return PageRoutes.SeeOther(Links.To(Path, ("forgot", "import")));
        }

        Use seen = new(
            PuzzleText.ParseWhole(input["id"] ?? ""),
            UseStatuses.Parse(input["line"] ?? UseStatus.Aired.Name()),
            input.Number("number", 0, int.MaxValue),
            input["date"] is { } date ? Dates.Parse(date, "date") : null,
            Round: null
        );
        return PageRoutes.SeeOther(Links.To(Path, ("forgotten", $"{forget.ForgetLine(seen)}"), ("search", seen.Puzzle.Id)));
    }

    private IResult UndoForget(RequestInput input)
    {
        limits.SpendChange(input);
        Use line = new ForgetAired(workspace).Undo(input.Number("forgotten", 1, int.MaxValue) ?? 0);
        return PageRoutes.SeeOther(Links.To(Path, ("search", line.Puzzle.Id)) + "#uses");
    }
}
