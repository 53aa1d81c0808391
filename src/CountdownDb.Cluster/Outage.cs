using System.Diagnostics;
using System.Net.Sockets;
using CountdownDb.Store.Opening;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace CountdownDb.Cluster;

/// <summary>Rides out a restart of the database. Every step that it repeats is safe to repeat.</summary>
internal static class Outage
{
    private const string IdleTooLong = "25P03";

    private static readonly TimeSpan Longest = TimeSpan.FromMinutes(10);

    public static bool IsOutage(Exception error) =>
        error
            is NpgsqlException { IsTransient: true }
                or PostgresException { SqlState: IdleTooLong }
                or SocketException
                or IOException
                or TimeoutException
        || (error is not PostgresException && error.InnerException is { } cause && IsOutage(cause));

    public static TResult Survive<TResult>(Func<TResult> step, ILogger log, CancellationToken cancellation)
    {
        Stopwatch waited = Stopwatch.StartNew();
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                return step();
            }
            catch (Exception error) when (IsOutage(error))
            {
                if (waited.Elapsed > Longest)
                    throw new ClusterException(
                        $"The cluster's database has not answered for {Longest.TotalMinutes} minutes: start it, and run this again to resume."
                    );
                if (attempt == 2)
                    log.Inform("The cluster's database does not answer. Waiting for it.");
                Task.Delay(TimeSpan.FromSeconds(1), cancellation).GetAwaiter().GetResult();
            }
        }
    }
}
