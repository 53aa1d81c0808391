using CountdownDb.JobUnits;
using CountdownDb.Rules;
using CountdownDb.Store.Games;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Results;
using CountdownDb.Tables;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Jobs;

/// <summary>How far a stored job has got.</summary>
internal sealed record JobStatus(long Id, string Game, string Stage, string Definition, long Sets, long SetsDone, long Finished)
{
    public static FieldList<JobStatus> Fields { get; } =
        new(
            new("game", CellKind.Text, job => job.Game),
            new("stage", CellKind.Text, job => job.Spec(new GameCatalog()).RanksTiles ? "ranking" : job.Stage),
            new("state", CellKind.Text, job => job.Finished == 1 ? "complete" : "partial"),
            new("sets", CellKind.Integer, job => job.Sets),
            new("sets_done", CellKind.Integer, job => job.SetsDone),
            new("percent", CellKind.Integer, job => job.Percent),
            new("criteria", CellKind.Text, job => job.Spec(new GameCatalog()).Selection.AsFlags),
            new("part_of", CellKind.Text, job => job.Spec(new GameCatalog()).Part is { IsWhole: false } part ? part.Game.Name : null)
        );

    public long Percent => Sets == 0 ? 100 : 100 * SetsDone / Sets;

    public static List<JobStatus> All(Database database)
    {
        const string Sql = """
            SELECT j.id, g.name AS game, j.stage, j.definition, j.sets, j.finished,
              (SELECT coalesce(sum(sets), 0) FROM job_units WHERE job_id = j.id) AS sets_done
            FROM jobs j JOIN games g ON g.id = j.game_id ORDER BY g.id, j.id
            """;
        using SqliteConnection? connection = database.OpenToRead();
        if (connection is null)
            return [];

        // Reading the games checks their names against their checksums.
        GameTable.All(connection);
        return [.. connection.Query<StoredJob>(Sql).Select(Checked)];
    }

    public static double ShareDone(Database database, JobSpec job)
    {
        using SqliteConnection? connection = database.OpenToRead();
        const string Done =
            "SELECT 1000000 * sum(u.sets) / j.sets FROM jobs j JOIN job_units u ON u.job_id = j.id WHERE j.definition = @Key";
        return connection is not null && connection.ExecuteScalar(Done, new { job.Key }) is long millionths ? millionths / 1e6 : 0;
    }

    public JobSpec Spec(GameCatalog catalog) => StoredSpec.Read(Definition, catalog) with { PartName = Game };

    private static JobStatus Checked(StoredJob row)
    {
        if (row is not { Game: string game, Stage: string stage, Definition: string definition, Sets: long sets, Finished: long finished })
            throw new System.Data.DataException("A job cannot be read.");

        return new JobStatus(row.Id, game, stage, definition, sets, row.SetsDone, finished);
    }

    /// <summary>No checksum covers these values, so they are read as they are stored, and one of the wrong type means damage.</summary>
    internal sealed record StoredJob(
        long Id,
        object? Game,
        object? Stage,
        object? Definition,
        object? Sets,
        object? Finished,
        long SetsDone
    );
}
