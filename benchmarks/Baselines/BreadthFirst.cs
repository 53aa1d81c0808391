using CountdownDb.Rules;

namespace CountdownDb.Benchmarks.Baselines;

/// <summary>The values of every subset, built from those of its halves. Those of the whole set are not kept.</summary>
internal sealed class BreadthFirst(bool usesSets) : IBaseline
{
    public string Name => usesSets ? "breadth-first, sets" : "breadth-first, arrays";

    public void Reach(TileSet set, int firstTarget, bool[] reached)
    {
        long[][] values = new long[1 << set.Count][];
        Span<long> results = stackalloc long[4];
        for (int subset = 1; subset < values.Length; subset++)
        {
            ICollection<long> made = usesSets ? new HashSet<long>() : new List<long>();
            if (int.IsPow2(subset))
            {
                made.Add(set[int.Log2(subset)]);
                Steps.Mark(reached, set[int.Log2(subset)]);
            }

            for (int left = (subset - 1) & subset; left > (subset ^ left); left = (left - 1) & subset)
            {
                foreach (long one in values[left])
                {
                    foreach (long other in values[subset ^ left])
                    {
                        foreach (long result in results[..Steps.Useful(one, other, results)])
                        {
                            Steps.Mark(reached, result);
                            if (subset < values.Length - 1)
                                made.Add(result);
                        }
                    }
                }
            }

            values[subset] = [.. made];
        }
    }
}
