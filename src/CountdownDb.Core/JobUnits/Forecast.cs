using System.Collections.Concurrent;
using System.Diagnostics;
using CountdownDb.Census;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Sets;

namespace CountdownDb.JobUnits;

/// <summary>How much time and disk a job will take. The time comes from the pace of a little of the same work on this machine.</summary>
internal static class Forecast
{
    // Work that the table puts below this many seconds of one core is not worth timing.
    private const double BriefSeconds = 5;

    // Each thread analyses as many sets as the table says will take this long.
    private const double TrialSeconds = 0.04;

    // A census of the standard game took this long on one core, when the table's costs were set.
    private const double TablesReferenceSeconds = 0.05;

    private const int MaxRemembered = 100;

    private static readonly ConcurrentDictionary<string, double> SecondsPerSet = [];
    private static readonly Lazy<double> Slowness = new(TimeReference);

    /// <summary>About two bytes a target for results, and eight for the analysis.</summary>
    public static double Bytes(Game game, Stage stage, double sets) =>
        stage == Stage.Census ? 0 : sets * (130 + (game.TargetCount * (stage == Stage.Analysis ? 8.2 : 2.2)));

    /// <summary>On one core, by the table alone.</summary>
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

        // A sweep's pace depends on how many parts a large block shares, which no small sample shows.
        if (spec.Stage != Stage.Analysis)
            return rough * Slowness.Value / threads;
        if (SecondsPerSet.Count >= MaxRemembered)
            SecondsPerSet.Clear();
        return sets * SecondsPerSet.GetOrAdd($"{threads} {spec.Key}", _ => TimeAnalysis(spec, threads));
    }

    /// <summary>With all the threads at work, since they may share a core.</summary>
    private static double TimeAnalysis(JobSpec spec, int threads)
    {
        SetSpace space = spec.Part.Space;
        Shuffle shuffle = new(space.Count, seed: 1);
        int count = threads * (int)Math.Max(2, TrialSeconds / RoughSeconds(spec, 1));
        void Solve(int place) => JobPlan.Solve(spec, SetList.Of(space[shuffle.At((uint)place % space.Count)]), default);

        // The first sets also wait for the code to be compiled, and for the threads to start.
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
