using System.Numerics;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.OneTarget;

/// <summary>
/// The door to single puzzles: searches backward from one target at a time, for one set. Its tables carry over from
/// one target to the next. Not for two threads at once.
/// </summary>
internal abstract class TargetSearch
{
    public static TargetSearch For(TileSet tiles, SolveRules rules, CancellationToken cancellation = default)
    {
        rules.Check(tiles);

        // A useful value is at most what its own tiles make, and at most the result times what the others make.
        // So its square is at most the result times what all of them make.
        double most = 2.0 * Limits.Target;
        foreach (int tile in tiles.Span)
            most *= Math.Max(Math.Max(tile, 2), (double)rules.Squares * rules.Squares);
        return most < Math.Pow(2, 123)
            ? new TargetSearch<ulong>(tiles, rules, cancellation)
            : new TargetSearch<UInt128>(tiles, rules, cancellation);
    }

    /// <summary>Whether the value can be made, in any number of steps.</summary>
    public abstract bool Reaches(int value);

    /// <summary>A solution with the fewest steps and, up to eight tiles, the least peak. Null if there is none.</summary>
    public abstract Expression? Exact(int value);

    /// <summary>The simplest solution of the nearest value: least distance, then fewest steps, then the lower value.</summary>
    public abstract Expression Nearest(int target);
}

/// <inheritdoc/>
internal sealed class TargetSearch<T> : TargetSearch
    where T : unmanaged, IBinaryInteger<T>
{
    private readonly Parts _parts;
    private readonly SearchGraph<T> _graph;
    private readonly BackwardSearch<T> _simplest;
    private readonly bool _hasSquares;
    private readonly bool _wantsPeak;

    // The parts that a solution may use, smallest first.
    private readonly int[] _permitted;

    public TargetSearch(TileSet tiles, SolveRules rules, CancellationToken cancellation)
    {
        _parts = new Parts(tiles);
        _hasSquares = rules.HasSquares;
        _wantsPeak = tiles.Count <= Limits.PeakTiles;
        _graph = new SearchGraph<T>(_parts, rules.Squares) { Cancellation = cancellation };
        _simplest = new BackwardSearch<T>(_graph, _wantsPeak, skipRepeats: !_wantsPeak && !rules.AllowsPadding);
        _permitted = Array.FindAll(_parts.Subparts(_parts.Whole), part => rules.Permits(_parts.Tiles(part)));
    }

    private int AllSquares => _hasSquares ? SearchGraph<T>.AnySquares : 0;

    public override bool Reaches(int value) =>
        Array.Exists(_permitted, part => _simplest.Peak(_graph.Node(part, AllSquares), T.CreateTruncating(value)) != T.Zero);

    public override Expression? Exact(int value)
    {
        int withoutSquares = _parts.Size(_permitted[^1]) - 1;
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

    public override Expression Nearest(int target)
    {
        // Single values have the faster search, and most misses are small.
        const int SinglySearched = 2;
        for (int distance = 0; distance <= SinglySearched; distance++)
        {
            if (AtDistance(target, distance) is { } solution)
                return solution;
        }

        return AtDistance(target, LeastDistance(target)) ?? throw new InvalidOperationException("The two searches disagree.");
    }

    private Expression? AtDistance(int target, int distance)
    {
        Expression? below = distance < target ? Exact(target - distance) : null,
            above = distance > 0 ? Exact(target + distance) : null;
        return below is null || (above is not null && above.Operations < below.Operations) ? above : below;
    }

    private int LeastDistance(int target)
    {
        IntervalSearch<T> search = new(_graph);
        SearchNode<T>[] nodes = Array.ConvertAll(_permitted, part => _graph.Node(part, AllSquares));
        long centre = nodes.Max(node => Math.Min(target, long.CreateSaturating(node.Most))),
            least = long.MaxValue;
        for (long radius = 8; least == long.MaxValue; radius *= 4)
        {
            foreach (SearchNode<T> node in nodes)
            {
                foreach (T value in search.Between(node, T.CreateSaturating(centre - radius), T.CreateSaturating(centre + radius)))
                    least = Math.Min(least, Math.Abs(long.CreateTruncating(value) - target));
            }
        }

        return (int)least;
    }

    private Expression? WithOperations(T value, int operations)
    {
        SearchNode<T>? best = null;
        T bestPeak = T.Zero;
        foreach (int part in _permitted)
        {
            int squares = operations - (_parts.Size(part) - 1);
            if (squares < 0 || (best is not null && !_wantsPeak))
                break;
            if (squares > 0 && !_hasSquares)
                continue;
            SearchNode<T> node = _graph.Node(part, squares);
            if (_simplest.Peak(node, value) is var peak && peak != T.Zero && (best is null || peak < bestPeak))
                (best, bestPeak) = (node, peak);
        }

        return best is null ? null : _simplest.Explain(best, value);
    }
}
