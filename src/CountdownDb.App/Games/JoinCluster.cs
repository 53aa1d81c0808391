using CountdownDb.App.Setup;
using CountdownDb.Worker.Cluster;

namespace CountdownDb.App.Games;

/// <summary>Solves a cluster's units until stopped.</summary>
internal sealed class JoinCluster(Workspace workspace)
{
    public void Run(CancellationToken cancellation)
    {
        ClusterAddress address = WorkRunner.ClusterIn(workspace.Settings, isAskedFor: true) ?? throw WorkRunner.NoCluster();
        new ClusterWorker(address, workspace.Settings.Threads, workspace.Say).RunAsync(cancellation).GetAwaiter().GetResult();
    }
}
