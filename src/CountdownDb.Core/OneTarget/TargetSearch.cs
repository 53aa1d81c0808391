using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.OneTarget;

/// <summary>
/// Solves single puzzles of one set, by searching backward from the target. Its tables carry over from one target to the next. Only
/// one thread may use it at a time.
/// </summary>
internal abstract class TargetSearch(TileSet dealt, SolveRules inForce)
{
    public static TargetSearch For(TileSet tiles, SolveRules rules, CancellationToken cancellation = default)
    {
        rules.Check(tiles);

        // The top and bottom of a fraction add up to at most the product of its tiles, with 1 added to each.
        if (rules.Fractions)
        {
            if (tiles.Items.Aggregate(Limits.Result + 1.0, (size, tile) => size * (tile + 1)) < Math.Pow(2, 62))
                return new FractionSearch<long>(tiles, rules, cancellation);

            return new FractionSearch<Int128>(tiles, rules, cancellation);
        }

        // A useful value is at most what its own tiles make, and at most the result times what the others make.
        // So its square is at most the result times what all of them make.
        double max = Limits.Result;
        foreach (int tile in tiles.Span)
            max *= Math.Max(Math.Max(tile, 2), (double)rules.Squares * rules.Squares);
        return max < Math.Pow(2, 123)
            ? new WholeSearch<ulong>(tiles, rules, cancellation)
            : new WholeSearch<UInt128>(tiles, rules, cancellation);
    }

    /// <summary>Whether the value can be made, in any number of steps.</summary>
    public abstract bool Reaches(int value);

    /// <summary>
    /// Whether a cheap search finds the value in so many steps or fewer. False proves nothing. It remembers the first solution that
    /// it finds, so the same search must not be asked for the simplest one afterward.
    /// </summary>
    public virtual bool ReachesQuickly(int value, long steps) => false;

    /// <summary>Returns a solution with the fewest steps and, up to eight tiles, the lowest peak. Returns null if there is none.</summary>
    public abstract Expression? Exact(int value);

    /// <summary>Returns the values in a range that can be made, each with its fewest steps. It does not work for rules with squares.</summary>
    public abstract Dictionary<int, int> ValuesBetween(int low, int high);

    /// <summary>The simplest solution of the nearest value: least distance, then fewest steps, then the lower value.</summary>
    /// <exception cref="InputException">The tiles make no number at all under these rules.</exception>
    public Expression Nearest(int target) => NearestIfAny(target) ?? throw NoAnswer();

    public Expression? NearestIfAny(int target)
    {
        // Single values have the faster search, and most misses are small.
        const int SinglySearched = 2;
        for (int distance = 0; distance <= SinglySearched; distance++)
        {
            if (AtDistance(target, distance) is { } solution)
                return solution;
        }

        if (LeastDistance(target) is not { } leastDistance)
            return null;

        return AtDistance(target, leastDistance) ?? throw new InvalidOperationException("The two searches disagree.");
    }

    /// <summary>Refuses tiles and rules that leave no answer. It costs nothing under rules that always leave one.</summary>
    public static void RequireAnswer(TileSet tiles, SolveRules rules)
    {
        rules.Check(tiles);
        if (rules.MayLackAnswer)
            For(tiles, rules).Nearest(1);
    }

    /// <summary>Returns how far the nearest value is from the target, or null if no value up to <see cref="Limits.Result"/> can be made.</summary>
    protected abstract int? LeastDistance(int target);

    /// <summary>
    /// Whether a value plainly cannot be made. With only sums or only products that is true of most targets, and a draw tries a great
    /// many.
    /// </summary>
    protected bool IsPlainlyOutOfReach(int value)
    {
        bool hasSums = (inForce.Operators & (Operators.Add | Operators.Subtract)) != 0;
        bool hasProducts = (inForce.Operators & (Operators.Multiply | Operators.Divide)) != 0;
        if (inForce.HasSquares)
            return false;
        if (!hasProducts && value > dealt.Items.Sum())
            return true;

        // With products alone, the value must divide the product of all the tiles.
        return !hasSums && dealt.Items.Aggregate(1L, (remainder, tile) => remainder * tile % value) != 0;
    }

    private static InputException NoAnswer() =>
        new($"Under these rules the tiles make no whole number from 1 to {Limits.Result:N0}: allow +, or let fewer tiles be used.");

    private Expression? AtDistance(int target, int distance)
    {
        Expression? below = distance < target ? Exact(target - distance) : null;
        Expression? above = distance > 0 ? Exact(target + distance) : null;
        return below is null || (above is not null && above.Operations < below.Operations) ? above : below;
    }
}
