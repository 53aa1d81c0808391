using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using CountdownDb.JobUnits;
using CountdownDb.Store.Opening;
using CountdownDb.Worker;
using Microsoft.Extensions.Logging;
using Quartz;

namespace CountdownDb.Cluster;

/// <summary>Submits a job's units to a cluster, and collects their results. It solves nothing itself.</summary>
internal sealed class ClusterUnitSolver : IUnitSolver, IDisposable
{
    // Enough to keep a thousand threads busy, without filling the database when the submitter is away.
    private const int MaxUnitsInFlight = 2_048;
    private const int MinSpareLanes = 4;

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan Review = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan TimeToJoin = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Report = TimeSpan.FromSeconds(30);

    private readonly UnitTable _table;
    private readonly IScheduler _scheduler;
    private readonly ILogger _log;
    private readonly SortedDictionary<string, long> _setsByWorker = new(StringComparer.Ordinal);

    public ClusterUnitSolver(ClusterAddress address, ILogger log)
    {
        _table = new UnitTable(address);
        _log = log;
        _scheduler = Membership.JoinAsync(address, $"submitter-{Guid.NewGuid():N}", threads: 1).GetAwaiter().GetResult();
    }

    public string Detail => string.Join(", ", _setsByWorker.Select(worker => $"{worker.Key}: {worker.Value:N0} sets"));

    public IEnumerable<(int Unit, UnitResult Result)> Solve(JobPlan plan, IReadOnlyList<int> units, CancellationToken cancellation)
    {
        // The id follows from the job, so a submitter that is run again finds the work that went on without it.
        string job = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(plan.Spec.Key)))[..24];
        HashSet<int> inHand = [];
        HashSet<int> wanted = [.. units];
        Queue<int> waiting = new(units);
        Stopwatch sinceReview = new();
        Stopwatch sinceReport = Stopwatch.StartNew();
        bool hasLookedForWorkers = false;
        while (wanted.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!sinceReview.IsRunning || sinceReview.Elapsed > Review)
            {
                while (inHand.Count < MaxUnitsInFlight && waiting.TryDequeue(out int unit))
                {
                    if (wanted.Contains(unit))
                        inHand.Add(unit);
                }

                // All are added each time, since another submitter of the same job may have collected some.
                Survive(() =>
                    _table.Add(
                        job,
                        plan.Spec.Key,
                        [.. inHand],
                        [.. inHand.Select(unit => plan.Spec.TakesList ? UnitCodec.Write(plan.SetsOf(unit)) : null)]
                    )
                );
                Survive(AddLanes);
                sinceReview.Restart();
            }

            if (!hasLookedForWorkers && sinceReport.Elapsed > TimeToJoin)
            {
                hasLookedForWorkers = true;
                if (!Survive(HasWorkers))
                    _log.Inform("No worker has joined yet. Start one with 'countdowndb worker --cluster CONNECTION'.");
            }

            // The progress line has room for two or three workers, and shows in a terminal only.
            if (sinceReport.Elapsed > Report && _setsByWorker.Count > 0)
            {
                _log.Inform($"{wanted.Count:N0} units to go. So far: {Detail}.");
                sinceReport.Restart();
            }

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
            else
                cancellation.WaitHandle.WaitOne(Poll);
        }

        Survive(() => _table.Remove(job, null));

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

    /// <summary>Keeps some lanes waiting for any thread that is free. The more are busy, the more wait, so a large cluster soon fills.</summary>
    private int AddLanes()
    {
        int[] lanes = LaneJob.AllAsync(_scheduler).GetAwaiter().GetResult();
        (int waiting, int busy) = _table.Review(lanes);
        int missing = busy + Math.Min(waiting, Math.Max(MinSpareLanes, busy / 2)) - lanes.Length;
        for (int added = 0; added < missing; added++)
            LaneJob.AddAsync(_scheduler).GetAwaiter().GetResult();
        return missing;
    }

    private ClusterException GiveUp(string job, EndedUnit unit)
    {
        _table.Remove(job, null);
        string cause = unit.Error is null
            ? $"was started {UnitTable.MaxStarts} times and never finished, so it may need more memory than the workers have"
            : $"kept failing, last on {unit.Worker} ({unit.Error.TrimEnd('.')})";
        return new ClusterException(
            $"The job was stopped because unit {unit.Unit} {cause}: mend that and run this again to resume.",
            isFailedJob: true
        );
    }
}
