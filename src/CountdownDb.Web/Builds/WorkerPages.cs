using CountdownDb.App.Games;
using CountdownDb.App.Setup;
using CountdownDb.JobUnits;
using CountdownDb.Store.Jobs;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Builds;

/// <summary>
/// The Worker page and its buttons. A button sends the definition of the row that it stood in, since a name may have changed
/// meanwhile.
/// </summary>
internal sealed class WorkerPages(Workspace workspace, RateLimits limits, BuildActions builds)
{
    public const string Path = "/worker";
    public const string Key = "key";

    public void Map(PageRoutes pages)
    {
        pages.Get<WorkerPage>(Path);
        pages.Form<WorkerPage>(Path, input => BackAfterAsync(builds.StartAsync(input, input.Given)));
        pages.Form<WorkerPage>($"{Path}/{{id}}/cancel", input => BackAfterAsync(builds.CancelAsync(input)));
        pages.Form<WorkerPage>($"{Path}/resume", input => BackAfterAsync(ResumeAsync(input)));
        pages.Form<WorkerPage>($"{Path}/discard", input => BackAfterAsync(DiscardAsync(input)));
    }

    private static async Task<IResult> BackAfterAsync(Task change)
    {
        await change;
        return PageRoutes.SeeOther(Path);
    }

    private async Task ResumeAsync(RequestInput input)
    {
        limits.SpendChange(input);
        if (Census(input) is { } census)
        {
            await builds.SubmitAsync(() => new UnfinishedWork(workspace).ToResume(census), "the census");
            return;
        }

        StoredBuild build = Build(input);
        await builds.SubmitAsync(() => new UnfinishedWork(workspace).ToResume(build), build.Name);
    }

    private async Task DiscardAsync(RequestInput input)
    {
        if (Census(input) is not { } census)
        {
            await builds.DiscardAsync(input, new DiscardGame(workspace, Build(input).Part.Key));
            return;
        }

        limits.SpendChange(input);
        await builds.StopAllAsync(order => order.Jobs[0].Key == census.Key);
        new UnfinishedWork(workspace).Discard(census);
    }

    private JobSpec? Census(RequestInput input) =>
        new UnfinishedWork(workspace).Censuses.Select(open => open.Census).FirstOrDefault(census => census.Key == input[Key]);

    private StoredBuild Build(RequestInput input) =>
        new StoredParts(workspace).All.Find(build => build.Part.Key == input[Key])
        ?? throw new RefusedException(
            StatusCodes.Status409Conflict,
            "That has been discarded, or has ended, since you looked. This is how things stand now."
        );
}
