using System.Diagnostics;
using CountdownDb.JobUnits;
using CountdownDb.Rules;
using CountdownDb.Store.Opening;
using CountdownDb.Worker;
using Microsoft.Extensions.Logging;
using Quartz;

namespace CountdownDb.Cluster;

/// <summary>A member of a cluster. It needs no store: it runs the lanes that Quartz gives it, and hands the results back.</summary>
internal sealed class ClusterWorker(ClusterAddress address, int threads, ILogger log)
{
    private readonly UnitTable _units = new(address);
    private readonly string _name = $"{Environment.MachineName}-{Environment.ProcessId}";
    private readonly Lock _planning = new();
    private JobPlan? _plan;

    /// <summary>Works until it is told to stop.</summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        // Containers share host names and process numbers, and Quartz needs each member's id to be its own.
        IScheduler scheduler = await Membership.JoinAsync(address, $"{_name}-{Guid.NewGuid():N}", LocalUnitSolver.ThreadsThatFit(threads));
        scheduler.Context[LaneJob.WorkerKey] = this;
        await scheduler.Start(CancellationToken.None);
        log.Inform($"Joined the cluster as {_name}, with engine version {ClusterAddress.Engine}. Ctrl-C leaves.");
        await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await scheduler.Shutdown(waitForJobsToComplete: true, CancellationToken.None);
        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Solves units until none waits, or one fails. That one keeps the lane until a submitter frees it, so another worker may try.</summary>
    public void Run(int lane, CancellationToken cancellation)
    {
        TakenUnit? next = Outage.Survive(() => _units.Begin(lane), log, cancellation);
        while (next is { Starts: <= UnitTable.MaxStarts } unit)
        {
            Stopwatch clock = Stopwatch.StartNew();
            if (Solve(unit, cancellation) is not { } result)
                return;
            next = Outage.Survive(() => _units.Finish(lane, unit, _name, result), log, cancellation);
            log.Inform($"Solved unit {unit.Unit} in {clock.Elapsed.TotalSeconds:0.0} s.");
        }
    }

    private byte[]? Solve(TakenUnit unit, CancellationToken cancellation)
    {
        try
        {
            cancellation.ThrowIfCancellationRequested();
            JobPlan plan = Plan(unit.Definition);
            return UnitCodec.Encode(
                unit.Sets is null
                    ? plan.Solve(unit.Unit, cancellation)
                    : JobPlan.Solve(plan.Spec, UnitCodec.ReadSets(unit.Sets), cancellation)
            );
        }
        catch (OperationCanceledException)
        {
            _units.HandBack(unit);
            throw;
        }
        catch (Exception error)
        {
            log.Inform($"Unit {unit.Unit} failed: {error.Message}");
            Outage.Survive(() => _units.Fail(unit, _name, error.Message), log, cancellation);
            return null;
        }
    }

    // Planning a large job takes a second, and its units come one after another.
    private JobPlan Plan(string definition)
    {
        lock (_planning)
            return _plan?.Spec.Key == definition ? _plan : _plan = new JobPlan(JobOptions.ReadJob(definition, new GameCatalog()));
    }
}
