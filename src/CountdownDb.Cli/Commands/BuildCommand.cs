using CountdownDb.App.Games;
using CountdownDb.App.Options;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;

namespace CountdownDb.Cli.Commands;

internal sealed class BuildCommand : ToolCommand
{
    public BuildCommand()
        : base("build", "Store a game, or with set criteria a part of one. Safe to stop and run again.") =>
        Takes([.. WorkOptions.Build, WorkOptions.Rebuild, ToolOptions.Cluster]);

    public override IReadOnlyList<string> Examples =>
        ["build", "build --game specials --results-only", "build --game extended --each-tile 30..35 --name thirties"];

    public override int Run(Session session)
    {
        BuildRequest request = WorkOptions.ReadBuild(session.Given) with { Rebuilds = session.Has(WorkOptions.Rebuild) };
        new BuildGame(session.Workspace, request).Run(session.RunAnywhere);
        return ExitCode.Done;
    }
}
