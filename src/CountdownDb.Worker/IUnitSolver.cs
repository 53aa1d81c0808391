using CountdownDb.JobUnits;

namespace CountdownDb.Worker;

/// <summary>Solves a job's units, on this machine's threads or on a cluster.</summary>
internal interface IUnitSolver
{
    /// <summary>Words to show beside the progress, if any.</summary>
    string? Detail { get; }

    /// <summary>Yields each unit once, as it is done. A result may be overwritten once the next is asked for.</summary>
    IEnumerable<(int Unit, UnitResult Result)> Solve(JobPlan plan, IReadOnlyList<int> units, CancellationToken cancellation);
}
