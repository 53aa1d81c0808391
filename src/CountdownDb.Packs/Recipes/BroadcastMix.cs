using CountdownDb.Sampling;

namespace CountdownDb.Packs.Recipes;

/// <summary>How many large tiles contestants call for.</summary>
internal static class BroadcastMix
{
    private static readonly int[] PercentByLarge = [9, 53, 25, 6, 7];

    /// <summary>Only a game with four large tiles is dealt by a call, as the show's is.</summary>
    public static bool Suits(RoundPlan round) => round.Game.Pool.LargeTileCount == Recipe.MostLarge;

    /// <summary>
    /// A call for each of so many puzzles, in a seeded order. They are spaced evenly along the shares from a random start,
    /// so each count is within one of its share, and short packs average out to the same.
    /// </summary>
    /// <param name="allowed">The calls that the criteria leave. Their shares keep their proportions.</param>
    public static int[] Calls(int count, IReadOnlyList<int> allowed, long seed)
    {
        int[] line = [.. allowed.SelectMany(large => Enumerable.Repeat(large, PercentByLarge[large]))];
        long start = (long)((ulong)Shuffle.Derive(seed, -1) % (ulong)line.Length);
        Shuffle order = new((uint)count, seed);
        return [.. Enumerable.Range(0, count).Select(index => line[(((long)order.At((uint)index) * line.Length) + start) / count])];
    }
}
