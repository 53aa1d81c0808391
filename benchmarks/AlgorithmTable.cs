using CountdownDb.Benchmarks.Baselines;
using CountdownDb.EveryTarget;
using CountdownDb.JobUnits;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Benchmarks;

/// <summary>The time for one set's whole range, by each published algorithm and by the engine.</summary>
internal static class AlgorithmTable
{
    private static readonly (string Game, int Sets)[] Samples = [("standard", 50), ("seven", 6), ("eight", 3)];

    public static IReadOnlyList<IBaseline> Baselines =>
        [
            new BackwardChain(alternates: true),
            new BackwardChain(alternates: false),
            new Postfix(),
            .. Enum.GetValues<SeenPools>().Select(memory => new DepthFirst(memory)),
            new BreadthFirst(usesSets: false),
            new BreadthFirst(usesSets: true),
            new Memoised(),
        ];

    public static void Print(Yardstick? yardstick)
    {
        Measure.Header([
            "time for one set",
            .. Samples.Select(sample => $"{Measure.Games.Named(sample.Game).Size} tiles ({sample.Sets} sets)"),
        ]);
        foreach (IBaseline baseline in Baselines)
            Row(baseline.Name, (game, sets) => game.Size > baseline.MaxTiles ? "too slow" : Time(baseline, game, sets));
        Row("**engine, each set alone**", (game, sets) =>
        {
            Solve(game, sets[0]);
            return Measure.Time(Measure.Seconds(() => Array.ForEach(sets, set => Solve(game, set))) / sets.Length);
        });
        Row("memoised, whole game", (game, _) =>
            game.Size > 6 ? "too large" : Time(new Memoised(), game, Measure.Sample(game, (int)SetSpace.Of(game).Count))
        );
        if (yardstick is not null)
            Row("yardstick, whole game", (game, _) =>
                game.Size > 6
                    ? "six tiles only"
                    : Measure.Time(yardstick.Seconds(game, EngineTable.Solvable(game)) / (double)SetSpace.Of(game).Count)
            );
        Row("**engine, whole game**", (game, _) =>
        {
            JobPlan plan = new(new JobSpec(Stage.Census, game));
            return Measure.Time(
                Measure.Seconds(() => Enumerable.Range(0, plan.Units).ToList().ForEach(unit => plan.Solve(unit, default))) / plan.Sets
            );
        });
    }

    /// <summary>Checks a baseline's answers against the engine's, and returns the share of the solvable targets that it found.</summary>
    public static double Check(IBaseline baseline, Game game, TileSet[] sets, bool[][] reached)
    {
        SetResults[] truth = new NearestBySweep(game.FirstTarget, game.LastTarget).Solve(SetList.Of(sets));
        long found = 0;
        for (int set = 0; set < sets.Length; set++)
        {
            for (int index = 0; index < game.TargetCount; index++)
            {
                bool claimed = reached[set][game.FirstTarget + index],
                    isSolvable = truth[set].Distance(index) == 0;
                if (claimed != isSolvable)
                    Measure.Require(isSolvable && !baseline.IsComplete, $"{baseline.Name} on {game.FirstTarget + index} from {sets[set]}");
                found += claimed ? 1 : 0;
            }
        }

        return (double)found / truth.Sum(set => (long)set.Solvable);
    }

    private static void Solve(Game game, TileSet set) => new NearestBySweep(game.FirstTarget, game.LastTarget).Solve(SetList.Of(set));

    private static void Row(string name, Func<Game, TileSet[], string> cell) =>
        Measure.Row([
            name,
            .. Samples.Select(sample =>
                cell(Measure.Games.Named(sample.Game), Measure.Sample(Measure.Games.Named(sample.Game), sample.Sets))
            ),
        ]);

    private static string Time(IBaseline baseline, Game game, TileSet[] sets)
    {
        bool[][] reached = [];
        double seconds = Measure.Seconds(() => reached = baseline.Reach(sets, game));
        double share = Check(baseline, game, sets, reached);
        return Measure.Time(seconds / sets.Length) + (baseline.IsComplete ? "" : $", finds {100 * share:0}%");
    }
}
