using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>
/// How high each subset's values need be followed. A value is useless once it passes the window times the most that
/// the rest of the set can make, and tiles cannot make more than the product of their weights.
/// </summary>
internal sealed class SubsetLimits
{
    // Products of doubles round, and a limit may only err upward.
    private const double Slack = 1 + 1e-9;

    private readonly double[][] _limits;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SubsetLimits(SubsetLattice lattice, Window window, long squares)
    {
        // With weights of 2 or more no sum exceeds the product, and no square exceeds the weight of one tile.
        double leastWeight = Math.Max(2, (double)squares * squares);
        _limits = new double[lattice.Size][];
        for (int size = lattice.Size - 1; size >= 1; size--)
        {
            double[] limits = _limits[size] = new double[lattice.Count(size)];
            for (int larger = 0; larger < lattice.Count(size + 1); larger++)
            {
                double above = size + 1 == lattice.Size ? window.Limit : _limits[size + 1][larger];
                ReadOnlySpan<ushort> tiles = lattice.Tiles(size + 1, larger);
                for (int position = 0; position < tiles.Length; position++)
                {
                    ref double limit = ref limits[lattice.Without(size + 1, larger, position)];
                    limit = double.MaxNative(limit, above * double.MaxNative(leastWeight, tiles[position]));
                }
            }
        }

        Highest = window.Limit * 2.0;
        for (int size = 1; size < lattice.Size; size++)
        {
            for (int subset = 0; subset < lattice.Count(size); subset++)
            {
                double most = 1;
                foreach (ushort tile in lattice.Tiles(size, subset))
                    most *= double.MaxNative(leastWeight, tile);
                _limits[size][subset] = (Math.Min(_limits[size][subset], most) * Slack) + 2;
                Highest = Math.Max(Highest, _limits[size][subset]);
            }
        }
    }

    /// <summary>The highest limit, which decides how wide the numbers must be.</summary>
    public double Highest { get; }

    public double this[int size, int subset] => _limits[size][subset];
}
