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

    // In a trial, each thread analyses as many sets as should take this long.
    private const double TrialSeconds = 0.04;

    // A census of the standard game took this long on one core, on the machine where the costs in <see cref="Workload"/> were measured.
    private const double TablesReferenceSeconds = 0.05;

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
                Stage.Analysis => Workload.AnalysisSeconds(spec.Game),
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
            return rough * Slowness.Value / threads;
        if (SecondsPerSet.Count >= MaxRemembered)
            SecondsPerSet.Clear();
        return sets * SecondsPerSet.GetOrAdd($"{threads} {spec.Key}", _ => TimeAnalysis(spec, threads));
    }

    /// <summary>Times the analysis of a few sets. All the threads run at once, since they may share a core.</summary>
    private static double TimeAnalysis(JobSpec spec, int threads)
    {
        SetSpace space = spec.Part.Space;
        Shuffle shuffle = new(space.Count, seed: 1);
        int count = threads * (int)Math.Max(2, TrialSeconds / RoughSeconds(spec, 1));
        void Solve(int place) => JobPlan.Solve(spec, SetList.Of(space[shuffle.At((uint)place % space.Count)]), default);

        // The first sets are not timed, since they also wait for the code to be compiled and the threads to start.
        ParallelOptions onAll = new() { MaxDegreeOfParallelism = threads };
        Parallel.For(0, threads, onAll, Solve);
        double[] seconds = new double[count];
        Parallel.For(0, count, onAll, place => seconds[place] = Time(() => Solve(threads + place)));
        return seconds.Average() / threads;
    }

    private static double TimeReference()
    {
        Game game = new GameCatalog().Standard;
        SetList sets = SetSpace.Of(game).ToList();
        double Once() => Time(() => CensusCounter.Count(game, [sets], NumberList.Any, NumberList.Any, nearestInRange: false, default));
        return Math.Min(Once(), Once()) / TablesReferenceSeconds;
    }

    private static double Time(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
