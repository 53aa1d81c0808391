using System.Collections;
using System.Collections.Concurrent;
using CountdownDb.Rules;

namespace CountdownDb.Benchmarks.Baselines;

/// <summary>The values of each multiset, kept across sets: gathered in a bitset when low and a hash set when high, on all threads.</summary>
internal sealed class Memoised : IBaseline
{
    private const int Threshold = 1 << 14;

    private readonly ConcurrentDictionary<TileSet, long[]> _values = [];

    public string Name => $"memoised, {Environment.ProcessorCount} threads";

    public bool[][] Reach(IReadOnlyList<TileSet> sets, Game game)
    {
        _values.Clear();
        bool[][] reached = [.. sets.Select(_ => new bool[game.LastTarget + 1])];
        Parallel.For(0, sets.Count, at => Reach(sets[at], game.FirstTarget, reached[at]));
        return reached;
    }

    public void Reach(TileSet set, int firstTarget, bool[] reached) => Combine(set, value => Steps.Mark(reached, value));

    private static TileSet Part(TileSet set, int mask) => TileSet.Of(set.Items.Where((_, at) => (mask >> at & 1) != 0));

    /// <summary>Gives every value that some or all of the tiles make.</summary>
    private void Combine(TileSet set, Action<long> add)
    {
        if (set.Count == 1)
            add(set[0]);
        Span<long> results = stackalloc long[4];
        HashSet<TileSet> done = [];
        for (int whole = (1 << set.Count) - 1, mask = whole - 1; mask > whole >> 1; mask--)
        {
            TileSet left = Part(set, mask),
                right = Part(set, whole ^ mask);
            if (!done.Add(left.CompareTo(right) < 0 ? left : right))
                continue;
            long[] ones = _values.GetOrAdd(left, Gather),
                others = _values.GetOrAdd(right, Gather);
            Array.ForEach(ones, add);
            Array.ForEach(others, add);
            foreach (long one in ones)
            {
                foreach (long other in others)
                {
                    foreach (long result in results[..Steps.Useful(one, other, results)])
                        add(result);
                }
            }
        }
    }

    private long[] Gather(TileSet part)
    {
        BitArray low = new(Threshold);
        HashSet<long> high = [];
        List<long> found = [];
        Combine(part, value =>
        {
            if (value < Threshold ? !low[(int)value] && (low[(int)value] = true) : high.Add(value))
                found.Add(value);
        });
        return [.. found];
    }
}
