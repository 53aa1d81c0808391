using CountdownDb.App.Games;
using CountdownDb.JobUnits;
using CountdownDb.Store.Jobs;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Builds;

/// <summary>The Worker page and its buttons. Each sends the definition of what it was shown beside, which no new name can change.</summary>
internal static class WorkerPages
{
    public const string Path = "/worker";
    public const string Key = "key";

    public static void Map(PageRoutes pages)
    {
        pages.Get<WorkerPage>(Path);
        pages.Form<WorkerPage>(Path, call => BackAfterAsync(BuildsApi.StartAsync(call, call.Given)));
        pages.Form<WorkerPage>($"{Path}/{{id}}/cancel", call => BackAfterAsync(BuildsApi.CancelAsync(call)));
        pages.Form<WorkerPage>($"{Path}/resume", call => BackAfterAsync(ResumeAsync(call)));
        pages.Form<WorkerPage>($"{Path}/discard", call => BackAfterAsync(DiscardAsync(call)));
    }

    private static async Task<IResult> BackAfterAsync(Task change)
    {
        await change;
        return PageRoutes.SeeOther(Path);
    }

    private static async Task ResumeAsync(Call call)
    {
        call.SpendChange();
        if (Census(call) is { } census)
        {
            await BuildsApi.SubmitAsync(call, () => new UnfinishedWork(call.Workspace).ToResume(census), "the census");
            return;
        }

        StoredBuild build = Build(call);
        await BuildsApi.SubmitAsync(call, () => new UnfinishedWork(call.Workspace).ToResume(build), build.Name);
    }

    private static async Task DiscardAsync(Call call)
    {
        if (Census(call) is not { } census)
        {
            await BuildsApi.DiscardAsync(call, new DiscardGame(call.Workspace, Build(call).Part.Key));
            return;
        }

        call.SpendChange();
        await BuildsApi.StopAllAsync(call, order => order.Jobs[0].Key == census.Key);
        new UnfinishedWork(call.Workspace).Discard(census);
    }

    private static JobSpec? Census(Call call) =>
        new UnfinishedWork(call.Workspace).Censuses.Select(open => open.Census).FirstOrDefault(census => census.Key == call[Key]);

    private static StoredBuild Build(Call call) =>
        new StoredParts(call.Workspace).All.Find(build => build.Part.Key == call[Key])
        ?? throw new RefusedException(
            StatusCodes.Status409Conflict,
            "That has been discarded, or has ended, since you looked. This is how things stand now."
        );
}
