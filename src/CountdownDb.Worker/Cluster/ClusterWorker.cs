using System.Diagnostics;
using CountdownDb.JobUnits;
using CountdownDb.Rules;
using Quartz;

namespace CountdownDb.Worker.Cluster;

/// <summary>A member of a cluster. It needs no store: it solves the units that Quartz gives it, and hands the results back.</summary>
internal sealed class ClusterWorker(ClusterAddress address, int threads, Action<string> log)
{
    private readonly UnitTable _units = new(address);
    private readonly string _name = $"{Environment.MachineName}-{Environment.ProcessId}";
    private readonly Lock _planning = new();
    private JobPlan? _plan;

    /// <summary>Works until it is told to stop.</summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        // Containers share host names and process numbers, and Quartz needs each member's id to be its own.
        IScheduler scheduler = await _units.JoinAsync($"{_name}-{Guid.NewGuid():N}", LocalUnitSolver.ThreadsThatFit(threads));
        scheduler.Context[UnitJob.WorkerKey] = this;
        await scheduler.Start(CancellationToken.None);
        log($"Joined the cluster as {_name}, with engine version {ClusterAddress.Engine}. Ctrl-C leaves.");
        await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await scheduler.Shutdown(waitForJobsToComplete: true, CancellationToken.None);
        cancellation.ThrowIfCancellationRequested();
    }

    public void Run(string job, int unit, CancellationToken cancellation)
    {
        if (Outage.Survive(() => _units.Start(job, unit), log, cancellation) is not { } definition)
            return;
        Stopwatch clock = Stopwatch.StartNew();
        byte[] result;
        try
        {
            result = UnitCodec.Encode(Plan(definition).Solve(unit, cancellation));
        }
        catch (OperationCanceledException)
        {
            _units.HandBack(job, unit);
            throw;
        }
        catch (Exception error)
        {
            log($"Unit {unit} failed: {error.Message}");
            Save(() => _units.Fail(job, unit, _name, error.Message));
            return;
        }

        Save(() => _units.Finish(job, unit, _name, result));
        log($"Solved unit {unit} in {clock.Elapsed.TotalSeconds:0.0} s.");

        void Save(Action write) =>
            Outage.Survive(
                () =>
                {
                    write();
                    return true;
                },
                log,
                cancellation
            );
    }

    // Planning a large job takes a second, and its units come one after another.
    private JobPlan Plan(string definition)
    {
        lock (_planning)
            return _plan?.Spec.Key == definition ? _plan : _plan = new JobPlan(JobSpec.FromKey(definition, new GameCatalog()));
    }
}
