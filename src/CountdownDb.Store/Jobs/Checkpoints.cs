using CountdownDb.Census;
using CountdownDb.JobUnits;
using CountdownDb.Rules;
using CountdownDb.Store.Results;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Jobs;

/// <summary>
/// The one writer of a job. A unit's results and its checkpoint go in together or not at all, and a unit that is
/// already there is ignored, so a kill, a rerun or a second process changes no total.
/// </summary>
internal sealed class Checkpoints : IDisposable
{
    private readonly SqliteConnection _connection;
    private readonly string _path;
    private readonly JobPlan _plan;
    private readonly long _gameId;
    private readonly long _jobId;

    /// <param name="restart">Forget what the job has done. For results, that forgets the analysis too.</param>
    public Checkpoints(Database database, JobPlan plan, bool restart)
    {
        (_plan, _path) = (plan, database.Path);
        _connection = database.OpenToWrite();
        try
        {
            // In WAL mode a power cut may then lose the last units, which are solved again, but never breaks the file.
            _connection.Run("PRAGMA synchronous = NORMAL");
            using SqliteTransaction transaction = _connection.BeginTransaction();
            _gameId = RegisterGame();
            _jobId = RegisterJob(restart);
            FinishIfWhole();
            transaction.Commit();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Each commit of a census rewrites a count for every target, so with many targets it pays to commit several units at once.</summary>
    public int UnitsPerCommit => Spec.Stage == Stage.Census ? Math.Clamp(Game.TargetCount / 50_000, 1, 16) : 1;

    private JobSpec Spec => _plan.Spec;

    private Game Game => Spec.Game;

    public List<int> UnitsLeft()
    {
        if (_connection.Number("SELECT finished FROM jobs WHERE id = $1", _jobId) == 1)
            return [];
        HashSet<int> done = [];
        using SqliteCommand command = _connection.Prepare("SELECT unit FROM job_units WHERE job_id = $1", _jobId);
        using SqliteDataReader row = command.ExecuteReader();
        while (row.Read())
            done.Add(row.GetInt32(0));
        return [.. Enumerable.Range(0, _plan.Units).Where(unit => !done.Contains(unit))];
    }

    public void Commit(params IReadOnlyList<(int Unit, UnitResult Result)> units)
    {
        using SqliteTransaction transaction = _connection.BeginTransaction();
        if (_connection.Number("SELECT 1 FROM jobs WHERE id = $1", _jobId) is null)
            throw new StoreException("Another process has started this work afresh with --force: let it finish, or run this again.");
        UnitResult[] results = [.. units.Where(unit => TryMark(unit.Unit, unit.Result)).Select(unit => unit.Result)];
        if (results.Length == 0)
            return;

        if (Spec.Stage == Stage.Census)
            AddTotals(results.Cast<CensusUnit>());
        foreach (SetsUnit unit in results.OfType<SetsUnit>())
        {
            if (Spec.Stage == Stage.Results)
                new SetWriter(_connection, Game, _gameId).WriteResults(unit.Sets);
            else if (!new SetWriter(_connection, Game, _gameId).WriteAnalysis(unit.Sets))
                throw StoreException.Damaged(_path, $"a set of {Game} is missing");
        }

        FinishIfWhole();
        transaction.Commit();
    }

    public void Dispose() => _connection.Dispose();

    private long RegisterGame()
    {
        // The settings may since have given the name to another definition. The views must not mix the two.
        _connection.Run("UPDATE games SET name = definition WHERE name = $1 AND definition <> $2", Game.Name, Game.Key);
        return _connection
            .Number(
                """
                INSERT INTO games (name, definition, first_target, last_target, has_results) VALUES ($1, $2, $3, $4, 0)
                ON CONFLICT (definition) DO UPDATE SET name = iif($1 = $2, name, $1) RETURNING id
                """,
                Game.Name,
                Game.Key,
                Game.FirstTarget,
                Game.LastTarget
            )!
            .Value;
    }

    private long RegisterJob(bool restart)
    {
        // Finished sets outlive the engine that cut them into units. Checkpoints and lists of perfect sets do not.
        const string Find = "SELECT id FROM jobs WHERE definition = $1 AND (engine = $2 OR (finished AND stage <> 'census'))";
        if (!restart && _connection.Number(Find, Spec.Key, JobSpec.EngineVersion) is { } known)
            return known;

        _connection.Run(
            Spec.Stage switch
            {
                Stage.Results => """
                UPDATE games SET has_results = 0, analysis_model = NULL WHERE id = $1;
                DELETE FROM jobs WHERE game_id = $1 AND stage <> 'census';
                DELETE FROM set_results WHERE game_id = $1
                """,

                // Old ratings are replaced a set at a time. Model 0 keeps them in the view meanwhile, and out of our own queries.
                Stage.Analysis => """
                UPDATE games SET analysis_model = 0 WHERE id = $1 AND analysis_model IS NOT NULL;
                DELETE FROM jobs WHERE game_id = $1 AND stage = 'analysis'
                """,
                _ => "DELETE FROM jobs WHERE definition = $2",
            },
            _gameId,
            Spec.Key
        );
        byte[]? totals = Spec.Stage == Stage.Census ? new CensusTotals(Game.TargetCount).ToBytes() : null;
        return _connection
            .Number(
                "INSERT INTO jobs (game_id, stage, definition, engine, units, sets, finished, checksum, totals) VALUES ($1, $2, $3, $4, $5, $6, 0, $7, $8) RETURNING id",
                _gameId,
                Spec.StageName,
                Spec.Key,
                JobSpec.EngineVersion,
                _plan.Units,
                _plan.Sets,
                Checksum.Of(Spec.Key, 0, totals),
                totals
            )!
            .Value;
    }

    /// <summary>Writes a unit's checkpoint. False if it has one.</summary>
    private bool TryMark(int unit, UnitResult result)
    {
        byte[]? perfect = result is CensusUnit counted ? CensusReader.Pack(counted.Perfect) : null;
        const string Insert = "INSERT OR IGNORE INTO job_units (job_id, unit, sets, checksum, perfect) VALUES ($1, $2, $3, $4, $5)";
        return _connection.Run(Insert, _jobId, unit, _plan.SetsIn(unit), Checksum.Of(Spec.Key, unit, perfect), perfect) > 0;
    }

    private void AddTotals(IEnumerable<CensusUnit> units)
    {
        CensusTotals totals = new CensusReader(_connection, _path).TotalsSoFar(Spec);
        foreach (CensusUnit unit in units)
            totals.Add(unit.Totals);
        byte[] bytes = totals.ToBytes();
        _connection.Run("UPDATE jobs SET totals = $2, checksum = $3 WHERE id = $1", _jobId, bytes, Checksum.Of(Spec.Key, 0, bytes));
    }

    private void FinishIfWhole()
    {
        if (
            _connection.Run(
                "UPDATE jobs SET finished = 1 WHERE id = $1 AND NOT finished AND units = (SELECT count(*) FROM job_units WHERE job_id = $1)",
                _jobId
            ) == 0
        )
            return;
        if (Spec.Stage == Stage.Analysis)
            _connection.Run("UPDATE games SET analysis_model = $2 WHERE id = $1", _gameId, Game.Model);
        if (Spec.Stage == Stage.Results)
        {
            _connection.Run(
                """
                UPDATE games SET has_results = 1 WHERE id = $1;
                WITH RECURSIVE run (target) AS (SELECT $2 UNION ALL SELECT target + 1 FROM run WHERE target < $3)
                INSERT OR IGNORE INTO targets SELECT target FROM run
                """,
                _gameId,
                Game.FirstTarget,
                Game.LastTarget
            );
        }
    }
}
