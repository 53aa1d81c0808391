using System.Globalization;
using System.Reflection;
using CountdownDb.Analysis;
using CountdownDb.ReachSweep;
using CountdownDb.Rules;

namespace CountdownDb.Benchmarks;

/// <summary>
/// Measures the difficulty model against people, and proposes prices. Puzzles are put in order of their tiles, and
/// every second one is held out: the fit never sees it.
/// </summary>
internal static class DifficultyFit
{
    // Four-tile data says little about three-digit targets, so each price is pulled toward a plain first guess.
    private const double Pull = 0.001;

    private static readonly Dictionary<string, float> FirstGuess = new()
    {
        ["Add"] = 0.3f,
        ["Subtract"] = 0.7f,
        ["Multiply"] = 1,
        ["Divide"] = 3,
        ["One"] = 0.5f,
        ["AnyOrder"] = 0.3f,
        ["TermSize"] = 0.4f,
        ["FactorSize"] = 0.2f,
        ["Awkward"] = 1,
        ["InnerProduct"] = 0.5f,
        ["InnerSum"] = 1,
        ["Overshoot"] = 1,
        ["Twins"] = 0.5f,
    };

    public static void Print(string path)
    {
        Human[] all = [.. File.ReadLines(path).Skip(1).Select(line => line.Split(',')).Select(Human.From).OrderBy(puzzle => puzzle.Tiles)];
        Human[] fitted = [.. all.Where((_, at) => at % 2 == 0)],
            heldOut = [.. all.Where((_, at) => at % 2 == 1)];
        DifficultyModel proposed = Fit(fitted);
        foreach ((string name, DifficultyModel model) in new[] { ("current", DifficultyModel.Current), ("proposed", proposed) })
        {
            Console.WriteLine(
                $"{name}: Spearman {Spearman(model, fitted):0.000} on {fitted.Length} fitted, {Spearman(model, heldOut):0.000} on {heldOut.Length} held out"
            );
            Console.WriteLine($"  {model}");
        }
    }

    /// <summary>Moves a price or a few at a time, in ever smaller steps, while the agreement improves.</summary>
    private static DifficultyModel Fit(Human[] puzzles)
    {
        Dictionary<string, float> prices = new(FirstGuess);
        double[] failures = Ranks([.. puzzles.Select(puzzle => -puzzle.SolvedPercent)]);
        double best = Score(prices);
        string[][] moves =
        [
            .. FirstGuess.Keys.Select(name => new[] { name }),
            ["Add", "Subtract"],
            ["Multiply", "Divide"],
            ["Add", "Subtract", "AnyOrder"],
            [.. FirstGuess.Keys],
        ];
        foreach (float step in (float[])[0.4f, 0.2f, 0.1f, 0.4f, 0.2f, 0.1f, 0.05f, 0.2f, 0.1f, 0.05f])
        {
            foreach ((string[] names, float change) in moves.SelectMany(names => new[] { (names, step), (names, -step) }))
            {
                while (Moved(names, change) is var moved && IsSensible(moved) && Score(moved) is var score && score > best)
                    (prices, best) = (moved, score);
            }
        }

        return Model(prices);

        Dictionary<string, float> Moved(string[] names, float change) =>
            prices.ToDictionary(
                price => price.Key,
                price => names.Contains(price.Key) ? MathF.Round(price.Value + change, 2) : price.Value
            );

        double Score(Dictionary<string, float> tried) =>
            Correlation(Ranks([.. puzzles.Select(puzzle => -puzzle.Analyse(Model(tried)).Chances)]), failures)
            - (Pull * tried.Sum(price => Math.Pow((price.Value - FirstGuess[price.Key]) / Math.Max(0.5, FirstGuess[price.Key]), 2)));
    }

    /// <summary>Nobody finds subtracting easier than adding, or dividing easier than multiplying, or a longer chain easier than a shorter.</summary>
    private static bool IsSensible(Dictionary<string, float> prices) =>
        prices.Values.Min() >= 0
        && prices["Subtract"] >= prices["Add"]
        && prices["Divide"] >= prices["Multiply"]
        && prices["AnyOrder"] <= Math.Min(prices["Add"], prices["Multiply"]);

    private static DifficultyModel Model(Dictionary<string, float> prices)
    {
        DifficultyModel model = new();
        foreach (PropertyInfo price in typeof(DifficultyModel).GetProperties().Where(property => prices.ContainsKey(property.Name)))
            price.SetValue(model, prices[price.Name]);
        return model;
    }

    private static double Spearman(DifficultyModel model, Human[] puzzles) =>
        Correlation(
            Ranks([.. puzzles.Select(puzzle => (double)puzzle.Analyse(model).Difficulty)]),
            Ranks([.. puzzles.Select(puzzle => -puzzle.SolvedPercent)])
        );

    private static double[] Ranks(double[] values) =>
        [.. values.Select(value => values.Count(other => other < value) + ((values.Count(other => other == value) - 1) / 2.0))];

    private static double Correlation(double[] one, double[] other)
    {
        double meanOne = one.Average(),
            meanOther = other.Average();
        return one.Zip(other, (x, y) => (x - meanOne) * (y - meanOther)).Sum()
            / Math.Sqrt(one.Sum(x => (x - meanOne) * (x - meanOne)) * other.Sum(y => (y - meanOther) * (y - meanOther)));
    }

    private sealed record Human(TileSet Tiles, int Target, double SolvedPercent)
    {
        public static Human From(string[] cells) =>
            new(
                TileSet.Of(TileSet.FromText(cells[0]).Items),
                int.Parse(cells[1], CultureInfo.InvariantCulture),
                double.Parse(cells[2], CultureInfo.InvariantCulture)
            );

        public ValueAnalysis Analyse(DifficultyModel model) =>
            new Analyser(model).Analyse(Tiles, Target, new SolveRules { MinUsed = Tiles.Count });
    }
}
