using CountdownDb.Analysis;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Model;

/// <summary>Thirds of some puzzles, by difficulty. Puzzles of one difficulty are never parted.</summary>
internal static class Tiers
{
    public static IReadOnlyList<string> Names { get; } = ["easy", "middle", "hard"];

    /// <summary>The three ranges whose counts are nearest to equal.</summary>
    /// <param name="counts">How many puzzles have each difficulty.</param>
    public static NumberRange[] Cut(long[] counts)
    {
        double[] below = new double[counts.Length + 1];
        for (int difficulty = 0; difficulty < counts.Length; difficulty++)
            below[difficulty + 1] = below[difficulty] + counts[difficulty];

        IEnumerable<(int Middle, int Hard)> starts = Enumerable
            .Range(0, below.Length)
            .SelectMany(hard => Enumerable.Range(0, hard + 1), (hard, middle) => (middle, hard));
        (int middle, int hard) = starts.MinBy(start =>
            Squared(below[start.Middle]) + Squared(below[start.Hard] - below[start.Middle]) + Squared(below[^1] - below[start.Hard])
        );
        return [new(0, middle - 1), new(middle, hard - 1), new(hard, DifficultyModel.Hardest)];

        static double Squared(double count) => count * count;
    }
}
