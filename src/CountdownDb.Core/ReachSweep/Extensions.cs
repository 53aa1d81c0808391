using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>A larger part, and the tile that makes it from a smaller one.</summary>
internal readonly record struct Extension(int Part, int Tile);

/// <summary>The lattice's links turned round: for each part of one size, the parts that have one tile more.</summary>
internal sealed class Extensions
{
    private readonly int[] _starts;
    private readonly Extension[] _items;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Extensions(PartLattice lattice, int size)
    {
        // A counting sort: the first pass counts, and the second fills each part's run from its end.
        _starts = new int[lattice.Count(size) + 1];
        _items = GC.AllocateUninitializedArray<Extension>(lattice.Count(size + 1) * (size + 1));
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

            for (int part = 1; pass == 0 && part < _starts.Length; part++)
                _starts[part] += _starts[part - 1];
        }
    }

    public ReadOnlySpan<Extension> this[int part] => _items.AsSpan(_starts[part], _starts[part + 1] - _starts[part]);
}
