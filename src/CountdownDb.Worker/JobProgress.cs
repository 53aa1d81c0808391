using CountdownDb.JobUnits;

namespace CountdownDb.Worker;

/// <summary>How far a running job has got.</summary>
/// <param name="SetsPerSecond">The speed of this run only, so that resumed work does not inflate it.</param>
internal sealed record JobProgress(JobSpec Spec, long SetsDone, long Sets, double SetsPerSecond, string? Detail = null)
{
    public double Fraction => Sets == 0 ? 1 : (double)SetsDone / Sets;

    public double? SecondsLeft => SetsPerSecond > 0 ? (Sets - SetsDone) / SetsPerSecond : null;
}
