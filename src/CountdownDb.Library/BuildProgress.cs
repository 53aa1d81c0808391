using CountdownDb.JobUnits;
using CountdownDb.Worker;

namespace CountdownDb;

/// <summary>How far a build has come. It goes through every set twice: first for the results, and then for the ratings.
/// A part of perfect sets, or of those that reach so many targets, has a pass before those that finds them.</summary>
public sealed class BuildProgress
{
    internal BuildProgress(JobProgress job)
    {
        IsRating = job.Spec.Stage == Stage.Analysis;
        SetsDone = job.SetsDone;
        Sets = job.Sets;
    }

    /// <summary>Whether this is the pass for the ratings.</summary>
    public bool IsRating { get; }

    /// <summary>The sets that this pass has saved.</summary>
    public long SetsDone { get; }

    /// <summary>All the sets of this pass.</summary>
    public long Sets { get; }
}
