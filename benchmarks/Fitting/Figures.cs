using CountdownDb.Analysis;
using CountdownDb.Notation;
using MathNet.Numerics.Statistics;

namespace CountdownDb.Benchmarks.Fitting;

/// <summary>The rounds whose chance lies in one fifth of its range.</summary>
internal sealed record Fifth(int From, int Rounds, double Predicted, double Solved);

/// <summary>How well a model agrees with people, measured on the whole numbers that the program prints.</summary>
internal sealed record Figures(double DifficultyAuc, double? ChanceAuc, double Method, double FirstThree, double Spearman24, Fifth[] Fifths)
{
    public static Figures Of(DifficultyModel model, Observation[] rounds, Observation[] game24)
    {
        Rated[] rated = [.. rounds.AsParallel().AsOrdered().Select(round => Rate(model, round))];
        Rated[] withMethod = Array.FindAll(rated, round => round.Seen.Method is not null);
        Rated[] withChance = Array.FindAll(rated, round => round.Chance is not null);
        return new Figures(
            Auc(rated, round => -round.Difficulty),
            withChance.Length == 0 ? null : Auc(withChance, round => round.Chance!.Value),
            withMethod.Average(round => round.PlaceOfMethod == 0 ? 1.0 : 0),
            withMethod.Average(round => round.PlaceOfMethod >= 0 ? 1.0 : 0),
            Correlation.Spearman(
                game24.Select(puzzle => (double)puzzle.Analyse(model).Difficulty),
                game24.Select(puzzle => -puzzle.Solved)
            ),
            [
                .. withChance
                    .GroupBy(round => round.Chance!.Value / 20 * 20)
                    .OrderBy(fifth => fifth.Key)
                    .Select(fifth => new Fifth(
                        fifth.Key,
                        fifth.Count(),
                        fifth.Average(round => round.Chance!.Value),
                        100 * fifth.Average(round => round.Seen.Solved)
                    )),
            ]
        );
    }

    private static Rated Rate(DifficultyModel model, Observation round)
    {
        ValueAnalysis analysis = round.Analyse(model);
        List<string> firstThree = [.. analysis.Solutions.Take(3).Select(solution => MethodShape.Of(solution.Expression.ToString()))];
        return new Rated(
            round,
            analysis.Difficulty,
            model.Chance(analysis.Difficulty, round.Tiles.Large),
            firstThree.IndexOf(round.Method ?? "")
        );
    }

    /// <summary>How often a solved round scores above an unsolved one, with ties as half.</summary>
    private static double Auc(Rated[] rounds, Func<Rated, double> score)
    {
        double[] ranks = rounds.Select(score).Ranks();
        double solved = rounds.Sum(round => round.Seen.Solved);
        double rankSum = rounds.Zip(ranks, (round, rank) => round.Seen.Solved * rank).Sum();
        return (rankSum - (solved * (solved + 1) / 2)) / (solved * (rounds.Length - solved));
    }

    private sealed record Rated(Observation Seen, int Difficulty, int? Chance, int PlaceOfMethod);
}
