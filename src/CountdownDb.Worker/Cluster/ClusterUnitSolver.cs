using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using CountdownDb.JobUnits;
using Quartz;

namespace CountdownDb.Worker.Cluster;

/// <summary>Submits a job's units to a cluster, and collects their results. It solves nothing itself.</summary>
internal sealed class ClusterUnitSolver : IUnitSolver, IDisposable
{
    // Enough to keep a thousand threads busy, without filling the database when the submitter is away.
    private const int MostInHand = 2_048;
    private const int SubmittedAtOnce = 128;

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan Review = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Report = TimeSpan.FromSeconds(30);

    private readonly UnitTable _table;
    private readonly IScheduler _scheduler;
    private readonly Action<string> _log;
    private readonly SortedDictionary<string, long> _setsByWorker = new(StringComparer.Ordinal);

    public ClusterUnitSolver(ClusterAddress address, Action<string> log)
    {
        (_table, _log) = (new UnitTable(address), log);
        _scheduler = _table.JoinAsync($"submitter-{Guid.NewGuid():N}", threads: 1).GetAwaiter().GetResult();
    }

    public string Detail => string.Join(", ", _setsByWorker.Select(worker => $"{worker.Key}: {worker.Value:N0} sets"));

    public IEnumerable<(int Unit, UnitResult Result)> Solve(JobPlan plan, IReadOnlyList<int> units, CancellationToken cancellation)
    {
        // The id follows from the job, so a submitter that is run again finds the work that went on without it.
        string job = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(plan.Spec.Key)))[..24];
        HashSet<int> inHand = [],
            wanted = [.. units];
        Queue<int> waiting = new(units);
        Stopwatch sinceReview = Stopwatch.StartNew(),
            sinceReport = Stopwatch.StartNew();
        bool hasWarned = false;
        while (wanted.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            int[] next =
                inHand.Count > MostInHand - SubmittedAtOnce
                    ? []
                    :
                    [
                        .. Enumerable
                            .Range(0, Math.Min(SubmittedAtOnce, waiting.Count))
                            .Select(_ => waiting.Dequeue())
                            .Where(wanted.Contains),
                    ];
            inHand.UnionWith(next);
            if (sinceReview.Elapsed > Review)
            {
                // A unit that failed has used up its Quartz job, and is submitted again here.
                next = [.. inHand];
                if (!hasWarned && (hasWarned = !Survive(HasWorkers)))
                    _log("No worker has joined yet. Start one with 'countdowndb worker --cluster CONNECTION'.");
                sinceReview.Restart();
            }

            // The progress line has room for two or three workers, and shows in a terminal only.
            if (sinceReport.Elapsed > Report && _setsByWorker.Count > 0)
            {
                _log($"{wanted.Count:N0} units to go. So far: {Detail}.");
                sinceReport.Restart();
            }

            if (next.Length > 0)
                Survive(() => Submit(job, plan, next));
            List<EndedUnit> ended = Survive(() => _table.Ended(job));
            foreach (EndedUnit unit in ended.Where(unit => wanted.Remove(unit.Unit)))
            {
                byte[] result = unit.Result ?? throw GiveUp(job, unit);
                _setsByWorker[unit.Worker!] = _setsByWorker.GetValueOrDefault(unit.Worker!) + plan.SetsIn(unit.Unit);
                inHand.Remove(unit.Unit);
                yield return (unit.Unit, UnitCodec.Decode(result, plan, unit.Unit));
            }

            if (ended.Count > 0)
                Survive(() => _table.Remove(job, [.. ended.Select(unit => unit.Unit)]));
            else if (next.Length == 0)
                cancellation.WaitHandle.WaitOne(Poll);
        }

        Survive(() => Withdraw(job));

        TResult Survive<TResult>(Func<TResult> step) => Outage.Survive(step, _log, cancellation);
    }

    public void Dispose() => _scheduler.Shutdown(waitForJobsToComplete: false).AsTask().GetAwaiter().GetResult();

    private bool HasWorkers() =>
        _scheduler
            .QueryClusterNodes()
            .AsTask()
            .GetAwaiter()
            .GetResult()
            .Any(node => !node.IsCurrentNode && node.State == ClusterNodeState.Alive);

    /// <summary>Gives a Quartz job to each of the units that has neither a result nor a job.</summary>
    private int Submit(string job, JobPlan plan, int[] units)
    {
        JobKey[] keys = [.. _table.Open(job, plan.Spec.Key, units).Select(unit => UnitJob.KeyOf(job, unit))];
        JobKey[] missing = [.. keys.Except(_scheduler.GetJobDetails(keys).AsTask().GetAwaiter().GetResult().Select(detail => detail.Key))];
        foreach (JobKey[] batch in missing.Chunk(SubmittedAtOnce))
            _scheduler
                .ScheduleJobs(batch.Select(UnitJob.For).ToDictionary(), new ScheduleJobOptions { Replace = true })
                .AsTask()
                .GetAwaiter()
                .GetResult();
        return missing.Length;
    }

    private int Withdraw(string job)
    {
        _scheduler.DeleteJobs(GroupMatcher<JobKey>.GroupEquals(job)).AsTask().GetAwaiter().GetResult();
        return _table.Remove(job, null);
    }

    private ClusterException GiveUp(string job, EndedUnit unit)
    {
        Withdraw(job);
        string cause = unit.Error is null
            ? $"was started {UnitTable.MostStarts} times and never finished, so it may need more memory than the workers have"
            : $"kept failing, last on {unit.Worker} ({unit.Error.TrimEnd('.')})";
        return new ClusterException(
            $"The job was stopped because unit {unit.Unit} {cause}: mend that and run this again to resume.",
            isFailedJob: true
        );
    }
}
