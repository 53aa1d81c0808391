using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.Sets;

namespace CountdownDb.ReachSweep;

/// <summary>
/// Every distinct subset (sub-multiset) of a list of sets, numbered within its size, and linked to the subsets that
/// lack one of its tiles. This is where sets come to share their subsets.
/// </summary>
internal sealed unsafe class SubsetLattice
{
    private readonly Arena _arena;
    private readonly Level* _levels;
    private readonly int* _singles;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SubsetLattice(SetList sets, Arena arena)
    {
        Size = sets.Size;
        _arena = arena;
        _levels = arena.Take<Level>(Size + 1);
        for (int size = 0; size <= Size; size++)
            _levels[size] = new Level(arena, size, size == Size ? sets.Count : 32);
        _levels[0].Append(arena);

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

        int largest = 0;
        for (int subset = 0; subset < Count(1); subset++)
            largest = Math.Max(largest, _levels[1].Tiles[subset]);
        _singles = arena.Take<int>(largest + 1);
        for (int subset = 0; subset < Count(1); subset++)
            _singles[_levels[1].Tiles[subset]] = subset;
    }

    /// <summary>The size of the sets, which are the top level, numbered as in the list.</summary>
    public int Size { get; }

    public int Count(int size) => _levels[size].Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ushort> Tiles(int size, int subset) => new(_levels[size].Tiles + (subset * size), size);

    /// <summary>The subset that is left when the tile at a position is taken away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Without(int size, int subset, int position) => _levels[size].Without[(subset * size) + position];

    /// <summary>The subset made of the tiles at the positions in a mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int InnerSubset(int size, int subset, uint positions)
    {
        // Highest first, so that the positions still to go do not move.
        for (uint dropped = ~positions & ((1u << size) - 1); dropped != 0; size--)
        {
            int position = BitOperations.Log2(dropped);
            subset = Without(size, subset, position);
            dropped ^= 1u << position;
        }

        return subset;
    }

    /// <summary>The positions whose tile equals the one before, as a mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Twins(int size, int subset)
    {
        ReadOnlySpan<ushort> tiles = Tiles(size, subset);
        uint twins = 0;
        for (int position = 1; position < tiles.Length; position++)
            twins |= (tiles[position] == tiles[position - 1] ? 1u : 0) << position;
        return twins;
    }

    /// <summary>The subset that is one tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Single(int tile) => _singles[tile];

    /// <summary>The subset that is a smaller one and a tile no lower than any in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int size, int prefix, int tile) => _levels[size].SlotOf(prefix, tile).Subset - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Intern(int size, int prefix, int tile)
    {
        int subset = Find(size, prefix, tile);
        if (subset < 0)
        {
            subset = Create(size, prefix, tile);
            _levels[size].Remember(_arena, prefix, tile, subset);
        }

        return subset;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Create(int size, int prefix, int tile)
    {
        ref Level level = ref _levels[size];
        int subset = level.Append(_arena),
            start = subset * size;
        ReadOnlySpan<ushort> before = Tiles(size - 1, prefix);
        for (int position = 0; position < before.Length; position++)
        {
            level.Tiles[start + position] = before[position];
            level.Without[start + position] = Intern(size - 1, Without(size - 1, prefix, position), tile);
        }

        level.Tiles[start + size - 1] = (ushort)tile;
        level.Without[start + size - 1] = prefix;
        return subset;
    }

    /// <summary>A hash table entry. <see cref="Subset"/> counts from 1, so that 0 is an empty slot.</summary>
    private record struct Slot(int Prefix, int Tile, int Subset);

    private struct Level(Arena arena, int size, int capacity)
    {
        private const int FirstSlots = 64;

        public ushort* Tiles = arena.Take<ushort>(size * capacity);
        public int* Without = arena.Take<int>(size * capacity);
        public int Count;

        private Slot* _slots = arena.TakeZeroed<Slot>(FirstSlots);
        private int _slotCount = FirstSlots;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Append(Arena arena)
        {
            if (Count == capacity)
            {
                capacity *= 4;
                Tiles = arena.Move(Tiles, size * Count, size * capacity);
                Without = arena.Move(Without, size * Count, size * capacity);
            }

            return Count++;
        }

        // The tile is added after mixing: one prefix's subsets then lie side by side, and share cache lines.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly ref Slot SlotOf(int prefix, int tile)
        {
            for (int at = (int)((ulong)prefix * 0x9E37_79B9_7F4A_7C15 >> 36) + tile; ; at += 31)
            {
                ref Slot slot = ref _slots[at & (_slotCount - 1)];
                if (slot.Subset == 0 || (slot.Prefix == prefix && slot.Tile == tile))
                    return ref slot;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Remember(Arena arena, int prefix, int tile, int subset)
        {
            if (Count * 3 > _slotCount)
            {
                ReadOnlySpan<Slot> old = new(_slots, _slotCount);
                _slots = arena.TakeZeroed<Slot>(_slotCount *= 4);
                foreach (Slot slot in old)
                {
                    if (slot.Subset != 0)
                        SlotOf(slot.Prefix, slot.Tile) = slot;
                }
            }

            SlotOf(prefix, tile) = new Slot(prefix, tile, subset + 1);
        }
    }
}
