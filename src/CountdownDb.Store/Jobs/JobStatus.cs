using CountdownDb.JobUnits;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Store.Results;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Jobs;

/// <summary>How far a stored job has got.</summary>
internal sealed record JobStatus(long Id, string Game, string Stage, string Definition, long Sets, long SetsDone, long Finished)
{
    public static FieldList<JobStatus> Fields { get; } =
        new(
            new("game", CellKind.Text, job => job.Game),
            new("stage", CellKind.Text, job => job.Stage),
            new("state", CellKind.Text, job => job.Finished == 1 ? "complete" : "partial"),
            new("sets", CellKind.Integer, job => job.Sets),
            new("sets_done", CellKind.Integer, job => job.SetsDone),
            new("percent", CellKind.Integer, job => job.Percent),
            new("criteria", CellKind.Text, job => job.Spec(new GameCatalog()).Selection)
        );

    public long Percent => Sets == 0 ? 100 : 100 * SetsDone / Sets;

    public static List<JobStatus> All(Database database)
    {
        using SqliteConnection? connection = database.OpenToRead();
        return connection is null
            ? []
            :
            [
                .. connection
                    .Query<(long, string, string, string, long, long, long)>(
                        """
                        SELECT j.id, g.name, j.stage, j.definition, j.sets, (SELECT coalesce(sum(sets), 0) FROM job_units WHERE job_id = j.id), j.finished
                        FROM jobs j JOIN games g ON g.id = j.game_id ORDER BY g.id, j.id
                        """
                    )
                    .Select(row => new JobStatus(row.Item1, row.Item2, row.Item3, row.Item4, row.Item5, row.Item6, row.Item7)),
            ];
    }

    public static double ShareDone(Database database, JobSpec job)
    {
        using SqliteConnection? connection = database.OpenToRead();
        const string Done = "SELECT 1000000 * sum(u.sets) / j.sets FROM jobs j JOIN job_units u ON u.job_id = j.id WHERE j.definition = $1";
        return (connection?.Number(Done, job.Key) ?? 0) / 1e6;
    }

    public JobSpec Spec(GameCatalog catalog) => StoredSpec.Read(Definition, catalog);
}
