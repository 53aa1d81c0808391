using CountdownDb.JobUnits;
using CountdownDb.Rules;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Games;
using CountdownDb.Store.Jobs;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Results;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Health;

/// <summary>Checks a whole store. It yields a line for each check that passes, and throws at the first damage.</summary>
internal sealed class Verifier(Database database, GameCatalog catalog, CancellationToken cancellation)
{
    public const int DefaultSample = 20;

    /// <param name="sample">How many sets of each game to solve again by other means.</param>
    public IEnumerable<string> Run(int sample)
    {
        using SqliteConnection connection = database.OpenToRead() ?? throw StoreException.Missing(database.Path, "verify");
        using (connection.BeginTransaction(deferred: true))
        {
            CheckFile(connection);
            yield return "file and schema: sound";
        }

        using (SqliteConnection users = UserTables.Current(database.OpenToRead())!)
        using (users.BeginTransaction(deferred: true))
        {
            if (SavedKind.All.FirstOrDefault(kind => kind.DamagedIds(users).Count > 0) is { } damaged)
                throw Damaged($"{damaged.Noun} fails its checksum");

            yield return $"packs: {users.ExecuteScalar<long>("SELECT count(*) FROM packs")} match their checksums";
            long imports = users.ExecuteScalar<long>("SELECT count(*) FROM imports");
            if (imports > 0)
                yield return $"imports: {imports} match their checksums";
        }

        if (SpareCheck.Run(database))
            yield return "spare copy: sound";

        foreach (JobStatus job in JobStatus.All(database))
        {
            cancellation.ThrowIfCancellationRequested();
            JobSpec spec = job.Spec(catalog);
            using (connection.BeginTransaction(deferred: true))
                CheckJob(connection, job, spec);
            string subject = $"{job.Game} {job.Stage} {spec.Selection.AsFlags}".TrimEnd();
            yield return $"{subject}: {CheckContents(job, spec, sample)}";
        }
    }

    private string CheckContents(JobStatus job, JobSpec spec, int sample)
    {
        if (job.Finished != 1)
            return "unfinished, and its checkpoints are sound";

        return spec.Stage == Stage.Census ? "matches its checksums" : new GameVerifier(database, spec, cancellation).Run(sample);
    }

    private static List<string> SchemaObjects(SqliteConnection connection) =>
        [
            .. connection
                .Query<string>("SELECT sql FROM sqlite_master WHERE sql IS NOT NULL AND name NOT LIKE 'sqlite%'")
                .Select(sql => sql.ReplaceLineEndings("\n")),
        ];

    private void CheckFile(SqliteConnection connection)
    {
        string verdict = connection.QueryFirst<string>("PRAGMA integrity_check(1)");
        if (verdict != "ok")
            throw Damaged(verdict.ReplaceLineEndings(" "));
        if (connection.ExecuteScalar("PRAGMA foreign_key_check") is not null)
            throw Damaged("a row belongs to a game, job, pack or import that is not there");

        // A user may add views and indexes of their own.
        using SqliteConnection fresh = Schema.EmptyInMemory(Schema.VersionOf(connection, database.Path));
        if (SchemaObjects(fresh).Except(SchemaObjects(connection)).Any())
            throw Damaged("a table or view has been changed");
        // Reading the games checks each against its checksum.
        GameTable.All(connection);

        const string Unaccounted = """
            SELECT 1 FROM games g WHERE has_results <> EXISTS (SELECT 1 FROM jobs WHERE game_id = g.id AND stage = 'results' AND finished)
            OR (coalesce(analysis_model, 0) > 0) <> EXISTS (SELECT 1 FROM jobs WHERE game_id = g.id AND stage = 'analysis' AND finished)
            OR (has_results AND last_target - first_target + 1 <> (SELECT count(*) FROM targets WHERE target BETWEEN first_target AND last_target))
            """;
        if (connection.ExecuteScalar(Unaccounted) is not null)
            throw Damaged("its records of what is stored disagree");
    }

    private void CheckJob(SqliteConnection connection, JobStatus job, JobSpec spec)
    {
        const string Game = """
            SELECT 1 FROM jobs j JOIN games g ON g.id = j.game_id
            WHERE j.id = @Id AND g.definition = @Key AND first_target = @FirstTarget AND last_target = @LastTarget
            """;
        CensusReader reader = new(connection, database.Path);
        if (connection.ExecuteScalar("SELECT units FROM jobs WHERE id = @Id", new { job.Id }) is not { } planned)
            return;
        int units = reader.Units(job.Id, job.Definition).Count();
        var values = new
        {
            job.Id,
            spec.Part.Key,
            spec.Game.FirstTarget,
            spec.Game.LastTarget,
        };
        bool matchesGame = connection.ExecuteScalar(Game, values) is not null;
        bool lacksWork = job.Finished == 1 && (job.SetsDone != job.Sets || units != planned as long?);
        if (!matchesGame || lacksWork)
            throw Damaged($"the record of {job.Game} does not match its job");

        if (spec.Stage == Stage.Census)
            reader.TotalsSoFar(spec);
    }

    private StoreException Damaged(string what) => StoreException.Damaged(database.Path, what);
}
