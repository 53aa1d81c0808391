using CountdownDb.App.Setup;
using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Store.Jobs;
using CountdownDb.Worker;

namespace CountdownDb.App.Games;

/// <summary>The builds and censuses that a store has begun, and the work orders that would finish them.</summary>
internal sealed class UnfinishedWork(Workspace workspace)
{
    /// <summary>The unfinished censuses, each with whether a user stopped it.</summary>
    public List<(JobSpec Census, bool IsPaused)> Censuses => field ??= StoredBuild.OpenCensuses(workspace.Database, workspace.Catalog);

    /// <summary>Returns the jobs that a build still lacks, whether or not the disk could hold them.</summary>
    public IReadOnlyList<JobSpec> JobsLeft(StoredBuild build) =>
        WorkOrder.WithoutDiskCheck(workspace.Database, build.Part, resultsOnly: build.Wanted != Stage.Analysis).Jobs;

    public WorkOrder ToResume(StoredBuild build) => WorkOrder.ToResume(workspace.Database, build);

    public WorkOrder ToResume(JobSpec census) => new(workspace.Database, [census], restart: false);

    public void Discard(JobSpec census) => Discarder.Remove(workspace.Database, census);

    /// <summary>
    /// Returns the work for a service that is starting: the games in its settings, and whatever unfinished work no user has stopped.
    /// Each order is planned only when its function is called, so that one which is refused does not hold up the others.
    /// </summary>
    public IEnumerable<Func<WorkOrder>> AtStartUp(IEnumerable<Game> listed)
    {
        List<StoredBuild> builds = new StoredParts(workspace).All;
        foreach (Game game in listed.Where(game => !builds.Exists(build => build.IsPaused && build.Part.Key == game.Key)))
            yield return () => WorkOrder.ToBuild(workspace.Database, new GamePart(game), resultsOnly: false, force: false);

        foreach (StoredBuild build in builds.Where(build => build is { Wanted: not null, IsPaused: false }))
            yield return () => ToResume(build);

        foreach ((JobSpec census, _) in Censuses.Where(census => !census.IsPaused))
            yield return () => ToResume(census);
    }
}
