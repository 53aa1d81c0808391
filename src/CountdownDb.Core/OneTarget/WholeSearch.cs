using System.Numerics;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.OneTarget;

/// <summary>The search under rules by which every step gives a positive whole number.</summary>
internal sealed class WholeSearch<T> : TargetSearch
    where T : unmanaged, IBinaryInteger<T>
{
    private const int MaxTabulatedTiles = 5;
    private const int QuickSquarings = 3;

    private readonly Subsets _subsets;
    private readonly SearchGraph<T> _graph;
    private readonly BackwardSearch<T> _simplest;
    private readonly BackwardSearch<T> _any;
    private readonly bool _hasSquares;
    private readonly bool _wantsPeak;

    // The subsets that a solution may use, smallest first.
    private readonly int[] _permitted;

    public WholeSearch(TileSet tiles, SolveRules rules, CancellationToken cancellation)
        : base(tiles, rules)
    {
        _subsets = new Subsets(tiles);
        _hasSquares = rules.HasSquares;
        _wantsPeak = tiles.Count <= Limits.PeakTiles;
        _graph = new SearchGraph<T>(_subsets, rules) { Cancellation = cancellation };
        _simplest = new BackwardSearch<T>(_graph, _wantsPeak, skipRepeats: !_wantsPeak && !rules.IsVariant);
        _any = new BackwardSearch<T>(_graph, leastPeak: false, skipRepeats: !rules.IsVariant);
        _permitted = Array.FindAll(_subsets.InnerSubsets(_subsets.Whole), subset => rules.Permits(_subsets.Tiles(subset)));
    }

    private int AllSquares => _hasSquares ? SearchGraph<T>.AnySquares : 0;

    public override bool Reaches(int value) =>
        Array.Exists(_permitted, subset => _simplest.Peak(_graph.Node(subset, AllSquares), T.CreateTruncating(value)) != T.Zero);

    public override bool ReachesQuickly(int value, long steps)
    {
        // Each squaring multiplies the work, so long solutions with few come first.
        for (int squares = 0; squares <= (_hasSquares ? QuickSquarings : 0); squares++)
        {
            foreach (int subset in _permitted)
            {
                if (
                    _subsets.Size(subset) - 1 + squares <= steps
                    && _any.Peak(_graph.Node(subset, squares), T.CreateTruncating(value)) != T.Zero
                )
                    return true;
            }
        }

        return false;
    }

    public override Expression? Exact(int value)
    {
        if (IsPlainlyOutOfReach(value))
            return null;

        int withoutSquares = _subsets.Size(_permitted[^1]) - 1;
        for (int operations = 0; operations <= withoutSquares || _hasSquares; operations++)
        {
            // Squarings have no small bound, so after a few the search first makes sure that it will end.
            if (operations == withoutSquares + 3 && !Reaches(value))
                break;
            if (WithOperations(T.CreateTruncating(value), operations) is { } solution)
                return solution;
        }

        return null;
    }

    public override Dictionary<int, int> ValuesBetween(int low, int high)
    {
        IntervalSearch<T> search = new(_graph);
        Dictionary<int, int> steps = [];
        foreach (int subset in _permitted)
        {
            // A whole range would ask a small subset so often that its table pays at once.
            SearchNode<T> node = _graph.Node(subset, squares: 0);
            if (node.Size <= MaxTabulatedTiles)
                _graph.Table(node);

            foreach (T value in search.Between(node, T.CreateSaturating(low), T.CreateSaturating(high)))
                steps.TryAdd(int.CreateTruncating(value), node.Size - 1);
        }

        return steps;
    }

    protected override int? LeastDistance(int target)
    {
        IntervalSearch<T> search = new(_graph);
        SearchNode<T>[] nodes = Array.ConvertAll(_permitted, subset => _graph.Node(subset, AllSquares));
        long centre = nodes.Max(node => Math.Min(target, long.CreateSaturating(node.Most)));
        int? min = null;
        for (long radius = 8; min is null && radius < 4L * Limits.Result; radius *= 4)
        {
            T low = T.CreateSaturating(centre - radius);
            T high = T.CreateSaturating(Math.Min(centre + radius, Limits.Result));
            foreach (SearchNode<T> node in nodes)
            {
                foreach (T value in search.Between(node, low, high))
                    min = Math.Min(min ?? int.MaxValue, Math.Abs(int.CreateTruncating(value) - target));
            }
        }

        return min;
    }

    private Expression? WithOperations(T value, int operations)
    {
        SearchNode<T>? best = null;
        T bestPeak = T.Zero;
        foreach (int subset in _permitted)
        {
            int squares = operations - (_subsets.Size(subset) - 1);
            if (squares < 0 || (best is not null && !_wantsPeak))
                break;
            if (squares > 0 && !_hasSquares)
                continue;
            SearchNode<T> node = _graph.Node(subset, squares);
            T peak = _simplest.Peak(node, value);
            if (peak != T.Zero && (best is null || peak < bestPeak))
            {
                best = node;
                bestPeak = peak;
            }
        }

        return best is null ? null : _simplest.Explain(best, value);
    }
}
