using System.Diagnostics;
using CountdownDb.App.Options;
using CountdownDb.App.Setup;
using CountdownDb.JobUnits;
using CountdownDb.Notation;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Worker;

namespace CountdownDb.App.Games;

/// <summary>Stores a game: its results, then its analysis.</summary>
internal sealed class BuildGame(Workspace workspace, Func<string, string?> valueOf)
{
    public Game Game { get; } = workspace.GameFrom(valueOf);

    /// <summary>What is still to do. It has no jobs if the game is stored.</summary>
    public WorkOrder Plan(bool afresh = false) =>
        WorkOrder.ToBuild(workspace.Database, Game, WorkOptions.ResultsOnly.IsSet(valueOf), afresh);

    /// <summary>Builds it now, after saying what that needs.</summary>
    public void Run(WorkRunner runner)
    {
        WorkOrder order = Plan(afresh: WorkOptions.Rebuild.IsSet(valueOf));
        if (order.Jobs.Count == 0)
        {
            workspace.Say($"The game {Game} is already stored in {workspace.Database.Path}.");
            return;
        }

        JobPlan.Check(order.Jobs[^1]);
        workspace.Database.OpenToWrite().Dispose();
        string stages = string.Join(" and ", order.Jobs.Select(job => job.StageName));
        string time = Roughly.Time(order.SecondsLeft() / workspace.Settings.Threads);
        workspace.Say(
            $"Building {Game} ({SetSpace.Of(Game).Count:N0} sets): {stages}. This needs about {time} and {Roughly.Bytes(order.BytesLeft())} of disk."
        );
        Stopwatch clock = Stopwatch.StartNew();
        runner.RunAnywhere(order, valueOf);
        workspace.Say($"Stored in {workspace.Database.Path} in {clock.Elapsed.TotalSeconds:0.0} s.");
    }
}
