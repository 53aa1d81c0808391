using CountdownDb.Cluster;
using CountdownDb.Worker;

namespace CountdownDb.Cli.Running;

/// <summary>Whether a command's long work goes to a cluster.</summary>
internal static class ClusterChoice
{
    /// <summary>The cluster in the settings. Having none is a mistake.</summary>
    public static ClusterAddress RequiredCluster(this Session session)
    {
        if (session.Settings.Text("Cluster") is { } text and not "off")
            return new ClusterAddress(text);

        throw new InputException("No cluster is named: give --cluster CONNECTION, or set COUNTDOWNDB_CLUSTER.");
    }

    /// <summary>On the cluster if there is one, and otherwise here. What Ctrl-C stops, no service resumes unasked.</summary>
    public static void RunAnywhere(this Session session, WorkOrder order)
    {
        try
        {
            Run(session, order);
        }
        catch (OperationCanceledException)
        {
            order.Pause();
            throw;
        }
    }

    private static void Run(Session session, WorkOrder order)
    {
        string? named = session.Settings.Text("Cluster");
        if (named == "off" || (named is null && !session.Has(ToolOptions.Cluster)))
            session.Runner.Run(order);
        else
            RunOnCluster(session, order);
    }

    // In a method of its own, so that local work does not load the cluster's assemblies.
    private static void RunOnCluster(Session session, WorkOrder order)
    {
        using ClusterUnitSolver cluster = new(session.RequiredCluster(), session.Log);
        session.Runner.Run(order, cluster);
        if (cluster.Detail.Length > 0)
            session.Say($"Solved by {cluster.Detail}.");
    }
}
