using CountdownDb.Census;
using CountdownDb.JobUnits;
using CountdownDb.Rules;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Games;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Results;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Jobs;

/// <summary>
/// The only writer of a job. A unit's results and its checkpoint are saved together or not at all, and a unit that is already there
/// is ignored. So a kill, a rerun or a second process changes no total.
/// </summary>
internal sealed class Checkpoints : IDisposable
{
    private readonly SqliteConnection _connection;
    private readonly string _path;
    private readonly JobPlan _plan;
    private readonly long _gameId;
    private readonly long _jobId;

    /// <param name="restart">Whether to forget what the job has done. Forgetting the results forgets the analysis too.</param>
    /// <param name="gameId">The id of the game's row when the work was ordered, if it had one. The work is refused if that row has been discarded since.</param>
    public Checkpoints(Database database, JobPlan plan, bool restart, long? gameId = null)
    {
        _plan = plan;
        _path = database.Path;
        _connection = database.OpenToWrite();
        try
        {
            RelaxFlushing();
            using SqliteTransaction transaction = _connection.BeginTransaction();
            _gameId = RegisterGame(gameId);
            _jobId = RegisterJob(restart);
            Unpause();
            FinishIfComplete();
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
        if (_connection.ExecuteScalar("SELECT finished FROM jobs WHERE id = @job", new { job = _jobId }) is 1L)
            return [];
        HashSet<long> done =
        [
            .. _connection.Query<long>("SELECT CAST(unit AS INTEGER) FROM job_units WHERE job_id = @job", new { job = _jobId }),
        ];
        return [.. Enumerable.Range(0, _plan.Units).Where(unit => !done.Contains(unit))];
    }

    public void Commit(params IReadOnlyList<(int Unit, UnitResult Result)> units)
    {
        using SqliteTransaction transaction = _connection.BeginTransaction();
        const string IsStillThere = "SELECT 1 FROM jobs WHERE id = @job AND engine = @EngineVersion";
        if (_connection.ExecuteScalar(IsStillThere, new { job = _jobId, JobSpec.EngineVersion }) is null)
            throw Discarded();

        UnitResult[] results = [.. units.Where(unit => TryAddCheckpoint(unit.Unit, unit.Result)).Select(unit => unit.Result)];
        if (results.Length == 0)
            return;

        if (Spec.Stage == Stage.Census)
            AddTotals(results.OfType<CensusUnit>());
        foreach (SetsUnit unit in results.OfType<SetsUnit>())
        {
            if (Spec.Stage == Stage.Results)
                new SetWriter(_connection, Spec.Part, _gameId).WriteResults(unit.Sets);
            else if (!new SetWriter(_connection, Spec.Part, _gameId).WriteAnalysis(unit.Sets))
                throw StoreException.Damaged(_path, $"a set of {Game} is missing");
        }

        FinishIfComplete();
        transaction.Commit();
    }

    public void Dispose() => _connection.Dispose();

    private static StoreException Discarded() =>
        new("Another process has discarded this work, or started it afresh: run this again if it is still wanted.");

    // Skips most flushes to the disk. In WAL mode a power cut may then lose the last units, which are solved again, but it cannot break
    // the file.
    private void RelaxFlushing() => _connection.Execute("PRAGMA synchronous = NORMAL");

    private void Unpause() => _connection.Execute("UPDATE jobs SET paused = 0 WHERE id = @job AND paused", new { job = _jobId });

    private long RegisterGame(long? orderedId)
    {
        if (orderedId is { } id && GameTable.Find(_connection, id) is null or { IsBeingDiscarded: true })
            throw Discarded();

        GameRecord game = GameTable.Register(_connection, Spec.Part);
        if (Spec.Stage == Stage.Analysis && !game.HasResults)
            throw Discarded();

        // New results replace whatever an unfinished discard has yet to remove, and that discard then stops.
        if (Spec.Stage == Stage.Results && game.IsBeingDiscarded)
            GameTable.Update(_connection, game with { Wanted = null });
        return game.Id;
    }

    private void UpdateGame(Func<GameRecord, GameRecord> change) =>
        GameTable.Update(_connection, change(GameTable.Find(_connection, _gameId) ?? throw Discarded()));

    /// <summary>Forgets what an earlier run of this job has done.</summary>
    private void ForgetEarlierRun()
    {
        switch (Spec.Stage)
        {
            case Stage.Results:
                UpdateGame(game => game with { HasResults = false, AnalysisModel = null });
                _connection.Execute("DELETE FROM jobs WHERE game_id = @game AND stage <> 'census'", new { game = _gameId });
                SetWriter.Remove(_connection, _gameId);
                break;
            case Stage.Analysis:
                // Old ratings are replaced a set at a time. Model 0 keeps them in the view meanwhile, and out of our own queries.
                UpdateGame(game => game.AnalysisModel is null ? game : game with { AnalysisModel = 0 });
                _connection.Execute("DELETE FROM jobs WHERE game_id = @game AND stage = 'analysis'", new { game = _gameId });
                break;
            default:
                _connection.Execute("DELETE FROM jobs WHERE definition = @Key", new { Spec.Key });
                break;
        }
    }

    private long RegisterJob(bool restart)
    {
        // A finished build is valid whichever engine cut it into units. Checkpoints and a census's lists of sets are valid only for their
        // own engine.
        const string Find = "SELECT id FROM jobs WHERE definition = @Key AND (engine = @EngineVersion OR (finished AND stage <> 'census'))";
        if (!restart && _connection.ExecuteScalar(Find, new { Spec.Key, JobSpec.EngineVersion }) is long known)
            return known;

        ForgetEarlierRun();
        byte[]? totals = Spec.Stage == Stage.Census ? new CensusTotals(Game.TargetCount).ToBytes() : null;
        return _connection.ExecuteScalar<long>(
            """
            INSERT INTO jobs (game_id, stage, definition, engine, units, sets, finished, checksum, totals)
            VALUES (@game, @StageName, @Key, @EngineVersion, @Units, @Sets, 0, @checksum, @totals) RETURNING id
            """,
            new
            {
                game = _gameId,
                Spec.StageName,
                Spec.Key,
                JobSpec.EngineVersion,
                _plan.Units,
                _plan.Sets,
                checksum = Checksum.Of(Spec.Key, 0, totals),
                totals = (object?)totals,
            }
        );
    }

    /// <summary>Writes a unit's checkpoint. Returns false if it already has one.</summary>
    private bool TryAddCheckpoint(int unit, UnitResult result)
    {
        byte[]? perfect = result switch
        {
            CensusUnit counted => CensusReader.Pack(counted.Marks),
            RankingUnit ranked => CensusReader.Pack(ranked.Totals),
            _ => null,
        };
        int added = _connection.Execute(
            "INSERT OR IGNORE INTO job_units (job_id, unit, sets, checksum, perfect) VALUES (@job, @unit, @sets, @checksum, @perfect)",
            new
            {
                job = _jobId,
                unit,
                sets = _plan.SetsIn(unit),
                checksum = Checksum.Of(Spec.Key, unit, perfect),
                perfect = (object?)perfect,
            }
        );
        return added > 0;
    }

    private void AddTotals(IEnumerable<CensusUnit> units)
    {
        CensusTotals totals = new CensusReader(_connection, _path).TotalsSoFar(Spec);
        foreach (CensusUnit unit in units)
            totals.Add(unit.Totals);
        byte[] bytes = totals.ToBytes();
        _connection.Execute(
            "UPDATE jobs SET totals = @totals, checksum = @checksum WHERE id = @job",
            new
            {
                job = _jobId,
                totals = (object)bytes,
                checksum = Checksum.Of(Spec.Key, 0, bytes),
            }
        );
    }

    private void FinishIfComplete()
    {
        const string Finish = """
            UPDATE jobs SET finished = 1 WHERE id = @job AND NOT finished AND units = (SELECT count(*) FROM job_units WHERE job_id = @job)
            """;
        if (_connection.Execute(Finish, new { job = _jobId }) == 0)
            return;
        if (Spec.Stage == Stage.Analysis)
            UpdateGame(game => game with { AnalysisModel = Game.Model });
        if (Spec.Stage == Stage.Results)
        {
            const string AddTargets = """
                WITH RECURSIVE run (target) AS (SELECT @FirstTarget UNION ALL SELECT target + 1 FROM run WHERE target < @LastTarget)
                INSERT OR IGNORE INTO targets SELECT target FROM run
                """;
            UpdateGame(game => game with { HasResults = true });
            _connection.Execute(AddTargets, new { Game.FirstTarget, Game.LastTarget });
        }
    }
}
