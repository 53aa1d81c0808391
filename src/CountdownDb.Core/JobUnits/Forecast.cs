using System.Collections.Concurrent;
using System.Diagnostics;
using CountdownDb.Census;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Sets;

namespace CountdownDb.JobUnits;

/// <summary>
/// Forecasts the time and the disk space that a job will take. The time comes from timing a little of the same work on this machine.
/// </summary>
internal static class Forecast
{
    // Work that <see cref="Workload"/> puts below this many seconds of one core is not worth timing.
    private const double BriefSeconds = 5;

    // A trial analyses this many runs of neighbouring sets, and each run should take about this long.
    private const int TrialRuns = 12;
    private const double SecondsPerRun = 0.005;

    // The reference is timed until it stops getting quicker, as it does while its code is compiled, or this many times.
    private const int MaxReferenceRuns = 6;

    // A census of the standard game took this long on one core, on the machine where the costs in <see cref="Workload"/> were measured.
    private const double TablesReferenceSeconds = 0.063;

    // From eight tiles, a sweep takes this many times the rough cost, which seeded samples rest on and so cannot be corrected.
    private const double ManyTilesFactor = 1.45;
    private const int ManyTiles = 8;

    private const int MaxRemembered = 100;

    private static readonly ConcurrentDictionary<string, double> SecondsPerSet = [];
    private static readonly Lazy<double> Slowness = new(TimeReference);

    /// <summary>Forecasts the disk space, which is about two bytes a target for results and eight for the analysis.</summary>
    public static double Bytes(Game game, Stage stage, double sets) =>
        stage == Stage.Census ? 0 : sets * (130 + (game.TargetCount * (stage == Stage.Analysis ? 8.2 : 2.2)));

    /// <summary>Forecasts the time on one core from the costs in <see cref="Workload"/> alone, with nothing timed.</summary>
    public static double RoughSeconds(JobSpec spec, double sets) =>
        sets
        * (
            Workload.SweepSeconds(spec.Game)
            + spec.Stage switch
            {
                Stage.Analysis => Workload.RatingSeconds(spec.Game),
                Stage.Results when spec.Game.Squares > 0 => Workload.SearchSeconds(spec.Game) * spec.Game.TargetCount,
                Stage.Results => Workload.StoringSeconds(spec.Game),
                _ => 0,
            }
        );

    public static double Seconds(JobSpec spec, double sets, int threads)
    {
        double rough = RoughSeconds(spec, sets);
        threads = Math.Min(threads, Environment.ProcessorCount);
        if (rough < BriefSeconds)
            return rough / threads;

        // A sweep's pace depends on how many subsets a large block shares, which no small sample shows. So the rough figure is scaled to
        // this machine.
        if (spec.Stage != Stage.Analysis)
            return rough * Slowness.Value * (spec.Game.Size >= ManyTiles ? ManyTilesFactor : 1) / threads;
        if (SecondsPerSet.Count >= MaxRemembered)
            SecondsPerSet.Clear();
        return sets * SecondsPerSet.GetOrAdd($"{threads} {spec.Key}", _ => TimeAnalysis(spec, threads));
    }

    /// <summary>
    /// Times the analysis of short runs of sets from all through the part, since neighbours share work in a build. All the threads run at
    /// once, since they may share a core.
    /// </summary>
    private static double TimeAnalysis(JobSpec spec, int threads)
    {
        SetSpace space = spec.Part.Space;
        int setsPerRun = (int)Math.Clamp(SecondsPerRun / RoughSeconds(spec, 1), 1, Math.Min(100, (double)space.Count));
        Shuffle shuffle = new(space.Count - (uint)setsPerRun + 1, seed: 1);
        void Solve(int run) =>
            JobPlan.Solve(spec, space.Slice(shuffle.At((uint)run % (space.Count - (uint)setsPerRun + 1)), setsPerRun), default);

        // The first runs are not timed, since they also wait for the code to be compiled and the threads to start.
        ParallelOptions onAll = new() { MaxDegreeOfParallelism = threads };
        Parallel.For(0, 2 * threads, onAll, Solve);
        double[] seconds = new double[TrialRuns];
        Parallel.For(0, TrialRuns, onAll, run => seconds[run] = Time(() => Solve((2 * threads) + run)));
        return seconds.Average() / setsPerRun / threads;
    }

    private static double TimeReference()
    {
        Game game = new GameCatalog().Standard;
        SetList sets = SetSpace.Of(game).ToList();
        double Once() => Time(() => CensusCounter.Count(game, [sets], NumberList.Any, NumberList.Any, nearestInRange: false, default));
        double least = Once();
        for (int run = 1; run < MaxReferenceRuns; run++)
        {
            double before = least;
            least = Math.Min(least, Once());
            if (least > 0.95 * before)
                break;
        }

        return least / TablesReferenceSeconds;
    }

    private static double Time(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
