using Dapper;
using Npgsql;

namespace CountdownDb.Cluster;

/// <summary>A unit that is solved, or has been given up, and waits to be collected.</summary>
internal sealed record EndedUnit(int Unit, string? Worker, byte[]? Result, string? Error);

/// <summary>A unit that a lane has, and how often it has been started.</summary>
/// <param name="Sets">Its sets between commas, if only the submitter's store can tell which they are.</param>
internal sealed record TakenUnit(string Job, int Unit, string Definition, int Starts, string? Sets);

/// <summary>
/// Our own table beside Quartz's: a row for each unit in hand, which takes the first result and no other.
/// A unit that two lanes come to hold is solved twice, and counted once.
/// </summary>
internal sealed class UnitTable(ClusterAddress address)
{
    public const int MaxFailures = 3;

    /// <summary>A unit that kills its worker leaves no error, so starts are counted too.</summary>
    public const int MaxStarts = 8;

    private const string IsOpen = "result IS NULL AND failures < @MaxFailures AND starts <= @MaxStarts";
    private const string ThisUnit = "job = @Job AND unit = @Unit AND result IS NULL";
    private const string TakeNext = $"""
        UPDATE countdown_units SET lane = @lane, starts = starts + 1 WHERE (job, unit) = (
          SELECT job, unit FROM countdown_units WHERE lane IS NULL AND {IsOpen} ORDER BY queued, unit LIMIT 1 FOR UPDATE SKIP LOCKED)
        RETURNING job, unit, definition, starts, sets
        """;

    /// <summary>Adds the rows that are missing.</summary>
    /// <param name="sets">For each unit, its sets if the job takes a list.</param>
    public int Add(string job, string definition, int[] units, string?[] sets) =>
        With(connection =>
            connection.Execute(
                "INSERT INTO countdown_units (job, unit, definition, sets) SELECT @job, unnest(@units), @definition, unnest(@sets) ON CONFLICT DO NOTHING",
                new
                {
                    job,
                    definition,
                    units,
                    sets,
                }
            )
        );

    /// <summary>Frees the units of lanes that have ended, and counts the units that wait and the lanes that have one.</summary>
    public (int Waiting, int BusyLanes) Review(int[] lanes) =>
        With(connection =>
            connection.QuerySingle<(int, int)>(
                $"""
                UPDATE countdown_units SET lane = NULL WHERE result IS NULL AND lane <> ALL(@lanes);
                SELECT count(*) FILTER (WHERE lane IS NULL)::integer, count(DISTINCT lane)::integer FROM countdown_units WHERE {IsOpen}
                """,
                new
                {
                    lanes,
                    MaxFailures,
                    MaxStarts,
                }
            )
        );

    /// <summary>A lane's first unit, or null if none waits. A lane that Quartz has recovered first frees the one that it had.</summary>
    public TakenUnit? Begin(int lane) => Take("UPDATE countdown_units SET lane = NULL WHERE lane = @lane AND result IS NULL", lane, null);

    /// <summary>Hands in a result and takes the next unit, in one round trip.</summary>
    public TakenUnit? Finish(int lane, TakenUnit unit, string worker, byte[] result) =>
        Take(
            $"UPDATE countdown_units SET result = @result, worker = @worker WHERE {ThisUnit}",
            lane,
            new
            {
                unit.Job,
                unit.Unit,
                worker,
                result,
            }
        );

    public int Fail(TakenUnit unit, string worker, string error) =>
        With(connection =>
            connection.Execute(
                $"UPDATE countdown_units SET failures = failures + 1, error = @error, worker = @worker WHERE {ThisUnit}",
                new
                {
                    unit.Job,
                    unit.Unit,
                    worker,
                    error,
                }
            )
        );

    /// <summary>A worker that leaves politely is no fault of the unit's.</summary>
    public int HandBack(TakenUnit unit) =>
        With(connection => connection.Execute($"UPDATE countdown_units SET starts = starts - 1, lane = NULL WHERE {ThisUnit}", unit));

    public List<EndedUnit> Ended(string job) =>
        With(connection =>
            connection
                .Query<(int Unit, string? Worker, byte[]? Result, string? Error)>(
                    """
                    SELECT unit, worker, result, error FROM countdown_units
                    WHERE job = @job AND (result IS NOT NULL OR failures >= @MaxFailures OR starts > @MaxStarts) ORDER BY result IS NULL LIMIT 16
                    """,
                    new
                    {
                        job,
                        MaxStarts,
                        MaxFailures,
                    }
                )
                .Select(row => new EndedUnit(row.Unit, row.Worker, row.Result, row.Error))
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

    private TakenUnit? Take(string first, int lane, object? values)
    {
        DynamicParameters all = new(values);
        all.AddDynamicParams(
            new
            {
                lane,
                MaxFailures,
                MaxStarts,
            }
        );
        return With(connection => connection.QuerySingleOrDefault<TakenUnit>($"{first}; {TakeNext}", all));
    }

    private TResult With<TResult>(Func<NpgsqlConnection, TResult> use)
    {
        using NpgsqlConnection connection = address.Open();
        return use(connection);
    }
}
