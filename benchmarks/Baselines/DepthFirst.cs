using CountdownDb.Rules;
using CountdownDb.Sampling;

namespace CountdownDb.Benchmarks.Baselines;

internal enum SeenPools
{
    None,

    /// <summary>One hash in each slot of a table that fits the cache. A newcomer replaces it.</summary>
    Table,

    /// <summary>A set in each slot, so nothing is forgotten.</summary>
    Sets,
}

/// <summary>Replace any two numbers by their result and recurse, perhaps skipping pools that were seen before.</summary>
internal sealed class DepthFirst(SeenPools memory) : IBaseline
{
    private ulong[] _table = [];
    private HashSet<ulong>?[] _sets = [];

    public string Name =>
        memory switch
        {
            SeenPools.None => "depth-first",
            SeenPools.Table => "depth-first, hash",
            _ => "depth-first, hash with sets",
        };

    public int MaxTiles => memory == SeenPools.None ? 7 : 8;

    public void Reach(TileSet set, int firstTarget, bool[] reached)
    {
        // Alliot's best sizes: 2^15 slots for six tiles, and sixteen times as many for each tile more.
        int slots = 1 << (15 + (4 * (set.Count - 6)));
        _table = new ulong[memory == SeenPools.Table ? slots : 0];
        _sets = new HashSet<ulong>[memory == SeenPools.Sets ? slots >> 6 : 0];
        long[] pool = [.. set.Items.Select(tile => (long)tile)];
        Array.ForEach(pool, tile => Steps.Mark(reached, tile));
        Search(pool, pool.Aggregate(0UL, (hash, tile) => hash + Key(tile)), reached);
    }

    // Zobrist keys are added, so that a pool's hash has no order and twins do not cancel. A mixer stands in for a table of random keys.
    private static ulong Key(long value) => (ulong)Shuffle.Derive(0, value);

    private void Search(Span<long> pool, ulong hash, bool[] reached)
    {
        Span<long> results = stackalloc long[4];
        for (int second = 1; second < pool.Length; second++)
        {
            for (int first = 0; first < second; first++)
            {
                long one = pool[first],
                    other = pool[second];
                ulong rest = memory == SeenPools.None ? 0 : hash - Key(one) - Key(other);
                pool[second] = pool[^1];
                foreach (long result in results[..Steps.Useful(one, other, results)])
                {
                    Steps.Mark(reached, result);
                    pool[first] = result;
                    if (pool.Length > 2 && (memory == SeenPools.None || IsNew(rest + Key(result))))
                        Search(pool[..^1], memory == SeenPools.None ? 0 : rest + Key(result), reached);
                }

                (pool[first], pool[second]) = (one, other);
            }
        }
    }

    private bool IsNew(ulong hash)
    {
        if (memory == SeenPools.Sets)
            return (_sets[(int)hash & (_sets.Length - 1)] ??= []).Add(hash);
        ref ulong slot = ref _table[(int)hash & (_table.Length - 1)];
        bool isNew = slot != hash;
        slot = hash;
        return isNew;
    }
}
