using CountdownDb.App.Packs;
using CountdownDb.Store.Packs;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.Http.HttpResults;

namespace CountdownDb.Web.Backups;

/// <summary>Backups, for the API and their page.</summary>
internal static class BackupApi
{
    public static IEnumerable<ApiRoute> Routes =>
        [
            new("GET", "/backup", "A backup of the packs and their history", DownloadAsync) { Reply = null },
            new("POST", "/restore", "Add what the store lacks of a backup", async call => Write(await RestoreAsync(call)))
            {
                TakesFile = true,
                Reply = () =>
                    Schemas.Object(("packs", Schemas.Of("integer")), ("records", Schemas.Of("integer")), ("warnings", Schemas.Texts())),
            },
        ];

    public static void MapPages(PageRoutes pages)
    {
        pages.Get<BackupPage>("/backup");
        pages.Form<BackupPage>("/backup", ShowRestoredAsync).WithMetadata(new TakesUpload());
    }

    private static Task<IResult> DownloadAsync(Call call) =>
        call.SolveAsync(_ =>
            Results.Bytes(
                new BackUpPacks(call.Workspace).ToBytes(),
                "application/vnd.sqlite3",
                $"countdown-backup-{DateTime.Now:yyyy-MM-dd}.db"
            )
        );

    private static async Task<RestoreReport> RestoreAsync(Call call)
    {
        call.SpendChange();
        Upload upload = await Upload.ReadAsync(call);
        return await call.SolveAsync(_ => new RestorePacks(call.Workspace).Run(upload.Bytes, upload.Name));
    }

    private static async Task<IResult> ShowRestoredAsync(Call call)
    {
        RestoreReport report = await RestoreAsync(call);
        return new RazorComponentResult<BackupPage>(
            new { Summary = RestorePacks.Summary(report), Warnings = RestorePacks.Warnings(report).ToArray() }
        );
    }

    private static IResult Write(RestoreReport report) =>
        JsonReply.Ok(json =>
        {
            json.WriteNumber("packs", report.Added.Count);
            json.WriteNumber("records", report.Records);
            json.WriteTexts("warnings", RestorePacks.Warnings(report));
        });
}
