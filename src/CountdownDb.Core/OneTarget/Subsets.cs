using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CountdownDb.Rules;

namespace CountdownDb.OneTarget;

/// <summary>
/// The subsets (sub-multisets) of one set. A subset's number has a digit for each distinct tile, which counts its copies.
/// So twins are interchangeable, 0 is the empty subset, and subtracting numbers takes one subset out of another.
/// <code>
///   set 3 3 7    copies of 3 count 1 each, and the 7 counts 3
///   subset    0    1    2      3    4      5
///   tiles   -    3    3 3    7    3 7    3 3 7
/// </code>
/// </summary>
internal sealed class Subsets
{
    private const int MaxSharedTiles = 7;

    // How subsets lie inside each other depends only on which tiles are twins. Small sets with the same pattern of twins therefore share
    // their lists.
    private static readonly ConcurrentDictionary<int, int[]?[]> InnerSubsetsByTwins = [];

    private readonly int[][] _tiles;
    private readonly int[]?[] _innerSubsets;
    private readonly int[] _places;
    private readonly int[] _orders;

    public Subsets(TileSet set)
    {
        List<int> distinct = [];
        List<int> places = [];
        List<int[]> tiles =
        [
            [],
        ];
        int firstOfKind = 1 << set.Count;
        for (int index = 0; index < set.Count; index++)
        {
            if (index == 0 || set[index] != set[index - 1])
            {
                firstOfKind |= 1 << index;
                distinct.Add(set[index]);
                places.Add(tiles.Count);
            }

            for (int first = tiles.Count - places[^1], last = tiles.Count, subset = first; subset < last; subset++)
                tiles.Add([.. tiles[subset], set[index]]);
        }

        Distinct = [.. distinct];
        _places = [.. places];
        _tiles = [.. tiles];
        _orders = new int[Count];
        for (int subset = 0; subset < Count; subset++)
            _orders[subset] = (Size(subset) * Count) + subset;

        _innerSubsets =
            set.Count > MaxSharedTiles
                ? new int[Count][]
                : InnerSubsetsByTwins.GetOrAdd(firstOfKind, (_, count) => new int[count][], Count);
    }

    public int[] Distinct { get; }

    public int Count => _tiles.Length;

    public int Whole => _tiles.Length - 1;

    public ReadOnlySpan<int> Tiles(int subset) => _tiles[subset];

    public int Size(int subset) => _tiles[subset].Length;

    /// <summary>Returns a key that orders subsets by their size, and then by their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Order(int subset) => _orders[subset];

    /// <summary>Returns the non-empty subsets of a subset, sorted by <see cref="Order"/>. The subset itself comes last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int[] InnerSubsets(int subset) => _innerSubsets[subset] ??= ListInnerSubsets(subset);

    /// <summary>
    /// Returns each way to take a first term out of a subset, such that the term's tiles come no later than the rest in <see cref="Order"/>.
    /// They are sorted by the first term.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> FirstTerms(int subset)
    {
        int[] inner = InnerSubsets(subset);
        return inner.AsSpan(0, inner.Length / 2);
    }

    private int[] ListInnerSubsets(int subset)
    {
        List<int> found = [0];
        for (int digit = 0; digit < Distinct.Length; digit++)
        {
            for (int index = 0, last = found.Count * Tiles(subset).Count(Distinct[digit]); index < last; index++)
                found.Add(found[index] + _places[digit]);
        }

        int[] ordered = new int[found.Count - 1];
        for (int index = 0; index < ordered.Length; index++)
            ordered[index] = Order(found[index + 1]);
        Array.Sort(ordered);
        for (int index = 0; index < ordered.Length; index++)
            ordered[index] %= Count;
        return ordered;
    }
}
