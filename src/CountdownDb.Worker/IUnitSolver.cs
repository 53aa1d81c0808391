using CountdownDb.JobUnits;

namespace CountdownDb.Worker;

/// <summary>Where a job's units are solved: on this machine's threads, or on a cluster.</summary>
internal interface IUnitSolver
{
    /// <summary>Words to show beside the progress, if any.</summary>
    string? Detail { get; }

    /// <summary>Yields each unit once, as it is done. A unit need not be kept once the next is asked for.</summary>
    IEnumerable<(int Unit, UnitResult Result)> Solve(JobPlan plan, IReadOnlyList<int> units, CancellationToken cancellation);
}
