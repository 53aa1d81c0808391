using System.Diagnostics;
using CountdownDb.Cli.Options;
using CountdownDb.JobUnits;
using CountdownDb.Notation;
using CountdownDb.Sets;
using CountdownDb.Worker;

namespace CountdownDb.Cli.Commands;

internal sealed class BuildCommand : ToolCommand
{
    public BuildCommand()
        : base("build", "Store a game: its results, then its analysis. Safe to stop and run again.") =>
        Takes([
            .. CommonOptions.Game(),
            CommonOptions.Flag("results-only", "Leave out the analysis (peak, solutions, difficulty)"),
            CommonOptions.Flag("force", "Solve it all again; packs are not touched"),
            CommonOptions.Cluster(),
        ]);

    public override IReadOnlyList<string> Examples => ["build", "build --game specials --results-only"];

    public override int Run(Session session)
    {
        WorkOrder order = WorkOrder.ToBuild(session.Database, session.Game, session.Has("results-only"), session.Has("force"));
        if (order.Jobs.Count == 0)
        {
            session.Say($"The game {session.Game} is already stored in {session.Database.Path}.");
            return ExitCode.Done;
        }

        JobPlan.Check(order.Jobs[^1]);
        session.Database.OpenToWrite().Dispose();
        session.Say(
            $"Building {session.Game} ({SetSpace.Of(session.Game).Count:N0} sets): {string.Join(" and ", order.Jobs.Select(job => job.StageName))}. "
                + $"This needs about {Roughly.Time(order.SecondsLeft() / session.Settings.Threads)} and {Roughly.Bytes(order.BytesLeft())} of disk."
        );
        Stopwatch clock = Stopwatch.StartNew();
        Building.RunAnywhere(session, order);
        session.Say($"Stored in {session.Database.Path} in {clock.Elapsed.TotalSeconds:0.0} s.");
        return ExitCode.Done;
    }
}
