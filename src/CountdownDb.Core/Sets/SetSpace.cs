using System.Runtime.CompilerServices;
using CountdownDb.Rules;

namespace CountdownDb.Sets;

/// <summary>
/// The sets of a game that pass a filter, in order of their tiles. They are counted, ranked and drawn by
/// arithmetic, so a space of billions costs no more than a small one.
/// </summary>
internal sealed class SetSpace
{
    // The distinct tiles in ascending order, and the fewest and most copies of each that a set may have.
    private readonly int[] _values;
    private readonly int[] _minCopies;
    private readonly int[] _maxCopies;

    // Bit r of _allowed[i] says that a set may have r tiles of _values[i] or above. For one or two large tiles:
    //   r                             3  2  1  0
    //   at the lowest large value     0  1  1  0
    //   at every other                1  1  1  1
    private readonly int[] _allowed;

    // _ways[i * (Size + 1) + r] is the number of ways to take those r tiles.
    private readonly UInt128[] _ways;

    private SetSpace(int size, int[] values, int[] minCopies, int[] maxCopies, int[] allowed)
    {
        Size = size;
        _values = values;
        _minCopies = minCopies;
        _maxCopies = maxCopies;
        _allowed = allowed;
        _ways = new UInt128[(values.Length + 1) * (size + 1)];
        _ways[values.Length * (size + 1)] = (uint)(allowed[values.Length] & 1);
        for (int index = values.Length - 1; index >= 0; index--)
        {
            for (int left = 0; left <= size; left++)
            {
                if (!HasBit(allowed[index], left))
                    continue;

                for (int copies = minCopies[index]; copies <= Math.Min(maxCopies[index], left); copies++)
                    _ways[(index * (size + 1)) + left] += Ways(index + 1, left - copies);
            }
        }
    }

    public int Size { get; }

    public UInt128 Count => Ways(0, Size);

    /// <summary>How many distinct tiles the sets are made from.</summary>
    public int ValueCount => _values.Length;

    /// <summary>The sets of the game that pass the filter, or all of them if there is none.</summary>
    public static SetSpace Of(Game game, SetFilter? filter = null)
    {
        game.Rules.Check(game.Size);
        filter ??= SetFilter.None;
        List<int> values = [];
        List<int> minCopies = [];
        List<int> maxCopies = [];
        int requiredInPool = 0;
        int smallValues = 0;
        for (int index = 0; index < game.Pool.Values.Count; index++)
        {
            int tile = game.Pool.Values[index];
            int copies = Math.Min(game.Pool.Copies[index], filter.MaxCopiesOf(tile));
            if (copies == 0)
                continue;

            values.Add(tile);
            maxCopies.Add(copies);
            minCopies.Add(filter.MinCopiesOf(tile));
            requiredInPool += minCopies[^1];
            if (tile <= TileSet.LargestSmall)
                smallValues++;
        }

        // If the filter requires a tile that cannot be dealt, no count is allowed and the space is empty.
        const int EveryCount = ~0;
        int[] allowed = new int[values.Count + 1];
        if (requiredInPool == filter.Contains.Count)
            Array.Fill(allowed, EveryCount);

        for (int large = 0; large <= game.Size; large++)
        {
            if (!filter.Large.Contains(large))
                allowed[smallValues] &= ~(1 << large);
        }

        return new SetSpace(game.Size, [.. values], [.. minCopies], [.. maxCopies], allowed);
    }

    /// <summary>The sets in which exactly this many tiles are of the given distinct value or above.</summary>
    public SetSpace Narrow(int valueIndex, int tilesFromThere)
    {
        int[] allowed = [.. _allowed];
        allowed[valueIndex] &= 1 << tilesFromThere;
        return new SetSpace(Size, _values, _minCopies, _maxCopies, allowed);
    }

    /// <summary>The set at a rank, counting from 0.</summary>
    public TileSet this[UInt128 rank]
    {
        get
        {
            Span<int> tiles = stackalloc int[Size];
            for (int index = 0, left = Size; left > 0; index++)
            {
                // More copies of a low tile sort first.
                int copies = Math.Min(_maxCopies[index], left);
                while (rank >= Ways(index + 1, left - copies))
                {
                    rank -= Ways(index + 1, left - copies);
                    copies--;
                }
                tiles.Slice(Size - left, copies).Fill(_values[index]);
                left -= copies;
            }

            return TileSet.FromAscending(tiles);
        }
    }

    /// <summary>Returns the rank of a set that is known to be in this space.</summary>
    public UInt128 RequireRank(TileSet set) =>
        RankOf(set) ?? throw new ArgumentException($"The set {set} is not in this space.", nameof(set));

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
            if (copies < _minCopies[index] || copies > _maxCopies[index] || Ways(index, left) == 0)
                return null;
            for (int more = Math.Min(_maxCopies[index], left); more > copies; more--)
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

    private static bool HasBit(int bits, int bit) => ((bits >> bit) & 1) != 0;

    /// <summary>The number of ways to take the tiles that are left from the value at this index and those above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private UInt128 Ways(int index, int left) => _ways[(index * (Size + 1)) + left];

    /// <summary>Adds to the list each set that begins with the tiles chosen so far, until it is full. The first <paramref name="skip"/> sets are passed over.</summary>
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
            for (int copies = Math.Min(_maxCopies[index], left); copies >= Math.Max(1, _minCopies[index]); copies--)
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

            if (_minCopies[index] > 0)
                return;
        }
    }
}
