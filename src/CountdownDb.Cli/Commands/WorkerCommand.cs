using CountdownDb.App.Games;
using CountdownDb.App.Options;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;

namespace CountdownDb.Cli.Commands;

internal sealed class WorkerCommand : ToolCommand
{
    public WorkerCommand()
        : base("worker", "Join a cluster, and solve its units until stopped.") => Takes(WorkOptions.Cluster);

    public override IReadOnlyList<string> Examples => ["worker --cluster \"Host=db.example;Database=countdown;Username=countdown\""];

    public override int Run(Session session)
    {
        new JoinCluster(session.Workspace).Run(session.Cancellation);
        return ExitCode.Done;
    }
}
