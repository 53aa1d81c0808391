using CountdownDb.App.Games;
using CountdownDb.App.Setup;
using CountdownDb.App.Upkeep;
using CountdownDb.Files.Printing;
using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Store.Jobs;
using CountdownDb.Web.Layout;
using CountdownDb.Worker;

namespace CountdownDb.Web.Builds;

/// <summary>One line of the Worker page's list: a game, a part or a half-done census.</summary>
/// <param name="Usable">The game or part, if it can already be searched.</param>
internal sealed record StoredLine(string Key, string Name, string Holds, long? Sets, string State, bool CanResume, GamePart? Usable)
{
    public static List<StoredLine> All(Workspace workspace, WorkQueue queue)
    {
        List<JobStatus> jobs = new ShowStatus(workspace).Run();

        UnfinishedWork unfinished = new(workspace);
        List<(JobSpec Census, bool IsPaused)> censuses = unfinished.Censuses;
        StoredLine? OfBuild(StoredBuild build)
        {
            JobStatus[] own = [.. jobs.Where(job => job.Game == build.Name && !censuses.Exists(open => open.Census.Key == job.Definition))];
            JobStatus? results = Array.Find(own, job => job.Stage == "results");
            if (build.IsBeingDiscarded)
                return new(build.Part.Key, build.Name, Describe(build.Part), null, "half discarded", false, null);

            if (build.Wanted is null && results is null)
                return own.Length == 0
                    ? null
                    : new(build.Part.Key, build.Name, Describe(build.Part), null, "census totals only", false, null);

            IReadOnlyList<JobSpec> left = unfinished.JobsLeft(build);
            bool isQueued = queue.IsBuilding(build.Part);
            bool lacksAnalysis = build.Part.Game.HasAnalysis && !own.Any(job => job.Stage == "analysis");
            string whenDone = lacksAnalysis ? "complete, without difficulty" : "complete";
            string state = left.Count > 0 ? Progress(left[0], isQueued) : whenDone;
            bool canResume = left.Count > 0 && !isQueued;
            return new(
                build.Part.Key,
                build.Name,
                Describe(build.Part),
                results?.Sets,
                state,
                canResume,
                results?.Finished == 1 ? build.Part : null
            );
        }

        StoredLine OfCensus(JobSpec census)
        {
            bool isQueued = queue.Has(census);
            string holds = Describe(new GamePart(census.Game, census.Sets));
            return new(census.Key, $"a census of {census.Game}", holds, null, Progress(census, isQueued), !isQueued, null);
        }

        string Progress(JobSpec job, bool isQueued) =>
            $"{(isQueued ? "under way" : "stopped")}: {job.StageName} at {jobs.Find(known => known.Definition == job.Key)?.Percent ?? 0}%";

        return [.. new StoredParts(workspace).All.Select(OfBuild).OfType<StoredLine>(), .. censuses.Select(open => OfCensus(open.Census))];
    }

    public static string Describe(GamePart part) =>
        Wording.Game(part.Game.Name) + (part.IsWhole ? "" : $"; {PageVoice.Say(part.Sets.Written)}");
}
