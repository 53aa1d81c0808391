using CountdownDb.Ratings.Model2;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace CountdownDb.Benchmarks.Fitting;

/// <summary>
/// Finds the weights that best explain three things at once: which solution a contestant gave, whether a round was
/// solved, and how many people solve a puzzle of the 24 game.
/// </summary>
internal static class Likelihood
{
    // A puzzle of the 24 game sums up many players, so it counts as this many rounds.
    private const double Game24Weight = 30;

    // Weights are pulled toward 0, and toward the one before in a run of sizes. That prices what few rounds show.
    private const double Ridge = 0.3;
    private const double Smoothing = 3;
    private const double DefaultRise = 0.8;

    // The 24 game has a curve of its own, which is not kept.
    private const int Game24Odds = Price.Count;
    private const int Game24OddsPerEffort = Price.Count + 1;

    private static readonly double Ln2 = Math.Log(2);

    public static double[] Fit(Example[] examples)
    {
        Vector<double> start = Vector<double>.Build.Dense(Game24OddsPerEffort + 1);
        start[Price.OddsPerEffort] = start[Game24OddsPerEffort] = 0.5;
        var loss = ObjectiveFunction.Gradient(point =>
        {
            double[] weights = point.ToArray();
            double[] gradient = new double[weights.Length];
            double total = examples.Sum(example => Loss(example, weights, gradient)) + Penalty(weights, gradient);
            return (total / examples.Length, Vector<double>.Build.Dense(gradient) / examples.Length);
        });
        var minimizer = new LimitedMemoryBfgsMinimizer(
            gradientTolerance: 2e-5,
            parameterTolerance: 0,
            functionProgressTolerance: 0,
            memory: 30,
            maximumIterations: 5_000
        );
        var found = minimizer.FindMinimum(loss, start);
        return found.MinimizingPoint.ToArray()[..Price.Count];
    }

    /// <summary>The negative log-likelihood of one example. Its slopes are added to the gradient.</summary>
    private static double Loss(Example example, double[] weights, double[] gradient)
    {
        (Observation seen, int[][] bills, int given) = example;
        double[] efforts = new double[bills.Length];
        for (int at = 0; at < bills.Length; at++)
        {
            foreach (int price in bills[at])
                efforts[at] += weights[price];
        }

        double least = efforts.Min();
        double[] chances = Array.ConvertAll(efforts, one => Math.Exp(Ln2 * (least - one)));
        double allChances = chances.Sum();
        double effort = least - Math.Log2(allChances);

        (int odds, int perEffort, double counts) = seen.IsTelevised
            ? (Price.OddsByLarge + seen.Tiles.Large, Price.OddsPerEffort, 1)
            : (Game24Odds, Game24OddsPerEffort, Game24Weight);
        double against = Ln2 * (weights[odds] + (weights[perEffort] * effort));
        double slope = counts * Ln2 * (seen.Solved - (1 / (1 + Math.Exp(against))));
        double loss = counts * (Math.Max(against, 0) + Math.Log(1 + Math.Exp(-Math.Abs(against))) - ((1 - seen.Solved) * against));
        gradient[odds] += slope;
        gradient[perEffort] += slope * effort;

        double byEffort = (slope * weights[perEffort]) - (given >= 0 ? Ln2 : 0);
        for (int at = 0; at < bills.Length; at++)
        {
            double share = (byEffort * chances[at] / allChances) + (at == given ? Ln2 : 0);
            foreach (int price in bills[at])
                gradient[price] += share;
        }

        return loss + (given >= 0 ? Ln2 * (efforts[given] - effort) : 0);
    }

    private static double Penalty(double[] weights, double[] gradient)
    {
        double penalty = 0;
        for (int price = 0; price < Price.Middle; price++)
        {
            penalty += Ridge * weights[price] * weights[price];
            gradient[price] += 2 * Ridge * weights[price];
        }

        return penalty + WeightTable.InRuns.Sum(price => OfStep(price, 0)) + WeightTable.Rising.Sum(price => OfStep(price, DefaultRise));

        double OfStep(int price, double expected)
        {
            double surprise = weights[price] - weights[price - 1] - expected;
            gradient[price] += 2 * Smoothing * surprise;
            gradient[price - 1] -= 2 * Smoothing * surprise;
            return Smoothing * surprise * surprise;
        }
    }
}
