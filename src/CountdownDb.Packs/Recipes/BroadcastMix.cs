using CountdownDb.Sampling;

namespace CountdownDb.Packs.Recipes;

/// <summary>Deals the numbers of large tiles in the proportions that contestants call for them.</summary>
internal static class BroadcastMix
{
    private static readonly int[] PercentByLarge = [9, 53, 25, 6, 7];

    /// <summary>Whether the mix applies to a round. It does only if the game has four large tiles, as the show's does.</summary>
    public static bool Suits(RoundPlan round) => round.Game.Pool.LargeTileCount == Recipe.MaxLarge;

    /// <summary>
    /// Returns the number of large tiles for each puzzle, in a seeded order. The calls are spaced evenly over the proportions from a
    /// random start. So each count is within one of its share, and many short packs average out to the same mix.
    /// </summary>
    /// <param name="allowed">The numbers of large tiles that the criteria allow. They keep their proportions to one another.</param>
    public static int[] Calls(int count, IReadOnlyList<int> allowed, long seed)
    {
        int[] line = [.. allowed.SelectMany(large => Enumerable.Repeat(large, PercentByLarge[large]))];
        long start = (long)((ulong)Shuffle.Derive(seed, -1) % (ulong)line.Length);
        Shuffle order = new((uint)count, seed);
        return [.. Enumerable.Range(0, count).Select(index => line[(((long)order.At((uint)index) * line.Length) + start) / count])];
    }
}
