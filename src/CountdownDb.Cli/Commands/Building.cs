using CountdownDb.Rules;
using CountdownDb.Store;
using CountdownDb.Store.Results;
using CountdownDb.Worker;
using CountdownDb.Worker.Cluster;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Cli.Commands;

/// <summary>Runs long work for a command, with a progress bar.</summary>
internal static class Building
{
    public static InputException NoCluster() => new("No cluster is named: give --cluster CONNECTION, or set COUNTDOWNDB_CLUSTER.");

    public static ClusterAddress? Cluster(Session session) =>
        session.Settings.Text("Cluster") switch
        {
            "off" => null,
            null => session.Has("cluster") ? throw NoCluster() : null,
            var text => new ClusterAddress(text),
        };

    /// <summary>On the cluster if there is one, and otherwise here.</summary>
    public static void RunAnywhere(Session session, WorkOrder order)
    {
        using ClusterUnitSolver? cluster = Cluster(session) is { } address ? new ClusterUnitSolver(address, session.Say) : null;
        Run(session, order, cluster);
        if (cluster is { Detail.Length: > 0 })
            session.Say($"Solved by {cluster.Detail}.");
    }

    private static void Run(Session session, WorkOrder order, IUnitSolver? solver = null)
    {
        WorkTicket ticket = new(order, solver ?? new LocalUnitSolver(session.Settings.Threads), session.Progress.Show);
        WorkJob.RunAloneAsync(ticket, session.Cancellation).GetAwaiter().GetResult();
        session.Progress.Clear();
    }

    /// <summary>Opens what the store has of a game. The standard game's results are built first if they are not there.</summary>
    public static StoredGame Open(Session session, Game game)
    {
        StoredGame stored = new(session.Database, game);
        if (stored.HasResults || game.Key != session.Settings.Catalog.Standard.Key)
            return stored;
        stored.Dispose();
        try
        {
            WorkOrder order = WorkOrder.ToBuild(session.Database, game, resultsOnly: true, force: false);
            session.Database.OpenToWrite().Dispose();
            session.Say($"Building the standard game in {session.Database.Path}, once.");
            Run(session, order);
        }
        catch (SqliteException error)
            when (error.SqliteErrorCode is StoreException.ReadOnly or StoreException.CannotOpen && File.Exists(session.Database.Path))
        {
            session.Say("The store is read-only and lacks the standard game, so this is solved live.");
        }

        return new StoredGame(session.Database, game);
    }
}
