using CountdownDb.EveryTarget;
using CountdownDb.Worker;
using CountdownDb.Worker.Cluster;

namespace CountdownDb.App.Setup;

/// <summary>Runs long work to its end while the user waits.</summary>
internal sealed class WorkRunner(Settings settings, Action<string> say, Action<JobProgress> report, CancellationToken cancellation)
{
    public static InputException NoCluster() => new("No cluster is named: give --cluster CONNECTION, or set COUNTDOWNDB_CLUSTER.");

    /// <summary>The cluster in the settings, unless there is none or it is turned off.</summary>
    /// <param name="isAskedFor">The user gave --cluster, so having none is a mistake.</param>
    public static ClusterAddress? ClusterIn(Settings settings, bool isAskedFor) =>
        settings.Text("Cluster") switch
        {
            "off" => null,
            null => isAskedFor ? throw NoCluster() : null,
            var text => new ClusterAddress(text),
        };

    public void RunHere(WorkOrder order)
    {
        EveryTargetSolver.WarmUp();
        Run(order, new LocalUnitSolver(settings.Threads));
    }

    /// <summary>On the cluster if there is one, and otherwise here.</summary>
    public void RunAnywhere(WorkOrder order, Func<string, string?> valueOf)
    {
        if (ClusterIn(settings, isAskedFor: valueOf("cluster") is not null) is not { } address)
        {
            RunHere(order);
            return;
        }

        using ClusterUnitSolver cluster = new(address, say);
        Run(order, cluster);
        if (cluster.Detail.Length > 0)
            say($"Solved by {cluster.Detail}.");
    }

    private void Run(WorkOrder order, IUnitSolver solver) =>
        WorkJob.RunAloneAsync(new WorkTicket(order, solver, report), cancellation).GetAwaiter().GetResult();
}
