using CountdownDb.App.Games;
using CountdownDb.App.Options;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;

namespace CountdownDb.Cli.Commands;

internal sealed class BuildCommand : ToolCommand
{
    public BuildCommand()
        : base("build", "Store a game: its results, then its analysis. Safe to stop and run again.") =>
        Takes([.. GameOptions.All, WorkOptions.ResultsOnly, WorkOptions.Rebuild, WorkOptions.Cluster]);

    public override IReadOnlyList<string> Examples => ["build", "build --game specials --results-only"];

    public override int Run(Session session)
    {
        new BuildGame(session.Workspace, session.Option).Run(session.Runner);
        return ExitCode.Done;
    }
}
