using CountdownDb.Analysis;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Running;
using CountdownDb.Ratings;
using CountdownDb.Ratings.Model2;
using CountdownDb.Rules;
using CountdownDb.Searching;
using MathNet.Numerics.Statistics;

namespace CountdownDb.Benchmarks.Fitting;

/// <summary>Fits model 2, and measures it beside the released models on rounds that the fit never saw.</summary>
internal static class DifficultyFit
{
    private const int ScaleSample = 3_000;

    public static void Run(string broadcasts, string game24, bool isChoosing, bool writes)
    {
        Observation[] all = [.. Observation.Broadcasts(broadcasts), .. Observation.Game24(game24)];
        Part measured = isChoosing ? Part.Choosing : Part.HeldOut;
        Example[] examples = [.. all.Where(seen => seen.Part < measured).AsParallel().AsOrdered().Select(Example.Of)];
        float[] weights = Array.ConvertAll(Likelihood.Fit(examples), Rounded);
        PlaceScale(weights);

        Observation[] rounds = Array.FindAll(all, seen => seen.Part == measured && seen.IsTelevised);
        Observation[] puzzles = Array.FindAll(all, seen => seen.Part == measured && !seen.IsTelevised);
        int fittedRounds = examples.Count(example => example.Seen.IsTelevised);
        Console.WriteLine(
            $"Fitted to {fittedRounds:N0} rounds and {examples.Length - fittedRounds} puzzles of the 24 game; measured on {rounds.Length:N0} and {puzzles.Length}."
        );
        Figures fitted = Figures.Of(new PlayerModel(weights), rounds, puzzles);
        Print(Figures.Of(RatingModels.Numbered(ModelNumber.First), rounds, puzzles), fitted);
        Console.WriteLine($"\nThese {(weights.SequenceEqual(FittedWeights.All) ? "are" : "are not")} the weights that the program has.");
        if (!writes)
            return;
        File.WriteAllText("src/CountdownDb.Core/Ratings/Model2/FittedWeights.cs", WeightTable.Source(weights));
        File.WriteAllText("docs/images/calibration.svg", CalibrationChart.Of(fitted.Fifths));
    }

    // Adding 0 turns a negative zero into a plain one.
    private static float Rounded(double weight) => (float)Math.Round(weight, 2) + 0f;

    /// <summary>Sets the middle and the slope so that the standard game's levels are of like size.</summary>
    private static void PlaceScale(float[] weights)
    {
        Game game = new GameCatalog().Standard;
        using SearchControl search = new(Environment.ProcessorCount, Deadline.Never, default);
        Puzzle[] sample =
        [
            .. PuzzleFinder
                .ForDrawing(QueryFilter.OfPuzzles(game, Criteria.None), null, search)
                .Shuffled(1, ScaleSample)
                .Take(ScaleSample)
                .Select(record => record.Puzzle),
        ];
        Analyser analyser = new(new PlayerModel(weights));
        double[] efforts = Array.ConvertAll(sample, puzzle => -Math.Log2(analyser.Analyse(puzzle.Set, puzzle.Target, game.Rules).Chances));
        int[] cuts = [20, 40, 60, 80];
        (double middle, double perPoint) = MathNet.Numerics.Fit.Line(
            Array.ConvertAll(cuts, cut => PlayerModel.Straightened(cut - 0.5)),
            Array.ConvertAll(cuts, cut => efforts.Percentile(cut))
        );
        (weights[Price.Middle], weights[Price.Slope]) = (Rounded(middle), Rounded(1 / perPoint));
    }

    private static void Print(Figures first, Figures fitted)
    {
        Console.WriteLine(
            $"""

            | on rounds not fitted | model 1 | model 2 |
            | --- | --- | --- |
            | AUC of `difficulty` for solved or not | {first.DifficultyAuc:0.000} | {fitted.DifficultyAuc:0.000} |
            | AUC of `chance` | | {fitted.ChanceAuc:0.000} |
            | `method` is the contestant's | {first.Method:0.0%} | {fitted.Method:0.0%} |
            | it is among the first three of `solve --all` | {first.FirstThree:0.0%} | {fitted.FirstThree:0.0%} |
            | Spearman on the 24 game | {first.Spearman24:0.00} | {fitted.Spearman24:0.00} |

            | `chance` | rounds | mean | solved |
            | --- | --- | --- | --- |
            """
        );
        foreach (Fifth fifth in fitted.Fifths)
            Console.WriteLine($"| {fifth.From} to {fifth.From + 19} | {fifth.Rounds:N0} | {fifth.Predicted:0.0}% | {fifth.Solved:0.0}% |");
    }
}
