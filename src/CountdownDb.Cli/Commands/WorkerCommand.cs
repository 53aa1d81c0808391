using CountdownDb.Cli.Options;
using CountdownDb.Worker.Cluster;

namespace CountdownDb.Cli.Commands;

internal sealed class WorkerCommand : ToolCommand
{
    public WorkerCommand()
        : base("worker", "Join a cluster, and solve its units until stopped.") => Takes(CommonOptions.Cluster());

    public override IReadOnlyList<string> Examples => ["worker --cluster \"Host=db.example;Database=countdown;Username=countdown\""];

    public override int Run(Session session)
    {
        ClusterAddress address = Building.Cluster(session) ?? throw Building.NoCluster();
        new ClusterWorker(address, session.Settings.Threads, session.Say).RunAsync(session.Cancellation).GetAwaiter().GetResult();
        return ExitCode.Done;
    }
}
