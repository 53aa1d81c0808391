using CountdownDb.EveryTarget;
using CountdownDb.Worker;

namespace CountdownDb.App.Setup;

/// <summary>Runs long work to its end while the user waits.</summary>
internal sealed class WorkRunner(int threads, Action<JobProgress> report, CancellationToken cancellation)
{
    /// <summary>Runs an order on this machine's threads.</summary>
    public void Run(WorkOrder order)
    {
        EveryTargetSolver.WarmUp();
        Run(order, new LocalUnitSolver(threads));
    }

    public void Run(WorkOrder order, IUnitSolver solver) =>
        WorkJob.RunAloneAsync(new WorkTicket(order, solver, report), cancellation).GetAwaiter().GetResult();
}
