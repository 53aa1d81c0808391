namespace CountdownDb.Sampling;

/// <summary>
/// Estimates how many matches a row of numbered units holds, where a unit is a set or one puzzle. The row is cut into
/// equal stretches, and one unit is drawn from each: neighbours are alike, so that beats a draw from the whole. A small
/// first round shows how many the second needs. Neither depends on the clock or the threads, so a seed fixes the result.
/// </summary>
/// <param name="maxEach">The most matches that one unit can hold.</param>
/// <param name="matchesIn">The matches in each of some units, in the same order.</param>
internal sealed class Survey(UInt128 units, long maxEach, Func<IReadOnlyList<UInt128>, IReadOnlyList<int>> matchesIn)
{
    // The sample aims at this relative error, so that four standard errors make 1%.
    private const double WantedError = 0.0025;

    private const int MinUnits = 32;
    private const int FirstRoundShare = 16;

    /// <param name="affordable">How many units there is time for.</param>
    public Estimate Take(long seed, double affordable)
    {
        int first = (int)Math.Max(MinUnits, affordable / FirstRoundShare);
        if (units <= (uint)Math.Max(first, affordable))
            return Round((int)units, seed);

        Estimate rough = Round(first, Shuffle.Derive(seed, 0));
        double needed = first * Math.Pow((double)rough.Error / Math.Max(1, (double)rough.Count) / WantedError, 2);
        return affordable <= first ? rough : Round((int)Math.Clamp(needed, first, affordable), Shuffle.Derive(seed, 1));
    }

    /// <summary>
    /// Estimates the total from what was found in each unit of a sample, which may be all its matches or only those of one group.
    /// </summary>
    public Estimate From(IReadOnlyList<int> matches)
    {
        int size = matches.Count;
        UInt128 count = 0;
        foreach ((int stretch, int found) in matches.Index().Where(unit => unit.Item > 0))
            count += Length(stretch, size) * (uint)found;

        double unseen = (double)(units - (uint)size);
        return new Estimate(count, unseen == 0 ? 0 : (UInt128)Math.Ceiling(Math.Sqrt(Variance(matches) * unseen * (double)units / size)));
    }

    private Estimate Round(int size, long seed)
    {
        UInt128 Drawn(int stretch) =>
            Start(stretch, size)
            + (
                new UInt128((ulong)Shuffle.Derive(seed, 2 * stretch), (ulong)Shuffle.Derive(seed, (2 * stretch) + 1))
                % Length(stretch, size)
            );

        return From(matchesIn([.. Enumerable.Range(0, size).Select(Drawn)]));
    }

    private UInt128 Start(int stretch, int size) =>
        (units / (uint)size * (uint)stretch) + (units % (uint)size * (uint)stretch / (uint)size);

    private UInt128 Length(int stretch, int size) => Start(stretch + 1, size) - Start(stretch, size);

    /// <summary>The variance within a stretch is estimated from the differences between neighbouring units.</summary>
    private double Variance(IReadOnlyList<int> matches)
    {
        double[] steps = [.. matches.Zip(matches.Skip(1), (one, next) => Math.Pow(next - one, 2))];

        // A few rare finds say little about those that were missed, so the error allows for one more as large as the largest.
        double supposed = steps.Max() is > 0 and var largest ? largest : Math.Pow(maxEach, 2);
        return ((steps.Sum() / 2) + supposed) / steps.Length;
    }
}
