using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CountdownDb.Rules;

namespace CountdownDb.OneTarget;

/// <summary>
/// The parts (sub-multisets) of one set. A part's number has a digit for each distinct tile, which counts its copies.
/// So twins are interchangeable, 0 is the empty part, and subtracting numbers takes one part out of another.
/// <code>
///   set 3 3 7    copies of 3 count 1 each, and the 7 counts 3
///   part    0    1    2      3    4      5
///   tiles   -    3    3 3    7    3 7    3 3 7
/// </code>
/// </summary>
internal sealed class Parts
{
    private const int LargestShared = 7;

    // How parts lie inside each other depends only on which tiles are twins. Small sets with the same pattern of twins therefore share
    // their lists.
    private static readonly ConcurrentDictionary<int, int[]?[]> SubpartsByTwins = [];

    private readonly int[][] _tiles;
    private readonly int[]?[] _subparts;
    private readonly int[] _places;

    public Parts(TileSet set)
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

            for (int first = tiles.Count - places[^1], last = tiles.Count, part = first; part < last; part++)
                tiles.Add([.. tiles[part], set[index]]);
        }

        Distinct = [.. distinct];
        _places = [.. places];
        _tiles = [.. tiles];
        _subparts =
            set.Count > LargestShared ? new int[Count][] : SubpartsByTwins.GetOrAdd(firstOfKind, (_, count) => new int[count][], Count);
    }

    public int[] Distinct { get; }

    public int Count => _tiles.Length;

    public int Whole => _tiles.Length - 1;

    public ReadOnlySpan<int> Tiles(int part) => _tiles[part];

    public int Size(int part) => _tiles[part].Length;

    /// <summary>Returns a key that orders parts by their size, and then by their number.</summary>
    public int Order(int part) => (Size(part) * Count) + part;

    /// <summary>Returns the non-empty parts of a part, sorted by <see cref="Order"/>. The part itself comes last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int[] Subparts(int part) => _subparts[part] ??= ListSubparts(part);

    private int[] ListSubparts(int part)
    {
        List<int> found = [0];
        for (int digit = 0; digit < Distinct.Length; digit++)
        {
            for (int index = 0, last = found.Count * Tiles(part).Count(Distinct[digit]); index < last; index++)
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
