using System.Runtime.InteropServices;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Census;

/// <summary>The totals of those sets that have just the same large tiles, whatever their small ones. They are stored as four 64-bit numbers.</summary>
/// <param name="Subset">The number of the large tiles among the <see cref="SubsetNumbers"/> of the pool's.</param>
/// <param name="SolvableDealt">The solvable puzzles, each counted once for each way to deal its set.</param>
[StructLayout(LayoutKind.Sequential)]
internal record struct LargeTileTotals(long Subset, long Solvable, long Perfect, long SolvableDealt)
{
    public void Add(in LargeTileTotals more)
    {
        Solvable += more.Solvable;
        Perfect += more.Perfect;
        SolvableDealt += more.SolvableDealt;
    }
}

/// <summary>Sweeps sets, and adds up their results by their large tiles.</summary>
internal static class LargeTileCounter
{
    /// <summary>Returns the totals of each subset of the large tiles that some of the sets have, in the order of their numbers.</summary>
    public static LargeTileTotals[] Count(Game game, int maxLarge, SetList sets, CancellationToken cancellation)
    {
        Reach reach = new(game.FirstTarget, game.LastTarget, game.Rules, cancellation);
        ulong[] targets = Bits.Run(reach.Window.Words, game.FirstTarget, game.LastTarget);
        int[] solvable = new int[sets.Count];
        reach.Visit(sets, (index, reached) => solvable[index] = Bits.CountShared(reached, targets));

        int[] largeTiles = [.. game.Pool.Values.Where(tile => tile > TileSet.LargestSmall)];
        SubsetNumbers subsets = new(largeTiles.Length, maxLarge);
        int[] itemOfTile = new int[game.Pool.Values[^1] + 1];
        for (int item = 0; item < largeTiles.Length; item++)
            itemOfTile[largeTiles[item]] = item;

        Dictionary<int, LargeTileTotals> bySubset = [];
        Span<int> items = stackalloc int[game.Size];
        for (int index = 0; index < sets.Count; index++)
        {
            int large = 0;
            foreach (int tile in sets[index])
            {
                if (tile > TileSet.LargestSmall)
                    items[large++] = itemOfTile[tile];
            }

            // There is one copy of each large tile, so only the small ones can be dealt in several ways.
            long ways = (long)game.Pool.WaysToDeal(sets[index][..^large]);
            LargeTileTotals ofSet = new(
                Subset: 0,
                solvable[index],
                Perfect: solvable[index] == game.TargetCount ? 1 : 0,
                ways * solvable[index]
            );
            CollectionsMarshal.GetValueRefOrAddDefault(bySubset, subsets.NumberOf(items[..large]), out _).Add(ofSet);
        }

        return [.. bySubset.OrderBy(pair => pair.Key).Select(pair => pair.Value with { Subset = pair.Key })];
    }
}
