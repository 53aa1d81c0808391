using System.Numerics;
using CountdownDb.Rules;

namespace CountdownDb.OneTarget;

/// <summary>
/// The rules of the game written down plainly, with no pruning and no code in common with the fast solvers.
/// It is their judge, in the tests and in <c>verify</c>, so it must stay simple.
/// </summary>
internal sealed class ReferenceSolver
{
    private readonly SolveRules _rules;
    private readonly Dictionary<BigInteger, Cost> _best = [];
    private readonly BigInteger[] _ascending;

    public ReferenceSolver(TileSet tiles, SolveRules rules)
    {
        _rules = rules;
        var madeBy = new Dictionary<Ratio, Cost>[1 << tiles.Count];
        for (int used = 1; used < madeBy.Length; used++)
        {
            Dictionary<Ratio, Cost> made = [];
            madeBy[used] = made;
            int[] usedTiles = [.. tiles.Items.Where((_, position) => (used >> position & 1) != 0)];
            if (usedTiles.Length == 1)
                Keep(made, usedTiles[0], 1, new Cost(0, 0));

            for (int left = (used - 1) & used; left > (used ^ left); left = (left - 1) & used)
                Combine(madeBy[left], madeBy[used ^ left], made);

            foreach ((Ratio value, Cost cost) in rules.Permits(usedTiles) ? made : [])
            {
                if (value.Top > 0 && value.Bottom == 1 && (!_best.TryGetValue(value.Top, out Cost known) || cost.Beats(known)))
                    _best[value.Top] = cost;
            }
        }

        _ascending = [.. _best.Keys.Order()];
    }

    /// <summary>How many different values can be made.</summary>
    public int ValueCount => _best.Count;

    public bool HasAnswer => _ascending.Length > 0 && _ascending[0] <= Limits.Result;

    public (int Nearest, int Operations, BigInteger Peak) Solve(int target)
    {
        int above = Array.BinarySearch(_ascending, target);
        above = above < 0 ? ~above : above;
        BigInteger nearest = _ascending[Math.Max(0, above - 1)..Math.Min(_ascending.Length, above + 1)]
            .MinBy(value => (BigInteger.Abs(value - target), _best[value].Operations, value));
        return ((int)nearest, _best[nearest].Operations, _best[nearest].Peak);
    }

    private void Combine(Dictionary<Ratio, Cost> left, Dictionary<Ratio, Cost> right, Dictionary<Ratio, Cost> made)
    {
        foreach (((BigInteger a, BigInteger b), Cost oneCost) in left)
        {
            foreach (((BigInteger c, BigInteger d), Cost otherCost) in right)
            {
                Cost cost = new(oneCost.Operations + otherCost.Operations + 1, BigInteger.Max(oneCost.Peak, otherCost.Peak));
                void Step(Operators operation, BigInteger top, BigInteger bottom)
                {
                    if (_rules.Allows(operation) && bottom != 0 && (_rules.Fractions || (top > 0 && top % bottom == 0)))
                        Keep(made, top, bottom, cost);
                }

                // The two numbers are a/b and c/d.
                Step(Operators.Add, (a * d) + (c * b), b * d);
                Step(Operators.Subtract, (a * d) - (c * b), b * d);
                Step(Operators.Subtract, (c * b) - (a * d), b * d);
                Step(Operators.Multiply, a * c, b * d);
                Step(Operators.Divide, a * d, b * c);
                Step(Operators.Divide, b * c, a * d);
            }
        }
    }

    private void Keep(Dictionary<Ratio, Cost> made, BigInteger top, BigInteger bottom, Cost cost)
    {
        BigInteger common = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        Ratio value = new(top / common, bottom / common);
        cost = cost with { Peak = BigInteger.Max(cost.Peak, (BigInteger.Abs(value.Top) + value.Bottom - 1) / value.Bottom) };
        if (made.TryGetValue(value, out Cost known) && !cost.Beats(known))
            return;

        made[value] = cost;
        if (_rules.HasSquares && value.Top <= _rules.Squares)
            Keep(made, value.Top * value.Top, 1, cost with { Operations = cost.Operations + 1 });
    }

    private readonly record struct Ratio(BigInteger Top, BigInteger Bottom);

    private readonly record struct Cost(int Operations, BigInteger Peak)
    {
        public bool Beats(Cost other) => (Operations, Peak).CompareTo((other.Operations, other.Peak)) < 0;
    }
}
