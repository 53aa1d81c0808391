using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.Sets;

namespace CountdownDb.ReachSweep;

/// <summary>
/// Every distinct part (sub-multiset) of a list of sets, numbered within its size, and linked to the parts that
/// lack one of its tiles. This is where sets come to share their parts.
/// </summary>
internal sealed class PartLattice
{
    private readonly Level[] _levels;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PartLattice(SetList sets)
    {
        Size = sets.Size;
        _levels = new Level[Size + 1];
        for (int size = 0; size <= Size; size++)
            _levels[size] = new Level(size, size == Size ? sets.Count : 64);
        _levels[0].Append();

        // Neighbours in a list mostly begin alike, so the prefixes of the last set are kept.
        Span<int> prefixes = stackalloc int[Size];
        prefixes[0] = 0;
        for (int set = 0; set < sets.Count; set++)
        {
            ReadOnlySpan<int> tiles = sets[set];
            for (int size = set == 0 ? 1 : tiles.CommonPrefixLength(sets[set - 1]) + 1; size < Size; size++)
                prefixes[size] = Intern(size, prefixes[size - 1], tiles[size - 1]);
            Create(Size, prefixes[Size - 1], tiles[Size - 1]);
        }
    }

    /// <summary>The size of the sets, which are the top level, numbered as in the list.</summary>
    public int Size { get; }

    public int Count(int size) => _levels[size].Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ushort> Tiles(int size, int part) => _levels[size].Tiles.AsSpan(part * size, size);

    /// <summary>The part that is left when the tile at a position is taken away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Without(int size, int part, int position) => _levels[size].Without[(part * size) + position];

    /// <summary>The part made of the tiles at the positions in a mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Subpart(int size, int part, uint positions)
    {
        // Highest first, so that the positions still to go do not move.
        for (uint dropped = ~positions & ((1u << size) - 1); dropped != 0; size--)
        {
            int position = BitOperations.Log2(dropped);
            part = Without(size, part, position);
            dropped ^= 1u << position;
        }

        return part;
    }

    /// <summary>The positions whose tile equals the one before, as a mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Twins(int size, int part)
    {
        ReadOnlySpan<ushort> tiles = Tiles(size, part);
        uint twins = 0;
        for (int position = 1; position < tiles.Length; position++)
            twins |= (tiles[position] == tiles[position - 1] ? 1u : 0) << position;
        return twins;
    }

    /// <summary>The part that is a smaller one and a tile no lower than any in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int size, int prefix, int tile) => _levels[size].SlotOf(prefix, tile).Part - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Intern(int size, int prefix, int tile)
    {
        int part = Find(size, prefix, tile);
        if (part < 0)
        {
            part = Create(size, prefix, tile);
            _levels[size].Remember(prefix, tile, part);
        }

        return part;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Create(int size, int prefix, int tile)
    {
        Level level = _levels[size];
        int part = level.Append(),
            start = part * size;
        ReadOnlySpan<ushort> before = Tiles(size - 1, prefix);
        for (int position = 0; position < before.Length; position++)
        {
            level.Tiles[start + position] = before[position];
            level.Without[start + position] = Intern(size - 1, Without(size - 1, prefix, position), tile);
        }

        level.Tiles[start + size - 1] = (ushort)tile;
        level.Without[start + size - 1] = prefix;
        return part;
    }

    /// <summary>A hash table entry. <see cref="Part"/> counts from 1, so that 0 is an empty slot.</summary>
    private record struct Slot(int Prefix, int Tile, int Part);

    private sealed class Level(int size, int capacity)
    {
        private Slot[] _slots = new Slot[64];

        public ushort[] Tiles { get; private set; } = new ushort[size * capacity];

        public int[] Without { get; private set; } = new int[size * capacity];

        public int Count { get; private set; }

        public int Append()
        {
            if ((Count + 1) * size > Tiles.Length)
                (Tiles, Without) = (Doubled(Tiles), Doubled(Without));
            return Count++;
        }

        // The tile is added after mixing: one prefix's parts then lie side by side, and share cache lines.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ref Slot SlotOf(int prefix, int tile)
        {
            Slot[] slots = _slots;
            for (int at = (int)((ulong)prefix * 0x9E37_79B9_7F4A_7C15 >> 36) + tile; ; at += 31)
            {
                ref Slot slot = ref slots[at & (slots.Length - 1)];
                if (slot.Part == 0 || (slot.Prefix == prefix && slot.Tile == tile))
                    return ref slot;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Remember(int prefix, int tile, int part)
        {
            if (Count * 3 > _slots.Length)
            {
                Slot[] old = _slots;
                _slots = new Slot[old.Length * 4];
                foreach (Slot slot in old)
                {
                    if (slot.Part != 0)
                        SlotOf(slot.Prefix, slot.Tile) = slot;
                }
            }

            SlotOf(prefix, tile) = new Slot(prefix, tile, part + 1);
        }

        private static TItem[] Doubled<TItem>(TItem[] items)
        {
            Array.Resize(ref items, items.Length * 2);
            return items;
        }
    }
}
