using CountdownDb.Rules;

namespace CountdownDb.Benchmarks.Baselines;

/// <summary>Every order of tiles, tree shape and operator, as postfix on a stack. A prefix with an illegal step is dropped.</summary>
internal sealed class Postfix : IBaseline
{
    public string Name => "postfix";

    public int MaxTiles => 7;

    public void Reach(TileSet set, int firstTarget, bool[] reached) => Extend(set.Span, 0, stackalloc long[set.Count], 0, reached);

    private static void Extend(ReadOnlySpan<int> tiles, int used, Span<long> stack, int height, bool[] reached)
    {
        if (height == 1)
            Steps.Mark(reached, stack[0]);
        for (int at = 0; at < tiles.Length; at++)
        {
            if ((used >> at & 1) != 0)
                continue;
            stack[height] = tiles[at];
            Extend(tiles, used | (1 << at), stack, height + 1, reached);
        }

        if (height < 2)
            return;
        long left = stack[height - 2],
            right = stack[height - 1];
        foreach (long result in (ReadOnlySpan<long>)[left + right, left - right, left * right, left % right == 0 ? left / right : 0])
        {
            stack[height - 2] = result;
            if (result > 0)
                Extend(tiles, used, stack, height - 1, reached);
        }

        (stack[height - 2], stack[height - 1]) = (left, right);
    }
}
