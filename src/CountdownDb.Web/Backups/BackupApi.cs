using CountdownDb.App.Packs;
using CountdownDb.App.Setup;
using CountdownDb.Store.Backups;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.Http.HttpResults;

namespace CountdownDb.Web.Backups;

/// <summary>Backups, for the API and their page.</summary>
internal sealed class BackupApi(Workspace workspace, RequestQueue queue, RateLimits limits)
{
    private const string FileType = "application/vnd.sqlite3";

    private static readonly JsonShape<RestoreReport> RestoredShape = new JsonShape<RestoreReport>("RestoreResult")
        .Number("packs", report => report.Packs.Added.Count)
        .Number("records", report => report.Records)
        .Texts("warnings", report => RestorePacks.Warnings(report).Select(ApiVoice.Say))
        .Number("updated_packs", report => report.Packs.Updated.Count)
        .Number("games", report => report.Games.Added.Count)
        .Number("updated_games", report => report.Games.Updated.Count)
        .Number("searches", report => report.Searches.Added.Count)
        .Number("updated_searches", report => report.Searches.Updated.Count);

    /// <summary>The page has a route of its own to the same file, so that a failure is shown as a page.</summary>
    public const string DownloadPath = "/backup/download";

    public IEnumerable<ApiRoute> Routes =>
        [
            ApiRoute.File("downloadBackup", "GET /backup", "A backup of the packs and their history", [FileType], DownloadAsync),
            ApiRoute.Json("restoreBackup", "POST /restore", "Add what the store lacks of a backup", RestoredShape, RestoreAsync) with
            {
                TakesFile = true,
            },
        ];

    public void MapPages(PageRoutes pages)
    {
        pages.Get<BackupPage>("/backup");
        pages.Get(DownloadPath, DownloadAsync);
        pages.Form<BackupPage>("/backup", ShowRestoredAsync).WithMetadata(new TakesUpload());
        pages.Form<BackupPage>("/backup/spare", RestoreSpareAsync);
    }

    private Task<IResult> DownloadAsync(RequestInput input) =>
        queue.BackUpAsync(input, cancellation =>
            Results.Bytes(
                new BackUpPacks(workspace).ToBytes(cancellation),
                FileType,
                $"countdown-backup-{workspace.Clock.GetLocalNow():yyyy-MM-dd}.db"
            )
        );

    private async Task<RestoreReport> RestoreAsync(RequestInput input)
    {
        limits.SpendChange(input);
        Upload upload = await Upload.ReadAsync(input);
        return await queue.BackUpAsync(input, cancellation => new RestorePacks(workspace).Run(upload.Bytes, upload.Name, cancellation));
    }

    private async Task<IResult> ShowRestoredAsync(RequestInput input) => Show(await RestoreAsync(input));

    private async Task<IResult> RestoreSpareAsync(RequestInput input)
    {
        limits.SpendChange(input);
        return Show(await queue.BackUpAsync(input, cancellation => new RestorePacks(workspace).RunOnSpare(input["copy"], cancellation)));
    }

    private static RazorComponentResult<BackupPage> Show(RestoreReport report) =>
        new(new { Summary = RestorePacks.Summary(report), Warnings = RestorePacks.Warnings(report).Select(PageVoice.Say).ToArray() });
}
