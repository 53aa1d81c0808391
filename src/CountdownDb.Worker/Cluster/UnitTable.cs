using System.Net.Sockets;
using Dapper;
using Npgsql;
using Quartz;

namespace CountdownDb.Worker.Cluster;

/// <summary>A unit that is solved, or has been given up, and waits to be collected.</summary>
internal sealed record EndedUnit(int Unit, string? Worker, byte[]? Result, string? Error);

/// <summary>
/// Our own tables beside Quartz's: a row for each unit in hand, which takes the first result and no other.
/// Quartz decides who runs what. These rows only carry the results back.
/// </summary>
internal sealed class UnitTable(ClusterAddress address)
{
    public const int MostFailures = 3;

    /// <summary>A unit that kills its worker leaves no error, so starts are counted too.</summary>
    public const int MostStarts = 8;

    private const long SetUpLock = 0x4344_4442;
    private const string IdleTooLong = "25P03";

    public static bool IsOutage(Exception error) =>
        error
            is NpgsqlException { IsTransient: true }
                or PostgresException { SqlState: IdleTooLong }
                or SocketException
                or IOException
                or TimeoutException
        || (error is not PostgresException && error.InnerException is { } cause && IsOutage(cause));

    /// <summary>Makes the tables on first use, refuses a member of another version, and returns its scheduler.</summary>
    public async Task<IScheduler> JoinAsync(string instance, int threads)
    {
        try
        {
            // The lock lasts until the connection's transaction ends, so two first members do not both make the tables.
            await using NpgsqlConnection connection = address.Open();
            await using NpgsqlTransaction transaction = await connection.BeginTransactionAsync();
            string engine = await connection.QuerySingleAsync<string>(
                $"""
                DO $$ BEGIN PERFORM pg_advisory_xact_lock({SetUpLock}); END $$;
                CREATE TABLE IF NOT EXISTS countdown_engine (version text NOT NULL);
                CREATE TABLE IF NOT EXISTS countdown_units (
                    job text NOT NULL, unit integer NOT NULL, definition text NOT NULL, starts integer NOT NULL DEFAULT 0,
                    failures integer NOT NULL DEFAULT 0, error text, worker text, result bytea, PRIMARY KEY (job, unit));
                INSERT INTO countdown_engine SELECT @Engine WHERE NOT EXISTS (SELECT FROM countdown_engine);
                SELECT version FROM countdown_engine
                """,
                new { ClusterAddress.Engine }
            );
            if (engine != ClusterAddress.Engine)
                throw new ClusterException(
                    $"This cluster runs engine version {engine}, and this program has {ClusterAddress.Engine}: install the same version everywhere, or use a new database."
                );
            IScheduler scheduler = await address.NewSchedulerAsync(instance, threads);
            await transaction.CommitAsync();
            return scheduler;
        }
        catch (Exception error) when (JoinFailure.Is(error))
        {
            throw JoinFailure.Explain(error);
        }
    }

    /// <summary>Adds the rows that are missing, and returns which of the units still lack a result.</summary>
    public int[] Open(string job, string definition, int[] units) =>
        With(connection =>
            connection
                .Query<int>(
                    """
                    INSERT INTO countdown_units (job, unit, definition) SELECT @job, unnest(@units), @definition ON CONFLICT DO NOTHING;
                    SELECT unit FROM countdown_units WHERE job = @job AND unit = ANY(@units) AND result IS NULL ORDER BY unit
                    """,
                    new
                    {
                        job,
                        definition,
                        units,
                    }
                )
                .ToArray()
        );

    /// <summary>Counts a start, and returns the job's definition. Null if the unit is not wanted any more.</summary>
    public string? Start(string job, int unit) =>
        With(connection =>
            connection.QuerySingleOrDefault<string>(
                """
                WITH started AS (UPDATE countdown_units SET starts = starts + 1 WHERE job = @job AND unit = @unit AND result IS NULL RETURNING *)
                SELECT definition FROM started WHERE starts <= @MostStarts AND failures < @MostFailures
                """,
                new
                {
                    job,
                    unit,
                    MostStarts,
                    MostFailures,
                }
            )
        );

    public void Finish(string job, int unit, string worker, byte[] result) =>
        Change(
            "SET result = @result, worker = @worker",
            new
            {
                job,
                unit,
                worker,
                result,
            }
        );

    public void Fail(string job, int unit, string worker, string error) =>
        Change(
            "SET failures = failures + 1, error = @error, worker = @worker",
            new
            {
                job,
                unit,
                worker,
                error,
            }
        );

    /// <summary>A worker that leaves politely is no fault of the unit's.</summary>
    public void HandBack(string job, int unit) => Change("SET starts = starts - 1", new { job, unit });

    public List<EndedUnit> Ended(string job) =>
        With(connection =>
            connection
                .Query<(int, string?, byte[]?, string?)>(
                    """
                    SELECT unit, worker, result, error FROM countdown_units
                    WHERE job = @job AND (result IS NOT NULL OR failures >= @MostFailures OR starts > @MostStarts) ORDER BY result IS NULL LIMIT 16
                    """,
                    new
                    {
                        job,
                        MostStarts,
                        MostFailures,
                    }
                )
                .Select(row => new EndedUnit(row.Item1, row.Item2, row.Item3, row.Item4))
                .ToList()
        );

    /// <summary>Removes some units of a job, or all.</summary>
    public int Remove(string job, int[]? units) =>
        With(connection =>
            connection.Execute(
                $"DELETE FROM countdown_units WHERE job = @job{(units is null ? "" : " AND unit = ANY(@units)")}",
                new { job, units }
            )
        );

    private void Change(string assignments, object values) =>
        With(connection =>
            connection.Execute($"UPDATE countdown_units {assignments} WHERE job = @job AND unit = @unit AND result IS NULL", values)
        );

    private TResult With<TResult>(Func<NpgsqlConnection, TResult> use)
    {
        using NpgsqlConnection connection = address.Open();
        return use(connection);
    }
}
