using System.Runtime.CompilerServices;
using CountdownDb.Rules;

namespace CountdownDb.Sets;

/// <summary>
/// The sets of a game that pass a filter, in order of their tiles. They are counted, ranked and drawn by
/// arithmetic, so a space of billions costs no more than a small one.
/// </summary>
internal sealed class SetSpace
{
    private readonly int[] _values;
    private readonly int[] _fewest;
    private readonly int[] _most;

    // Bit r of _allowed[i] says that a set may have r tiles of _values[i] or above. For one or two large tiles:
    //   r                             3  2  1  0
    //   at the lowest large value     0  1  1  0
    //   at every other                1  1  1  1
    private readonly int[] _allowed;

    // _ways[i * (Size + 1) + r] is the number of ways to take those r tiles.
    private readonly UInt128[] _ways;

    private SetSpace(int size, int[] values, int[] fewest, int[] most, int[] allowed)
    {
        Size = size;
        _values = values;
        _fewest = fewest;
        _most = most;
        _allowed = allowed;
        _ways = new UInt128[(values.Length + 1) * (size + 1)];
        _ways[values.Length * (size + 1)] = (uint)(allowed[values.Length] & 1);
        for (int index = values.Length - 1; index >= 0; index--)
        {
            for (int left = 0; left <= size; left++)
            {
                for (int copies = fewest[index]; copies <= Math.Min(most[index], left) && (allowed[index] >> left & 1) != 0; copies++)
                    _ways[(index * (size + 1)) + left] += Ways(index + 1, left - copies);
            }
        }
    }

    public int Size { get; }

    public UInt128 Count => Ways(0, Size);

    /// <summary>How many distinct tiles the sets are made from.</summary>
    public int ValueCount => _values.Length;

    public static SetSpace Of(Game game, SetFilter? filter = null)
    {
        game.Rules.Check(game.Size);
        filter ??= SetFilter.None;
        List<int> values = [],
            fewest = [],
            most = [];
        int wanted = 0,
            small = 0;
        for (int index = 0; index < game.Pool.Values.Count; index++)
        {
            int tile = game.Pool.Values[index],
                copies = Math.Min(game.Pool.Copies[index], filter.MostOf(tile));
            if (copies == 0)
                continue;
            values.Add(tile);
            most.Add(copies);
            fewest.Add(filter.FewestOf(tile));
            wanted += fewest[^1];
            small += tile <= TileSet.LargestSmall ? 1 : 0;
        }

        int[] allowed = new int[values.Count + 1];
        Array.Fill(allowed, wanted == filter.Contains.Count ? -1 : 0);
        for (int large = 0; large <= game.Size; large++)
        {
            if (!filter.Large.Contains(large))
                allowed[small] &= ~(1 << large);
        }

        return new SetSpace(game.Size, [.. values], [.. fewest], [.. most], allowed);
    }

    /// <summary>The sets in which exactly this many tiles are of the given distinct value or above.</summary>
    public SetSpace Cut(int valueIndex, int tilesFromThere)
    {
        int[] allowed = [.. _allowed];
        allowed[valueIndex] &= 1 << tilesFromThere;
        return new SetSpace(Size, _values, _fewest, _most, allowed);
    }

    public TileSet this[UInt128 rank]
    {
        get
        {
            Span<int> tiles = stackalloc int[Size];
            for (int index = 0, left = Size; left > 0; index++)
            {
                // More copies of a low tile sort first.
                int copies = Math.Min(_most[index], left);
                for (; rank >= Ways(index + 1, left - copies); copies--)
                    rank -= Ways(index + 1, left - copies);
                tiles.Slice(Size - left, copies).Fill(_values[index]);
                left -= copies;
            }

            return TileSet.FromAscending(tiles);
        }
    }

    /// <summary>The set's place in the space, or null if it is not in it.</summary>
    public UInt128? RankOf(TileSet set)
    {
        if (set.Count != Size)
            return null;
        UInt128 rank = 0;
        int left = Size;
        for (int index = 0; index < _values.Length; index++)
        {
            int copies = 0;
            while (copies < left && set[Size - left + copies] == _values[index])
                copies++;
            if (copies < _fewest[index] || copies > _most[index] || Ways(index, left) == 0)
                return null;
            for (int more = Math.Min(_most[index], left); more > copies; more--)
                rank += Ways(index + 1, left - more);
            left -= copies;
        }

        return left == 0 && Ways(_values.Length, 0) != 0 ? rank : null;
    }

    /// <summary>Every set, for a space small enough to hold.</summary>
    public SetList ToList() => Slice(0, checked((int)Count));

    /// <summary>Up to <paramref name="count"/> sets, from a rank onward.</summary>
    public SetList Slice(UInt128 first, int count)
    {
        SetList sets = new(Size, (int)UInt128.Min((uint)count, Count - first));
        if (!sets.IsFull)
            Collect(0, Size, stackalloc int[Size], ref first, sets);
        return sets;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private UInt128 Ways(int index, int left) => _ways[(index * (Size + 1)) + left];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collect(int index, int left, Span<int> tiles, ref UInt128 skip, SetList sets)
    {
        if (left == 0)
        {
            sets.Add(tiles);
            return;
        }

        // Taking none of a value is the loop's next turn, so the depth is the set's size and not the pool's.
        for (; index < _values.Length && Ways(index, left) != 0; index++)
        {
            for (int copies = Math.Min(_most[index], left); copies >= Math.Max(1, _fewest[index]); copies--)
            {
                UInt128 ways = Ways(index + 1, left - copies);
                if (skip >= ways)
                {
                    skip -= ways;
                    continue;
                }

                tiles.Slice(Size - left, copies).Fill(_values[index]);
                Collect(index + 1, left - copies, tiles, ref skip, sets);
                if (sets.IsFull)
                    return;
            }

            if (_fewest[index] > 0)
                return;
        }
    }
}
