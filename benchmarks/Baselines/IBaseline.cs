using CountdownDb.Rules;

namespace CountdownDb.Benchmarks.Baselines;

/// <summary>A published way to find which targets a set reaches.</summary>
internal interface IBaseline
{
    string Name { get; }

    /// <summary>Whether it finds every target that can be reached.</summary>
    bool IsComplete => true;

    /// <summary>The most tiles that it is timed on. Beyond that one set takes minutes.</summary>
    int MaxTiles => 8;

    /// <summary>Marks each value that it makes, as far as the array goes.</summary>
    void Reach(TileSet set, int firstTarget, bool[] reached);

    /// <summary>Solves many sets. Most algorithms take them one by one.</summary>
    bool[][] Reach(IReadOnlyList<TileSet> sets, Game game) =>
        [
            .. sets.Select(set =>
            {
                bool[] reached = new bool[game.LastTarget + 1];
                Reach(set, game.FirstTarget, reached);
                return reached;
            }),
        ];
}

internal static class Steps
{
    /// <summary>Writes the results of two numbers, less ×1, ÷1, a−b=b and a÷b=b, and returns how many there are.</summary>
    public static int Useful(long one, long other, Span<long> results)
    {
        long high = Math.Max(one, other),
            low = Math.Min(one, other);
        int count = 0;
        results[count++] = high + low;
        if (high != low && high != 2 * low)
            results[count++] = high - low;
        if (low == 1)
            return count;
        results[count++] = high * low;
        if (high % low == 0 && high / low != low)
            results[count++] = high / low;
        return count;
    }

    public static void Mark(bool[] reached, long value)
    {
        if (value < reached.Length)
            reached[value] = true;
    }
}
