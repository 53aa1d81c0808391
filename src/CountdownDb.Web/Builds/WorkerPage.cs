using CountdownDb.Files.Components;
using CountdownDb.Notation;
using CountdownDb.Store.Jobs;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using CountdownDb.Worker;

namespace CountdownDb.Web.Builds;

/// <summary>What the worker is doing, what is stored, and what is scheduled.</summary>
internal static class WorkerPage
{
    public static void Map(PageRoutes pages)
    {
        pages.Get("/worker", call => Task.FromResult(Show(call)));
        pages.Post("/worker", async call =>
        {
            await BuildsApi.StartAsync(call, call.Value);
            return Page.Redirect("/worker");
        });
        pages.Post("/worker/{id}/cancel", async call =>
        {
            await BuildsApi.CancelAsync(call);
            return Page.Redirect("/worker");
        });
    }

    private static Page Show(Call call)
    {
        (int Id, WorkTicket Ticket)[] builds = [.. BuildsApi.All(call).Reverse()];
        IEnumerable<object[]> schedules = call.Services.Worker.Chores.Select(chore =>
            (object[])[chore.Name, chore.Cron, chore.LastOutcome ?? "not yet"]
        );
        return new Page(
            "Worker",
            $"""
            <h1>Worker</h1>
            <div id="progress" {Html.When(builds.Any(build => !build.Ticket.Ended.IsCompleted), $"data-refresh")}>
            <h2>Builds</h2>
            {Html.When(builds.Length == 0, $"<p>There has been nothing to do since the service started.</p>")}
            <div class="cards">{builds.Select(build => Build(call, build.Id, build.Ticket))}</div>
            <h2>Stored</h2>
            {Stored(JobStatus.All(call.Services.Database))}
            </div>
            <h2>Store another game</h2>
            <form method="post" action="/worker" class="row">{Controls.Secret(call)}{Controls.Game(call)}
            {Controls.Tick(call, "results-only", "Results only, without difficulty")}<button>Build</button></form>
            <h2>On a schedule</h2>
            {Controls.Table("Schedules", ["What", "When (cron)", "Last run"], schedules)}
            """
        );
    }

    private static Html Build(Call call, int id, WorkTicket ticket)
    {
        JobProgress? progress = ticket.Progress;
        string game = ticket.Order.Jobs[0].Game.Name,
            left = ticket.State == WorkState.Running && progress?.SecondsLeft is { } seconds ? $", {Roughly.Time(seconds)} left" : "";
        return $"""
            <article class="card"><h3>{game}: {ticket.State.ToString().ToLowerInvariant()}</h3>
            <progress max="1" value="{progress?.Fraction ?? 0:0.###}" aria-label="Progress of {game}"></progress>
            <p class="quiet">{(
                progress is null ? "Not begun" : $"{progress.Spec.StageName}: {progress.SetsDone:N0} of {progress.Sets:N0} sets{left}"
            )}</p>
            {Html.When(ticket.State == WorkState.Failed, $"<p class=\"warning\">{ticket.Ended.Exception?.InnerException?.Message}</p>")}
            {Html.When(
                !ticket.Ended.IsCompleted,
                $"<form method=\"post\" action=\"/worker/{id}/cancel\">{Controls.Secret(call)}<button class=\"plain\">Cancel</button></form>"
            )}</article>
            """;
    }

    private static Html Stored(List<JobStatus> jobs)
    {
        if (jobs.Count == 0)
            return $"<p>Nothing yet. Until a game is stored, its puzzles are solved as they are asked for.</p>";
        static string Done(JobStatus job) => job.Finished == 1 ? "complete" : $"{100 * job.SetsDone / Math.Max(1, job.Sets)}%";
        return Controls.Table(
            "Stored games",
            ["Game", "Stage", "Sets", "Done"],
            jobs.Select(job => (object[])[job.Game, job.Stage, $"{job.Sets:N0}", Done(job)])
        );
    }
}
