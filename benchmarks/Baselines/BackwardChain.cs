using CountdownDb.Rules;

namespace CountdownDb.Benchmarks.Baselines;

/// <summary>From the target, undo one tile at a time. It cannot build two numbers and combine them, so it misses targets.</summary>
/// <param name="alternates">Buisson's form: add or subtract a tile or none, then divide by one, and repeat.</param>
internal sealed class BackwardChain(bool alternates) : IBaseline
{
    public string Name => alternates ? "backward chain, Buisson" : "backward chain, four operations";

    public bool IsComplete => false;

    public int MaxTiles => alternates ? 8 : 6;

    public void Reach(TileSet set, int firstTarget, bool[] reached)
    {
        for (int target = firstTarget; target < reached.Length; target++)
            reached[target] = alternates ? AdjustThenDivide(set.Span, 0, target) : Undo(set.Span, 0, target);
    }

    private static bool IsFree(ReadOnlySpan<int> tiles, int used, int at) =>
        (used >> at & 1) == 0 && (at == 0 || tiles[at] != tiles[at - 1] || (used >> (at - 1) & 1) != 0);

    private static bool AdjustThenDivide(ReadOnlySpan<int> tiles, int used, long goal)
    {
        for (int at = 0; at < tiles.Length; at++)
        {
            int now = used | (1 << at);
            if (
                IsFree(tiles, used, at)
                && (goal == tiles[at] || Divide(tiles, now, goal + tiles[at]) || (goal > tiles[at] && Divide(tiles, now, goal - tiles[at])))
            )
                return true;
        }

        return Divide(tiles, used, goal);
    }

    private static bool Divide(ReadOnlySpan<int> tiles, int used, long goal)
    {
        for (int at = 0; at < tiles.Length; at++)
        {
            if (
                IsFree(tiles, used, at)
                && goal % tiles[at] == 0
                && (goal == tiles[at] || AdjustThenDivide(tiles, used | (1 << at), goal / tiles[at]))
            )
                return true;
        }

        return false;
    }

    private static bool Undo(ReadOnlySpan<int> tiles, int used, long goal)
    {
        for (int at = 0; at < tiles.Length; at++)
        {
            int tile = tiles[at],
                now = used | (1 << at);
            if (
                IsFree(tiles, used, at)
                && (
                    goal == tile
                    || (goal % tile == 0 && Undo(tiles, now, goal / tile))
                    || Undo(tiles, now, Math.Abs(goal - tile))
                    || Undo(tiles, now, goal + tile)
                    || Undo(tiles, now, goal * tile)
                )
            )
            {
                return true;
            }
        }

        return false;
    }
}
