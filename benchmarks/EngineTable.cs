using CountdownDb.EveryTarget;
using CountdownDb.JobUnits;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Sets;

namespace CountdownDb.Benchmarks;

/// <summary>The engine in process, warm, on one thread.</summary>
internal static class EngineTable
{
    public static void Print(Yardstick? yardstick)
    {
        Measure.Header("one thread", "time", "yardstick");
        Game standard = Measure.Games.Standard,
            primes = Measure.Games.Named("primes");
        SetList sets = SetSpace.Of(standard).ToList();
        long solvable = Solvable(standard);
        Measure.Row(
            "standard game: nearest, distance and operations (median of 31)",
            Repeat(31, () => Measure.Seconds(() => new NearestBySweep(standard.FirstTarget, standard.LastTarget).Solve(sets))),
            yardstick is null ? "" : Repeat(9, () => yardstick.Seconds(standard, solvable))
        );

        JobPlan plan = new(new JobSpec(Stage.Census, primes));
        solvable = Solvable(primes);
        Measure.Row(
            "census of `primes`, per set (median of 3)",
            Repeat(3, () => Measure.Seconds(() => Solvable(primes)) / plan.Sets),
            yardstick is null ? "" : Repeat(3, () => yardstick.Seconds(primes, solvable) / plan.Sets)
        );
        RandomBlocks(12);
        foreach ((string name, int count) in new[] { ("seven", 500), ("eight", 200), ("nine", 40), ("ten", 12) })
            WholeRanges(Measure.Games.Named(name), count);
        SinglePuzzles(10, 1_000_000, 101);
        SinglePuzzles(12, Limits.Target, 21);
    }

    /// <summary>The solvable puzzles of a game's sets over 101..999.</summary>
    public static long Solvable(Game game)
    {
        JobPlan plan = new(new JobSpec(Stage.Census, new Game(null, game.Pool, game.Size, new NumberRange(101, 999))));
        return Enumerable.Range(0, plan.Units).Sum(unit => ((CensusUnit)plan.Solve(unit, default)).Totals.Solvable);
    }

    private static string Repeat(int times, Func<double> seconds) =>
        Measure.Time(Measure.Median(Enumerable.Range(0, times).Select(_ => seconds())));

    private static string PeakMemory() => $"{System.Diagnostics.Process.GetCurrentProcess().PeakWorkingSet64 / 1e9:0.0} GB at most so far";

    private static void RandomBlocks(int count)
    {
        JobPlan plan = new(new JobSpec(Stage.Census, Measure.Games.Named("extended")));
        Shuffle shuffle = new((uint)plan.Units, seed: 1);
        int[] units = [.. Enumerable.Range(0, count).Select(place => (int)shuffle.At((uint)place))];
        double seconds = Measure.Seconds(() => Array.ForEach(units, unit => plan.Solve(unit, default)));
        Measure.Row(
            $"census of {count} random blocks of `extended`, per set",
            $"{Measure.Time(seconds / units.Sum(plan.SetsIn))}; {PeakMemory()}",
            ""
        );
    }

    private static void WholeRanges(Game game, int count)
    {
        TileSet[] sets = Measure.Sample(game, count);
        double seconds = Measure.Seconds(() =>
            Array.ForEach(sets, set => new NearestBySweep(game.FirstTarget, game.LastTarget).Solve(SetList.Of(set)))
        );
        Measure.Row(
            $"whole range of `{game}`, each set alone (mean of {count})",
            Measure.Time(seconds / count) + (game.Size == Limits.GameTiles ? $"; {PeakMemory()}" : ""),
            ""
        );
    }

    private static void SinglePuzzles(int size, int largestTarget, int count)
    {
        int[] deck =
        [
            .. Measure.Games.Standard.Pool.Values.Zip(Measure.Games.Standard.Pool.Copies, Enumerable.Repeat).SelectMany(copies => copies),
        ];
        double[] times =
        [
            .. Enumerable
                .Range(0, count)
                .Select(seed =>
                {
                    Shuffle deal = new((uint)deck.Length, seed);
                    Puzzle puzzle = new(
                        Enumerable.Range(0, size).Select(place => deck[(int)deal.At((uint)place)]),
                        1 + (int)new Shuffle((uint)largestTarget, seed).At(0)
                    );
                    Solution? solution = null;
                    double seconds = Measure.Seconds(() => solution = Solver.Solve(puzzle));
                    Measure.Require(AnswerChecker.Check(puzzle, solution!.Expression).Value == (uint)solution.Nearest, puzzle.Id);
                    return seconds;
                }),
        ];
        Measure.Row(
            $"one {size}-tile puzzle, target up to {largestTarget:N0} (median of {count})",
            $"{Measure.Time(Measure.Median(times))}; slowest {Measure.Time(times.Max())}",
            ""
        );
    }
}
