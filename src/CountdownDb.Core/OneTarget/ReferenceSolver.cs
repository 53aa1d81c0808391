using System.Numerics;
using CountdownDb.Rules;

namespace CountdownDb.OneTarget;

/// <summary>
/// The rules of the game written down plainly, with no pruning and no code in common with the fast solvers.
/// It is their judge, in the tests and in <c>verify</c>, so it must stay simple.
/// </summary>
internal sealed class ReferenceSolver
{
    private readonly Dictionary<BigInteger, Cost> _best = [];
    private readonly BigInteger[] _ascending;

    public ReferenceSolver(TileSet tiles, SolveRules rules)
    {
        var madeBy = new Dictionary<BigInteger, Cost>[1 << tiles.Count];
        for (int used = 1; used < madeBy.Length; used++)
        {
            Dictionary<BigInteger, Cost> made = madeBy[used] = [];
            int[] usedTiles = [.. tiles.Items.Where((_, position) => (used >> position & 1) != 0)];
            if (usedTiles.Length == 1)
                Keep(made, usedTiles[0], new Cost(0, usedTiles[0]), rules.Squares);
            for (int left = (used - 1) & used; left > (used ^ left); left = (left - 1) & used)
                Combine(madeBy[left], madeBy[used ^ left], made, rules.Squares);

            foreach ((BigInteger value, Cost cost) in rules.Permits(usedTiles) ? made : [])
                Keep(_best, value, cost, squares: 0);
        }

        _ascending = [.. _best.Keys.Order()];
    }

    /// <summary>How many different values can be made.</summary>
    public int ValueCount => _best.Count;

    public (int Nearest, int Operations, BigInteger Peak) Solve(int target)
    {
        int above = Array.BinarySearch(_ascending, target);
        above = above < 0 ? ~above : above;
        BigInteger nearest = _ascending[Math.Max(0, above - 1)..Math.Min(_ascending.Length, above + 1)]
            .MinBy(value => (BigInteger.Abs(value - target), _best[value].Operations, value));
        return ((int)nearest, _best[nearest].Operations, _best[nearest].Peak);
    }

    private static void Combine(
        Dictionary<BigInteger, Cost> left,
        Dictionary<BigInteger, Cost> right,
        Dictionary<BigInteger, Cost> made,
        long squares
    )
    {
        foreach ((BigInteger one, Cost oneCost) in left)
        {
            foreach ((BigInteger other, Cost otherCost) in right)
            {
                BigInteger high = BigInteger.Max(one, other),
                    low = BigInteger.Min(one, other);
                Cost cost = new(oneCost.Operations + otherCost.Operations + 1, BigInteger.Max(oneCost.Peak, otherCost.Peak));
                Keep(made, high + low, cost, squares);
                Keep(made, high * low, cost, squares);
                if (high > low)
                    Keep(made, high - low, cost, squares);
                if (high % low == 0)
                    Keep(made, high / low, cost, squares);
            }
        }
    }

    private static void Keep(Dictionary<BigInteger, Cost> made, BigInteger value, Cost cost, long squares)
    {
        cost = cost with { Peak = BigInteger.Max(cost.Peak, value) };
        if (made.TryGetValue(value, out Cost known) && (known.Operations, known.Peak).CompareTo((cost.Operations, cost.Peak)) <= 0)
            return;
        made[value] = cost;
        if (value <= squares)
            Keep(made, value * value, cost with { Operations = cost.Operations + 1 }, squares);
    }

    private readonly record struct Cost(int Operations, BigInteger Peak);
}
