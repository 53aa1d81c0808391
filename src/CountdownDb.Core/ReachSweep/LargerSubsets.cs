using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>A larger subset, and the tile that makes it from a smaller one.</summary>
internal readonly record struct Extension(int Subset, int Tile);

/// <summary>The lattice's links turned round: for each subset of one size, the subsets that have one tile more, by that tile.</summary>
internal sealed unsafe class LargerSubsets
{
    private readonly int* _starts;
    private readonly Extension* _items;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LargerSubsets(SubsetLattice lattice, int size, Arena arena)
    {
        // A counting sort: the first pass counts, and the second fills each subset's run from its end.
        int subsets = lattice.Count(size);
        _starts = arena.TakeZeroed<int>(subsets + 1);
        _items = arena.Take<Extension>(lattice.Count(size + 1) * (size + 1));
        for (int pass = 0; pass < 2; pass++)
        {
            for (int larger = lattice.Count(size + 1) - 1; larger >= 0; larger--)
            {
                ReadOnlySpan<ushort> tiles = lattice.Tiles(size + 1, larger);
                for (int position = 0; position < tiles.Length; position++)
                {
                    if (position > 0 && tiles[position] == tiles[position - 1])
                        continue;
                    ref int start = ref _starts[lattice.Without(size + 1, larger, position)];
                    if (pass == 0)
                        start++;
                    else
                        _items[--start] = new Extension(larger, tiles[position]);
                }
            }

            for (int subset = 1; pass == 0 && subset <= subsets; subset++)
                _starts[subset] += _starts[subset - 1];
        }

        // Sets mostly come in order, so this seldom moves anything.
        for (int subset = 0; subset < subsets; subset++)
        {
            for (int next = _starts[subset] + 1; next < _starts[subset + 1]; next++)
            {
                for (int at = next; at > _starts[subset] && _items[at - 1].Tile > _items[at].Tile; at--)
                    (_items[at - 1], _items[at]) = (_items[at], _items[at - 1]);
            }
        }
    }

    public ReadOnlySpan<Extension> this[int subset]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_items + _starts[subset], _starts[subset + 1] - _starts[subset]);
    }
}
