using CountdownDb.Analysis;
using CountdownDb.JobUnits;
using CountdownDb.Rules;
using Npgsql;
using Quartz;

namespace CountdownDb.Cluster;

/// <summary>The cluster cannot be used, or a unit keeps failing on it. The message never holds the connection string.</summary>
internal sealed class ClusterException(string message, bool isFailedJob = false) : Exception(message)
{
    public bool IsFailedJob => isFailedJob;
}

/// <summary>The PostgreSQL database that a cluster meets in.</summary>
internal sealed class ClusterAddress
{
    // A paused process may hold Quartz's lock row. The server ends its session, so that the others can go on.
    private const string SessionOptions = "-c idle_in_transaction_session_timeout=10000";

    private static readonly TimeSpan CheckIn = TimeSpan.FromSeconds(2);

    private readonly string _connectionString;

    /// <summary>Reads Host=...;Database=... or postgres://user:password@host/database.</summary>
    public ClusterAddress(string text)
    {
        try
        {
            NpgsqlConnectionStringBuilder builder = PostgresUrl.Is(text) ? PostgresUrl.Read(text) : new(text);
            ArgumentException.ThrowIfNullOrEmpty(builder.Host);
            builder.Options = $"{builder.Options} {SessionOptions}".Trim();
            builder.ApplicationName ??= "countdowndb";
            _connectionString = builder.ConnectionString;
        }
        catch (Exception error)
            when (error is ArgumentException or FormatException or KeyNotFoundException or InvalidCastException or OverflowException)
        {
            // The library's message may quote the text.
            throw new ClusterException(
                "The cluster's connection string cannot be read: write it as Host=server;Database=countdown;Username=me;Password=secret."
            );
        }
    }

    /// <summary>What members must agree on for their units to add up.</summary>
    public static string Engine => $"{JobSpec.EngineVersion}.{ModelNumber.Latest}.{AnalysisColumn.All.Length}";

    public NpgsqlConnection Open()
    {
        NpgsqlConnection connection = new(_connectionString);
        try
        {
            connection.Open();
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    /// <summary>A clustered Quartz scheduler. One that is never started can submit jobs, and runs none.</summary>
    public async Task<IScheduler> NewSchedulerAsync(string instance, int threads, bool makesTables) =>
        await QuartzSchedulerBuilder
            .Create(quartz =>
            {
                quartz.ConfigureScheduler(options =>
                {
                    options.InstanceName = $"countdowndb-{Engine}";
                    options.InstanceId = instance;
                    options.IdleWaitTime = TimeSpan.FromSeconds(1);
                    options.MaxBatchSize = 1;
                    options.ShutdownJobInterruption = ShutdownJobInterruption.Always;
                });
                quartz.UseDefaultThreadPool(threads);
                quartz.UsePersistentStore(store =>
                {
                    store.UsePostgres(NpgsqlFactory.Instance, _connectionString);
                    store.UseClustering(clustering =>
                        (clustering.CheckinInterval, clustering.CheckinMisfireThreshold) = (CheckIn, 3 * CheckIn)
                    );
                    store.ConfigureStore(options =>
                    {
                        options.DbRetryInterval = CheckIn;
                        options.RecoverFiringsCancelledByShutdown = true;

                        // Even checking the tables costs a round trip for each.
                        options.SchemaProvisioning = makesTables ? SchemaProvisioning.CreateIfMissing : SchemaProvisioning.None;
                    });
                });
            })
            .BuildScheduler();
}
