using System.Diagnostics;
using CountdownDb.JobUnits;
using CountdownDb.Notation;
using CountdownDb.Queries.Model;
using CountdownDb.Sets;
using CountdownDb.Store.Jobs;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Results;

namespace CountdownDb.Worker;

/// <summary>Jobs to run one after another on a store: the stages of a build, or a census.</summary>
internal sealed class WorkOrder(Database database, IReadOnlyList<JobSpec> jobs, bool restart)
{
    private long? _found;
    private long? _gameId;

    public IReadOnlyList<JobSpec> Jobs => jobs;

    /// <summary>The game or part that the jobs are stored under.</summary>
    public GamePart Part => jobs[0].Part;

    /// <summary>Whether the number of sets to store is unknown until a census has found them.</summary>
    public bool SeeksSets => jobs is [{ ListsSets: true }, ..];

    /// <summary>How many sets a listed part has. It is known only once the order's census has ended.</summary>
    public long ListedSetCount => _found ??= ListedSets.Count(database, Part);

    /// <summary>Returns the work that is still to do to store a game or a part. It refuses work that the disk cannot hold.</summary>
    public static WorkOrder ToBuild(Database database, GamePart part, bool resultsOnly, bool force)
    {
        WorkOrder order = WithoutDiskCheck(database, part, resultsOnly, force);
        order.RequireDisk(order.BytesLeft());
        return order;
    }

    public static WorkOrder ToResume(Database database, StoredBuild build) =>
        ToBuild(database, build.Part, resultsOnly: build.Wanted != Stage.Analysis, force: false);

    /// <summary>Returns the work that is still to do, without checking the disk.</summary>
    public static WorkOrder WithoutDiskCheck(Database database, GamePart part, bool resultsOnly, bool force = false)
    {
        using StoredGame stored = new(database, part);
        List<Stage> stages = [];
        if (part.IsListed && (force || (!stored.HasResults && !ListedSets.AreKnown(database, part))))
            stages.Add(Stage.Census);
        if (force || !stored.HasResults)
            stages.Add(Stage.Results);
        if (!resultsOnly && part.Game.HasAnalysis && (force || !stored.HasAnalysis))
            stages.Add(Stage.Analysis);
        return new(database, stages.ConvertAll(stage => JobSpec.Of(stage, part)), force);
    }

    /// <summary>Whether the disk has room for what is left to do, as far as that can be told.</summary>
    public bool FitsOnDisk() => database.FreeBytes() is not { } free || BytesLeft() <= free;

    /// <summary>Refuses an order with a job that is too large.</summary>
    public void Check()
    {
        foreach (JobSpec job in jobs)
            JobPlan.Check(job);
    }

    /// <summary>Returns how many sets a job has.</summary>
    /// <param name="expected">The number to assume if a census has yet to find the sets.</param>
    public double SetsOf(JobSpec job, long expected = 0)
    {
        if (job.TakesList)
            return SeeksSets ? expected : ListedSetCount;
        if (job.Sample > 0)
            return job.Sample;

        return (double)SetSpace.Of(job.Game, job.Sets.TileFilter).Count;
    }

    /// <inheritdoc cref="SetsOf"/>
    public double BytesLeft(long expected = 0) => jobs.Sum(job => Forecast.Bytes(job.Game, job.Stage, SetsLeft(job, expected)));

    /// <inheritdoc cref="SetsOf"/>
    public double SecondsLeft(int threads, long expected = 0) => jobs.Sum(job => Forecast.Seconds(job, SetsLeft(job, expected), threads));

    /// <summary>Estimates the seconds left on one core, without timing a sample.</summary>
    public double RoughSecondsLeft() => jobs.Sum(job => Forecast.RoughSeconds(job, SetsLeft(job, 0)));

    /// <summary>
    /// Records in the store that a user wants this build, so that a service finishes it if it is cut off. If its game is discarded
    /// after this, the order does not bring it back.
    /// </summary>
    public void Record()
    {
        if (jobs is [.., var last])
            _gameId = last.IsOfBuild ? StoredBuild.RecordWanted(database, last) : StoredBuild.GameIdOf(database, last);
    }

    /// <summary>Records in the store that a user has stopped the order, so that no service starts it again unasked.</summary>
    public void Pause() => StoredBuild.Pause(database, jobs[0]);

    /// <summary>Plans each job, solves the units that the store lacks, and commits them as they come.</summary>
    public void Run(IUnitSolver solver, Action<JobProgress> report, CancellationToken cancellation)
    {
        foreach (JobSpec job in jobs)
        {
            if (SeeksSets && job.Stage == Stage.Results)
                RequireDisk(BytesLeft(ListedSetCount));
            JobPlan plan = new(job, job.TakesList ? ListedSets.Read(database, job.Part) : null);
            using Checkpoints checkpoints = new(database, plan, restart, _gameId);
            List<int> left = checkpoints.UnitsLeft();
            long before = plan.Sets - left.Sum(unit => (long)plan.SetsIn(unit));
            long done = 0;
            Stopwatch clock = Stopwatch.StartNew();
            report(new JobProgress(job, before, plan.Sets, 0));
            foreach (
                (int Unit, UnitResult Result)[] units in GroupForCommit(solver.Solve(plan, left, cancellation), checkpoints.UnitsPerCommit)
            )
            {
                checkpoints.Commit(units);
                done += units.Sum(unit => plan.SetsIn(unit.Unit));
                report(new JobProgress(job, before + done, plan.Sets, done / clock.Elapsed.TotalSeconds, solver.Detail));
            }
        }
    }

    /// <summary>Groups units for one commit. A group is cut short after a few seconds, so that a stop loses little work.</summary>
    private static IEnumerable<TUnit[]> GroupForCommit<TUnit>(IEnumerable<TUnit> units, int max)
    {
        const int MaxSeconds = 2;
        List<TUnit> held = [];
        Stopwatch sinceGroup = Stopwatch.StartNew();
        foreach (TUnit unit in units)
        {
            held.Add(unit);
            if (held.Count < max && sinceGroup.Elapsed.TotalSeconds < MaxSeconds)
                continue;
            yield return [.. held];
            held.Clear();
            sinceGroup.Restart();
        }

        if (held.Count > 0)
            yield return [.. held];
    }

    private double SetsLeft(JobSpec job, long expected) => SetsOf(job, expected) * (restart ? 1 : 1 - JobStatus.ShareDone(database, job));

    private void RequireDisk(double bytes)
    {
        // A rebuild reuses the pages that it frees.
        double needed = bytes - (restart && File.Exists(database.Path) ? new FileInfo(database.Path).Length : 0);
        if (database.FreeBytes() is not { } free || needed <= free)
            return;

        JobSpec last = jobs[^1];
        Advice? fewer =
            jobs.Any(job => job.Stage == Stage.Results)
            && last.Stage == Stage.Analysis
            && Forecast.Bytes(last.Game, Stage.Results, SetsOf(last)) < free
                ? Remedy.GiveOptions.Joined("add ", ", or ", $"{JobOptions.ResultsOnly.Bare}")
                : null;
        throw new StoreException(
            $"Storing {last.Part} needs about {Roughly.Bytes(needed)}, and the disk has {Roughly.Bytes(free)} free: {fewer}store a part of it by set criteria, or leave it unstored, since searches and packs solve any game live."
        );
    }
}
