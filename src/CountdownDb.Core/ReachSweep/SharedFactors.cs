using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>Which tiles of a sweep have a prime factor in common with a different tile.</summary>
internal static class SharedFactors
{
    /// <summary>An answer for each subset of one tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool[] Of(SubsetLattice lattice)
    {
        bool[] shares = new bool[lattice.Count(1)];
        Dictionary<int, int> firstWith = [];
        for (int single = 0; single < shares.Length; single++)
        {
            for (int rest = lattice.Tiles(1, single)[0], prime = 2; rest > 1; prime = prime * prime > rest ? rest : prime + 1)
            {
                if (rest % prime == 0 && !firstWith.TryAdd(prime, single))
                    shares[single] = shares[firstWith[prime]] = true;
                while (rest % prime == 0)
                    rest /= prime;
            }
        }

        return shares;
    }
}
