using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.OneTarget;

/// <summary>
/// The door to single puzzles: searches backward from one target at a time, for one set. Its tables carry over from
/// one target to the next. Not for two threads at once.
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
    /// Whether a cheap search finds the value in so many steps or fewer. No proves nothing. It takes the first solution
    /// and remembers that, so the same search must not be asked for the simplest afterward.
    /// </summary>
    public virtual bool ReachesQuickly(int value, long steps) => false;

    /// <summary>A solution with the fewest steps and, up to eight tiles, the least peak. Null if there is none.</summary>
    public abstract Expression? Exact(int value);

    /// <summary>The values in a range that can be made, each with its fewest steps, in no order. Not for rules with squares.</summary>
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

        return LeastDistance(target) is not { } min
            ? null
            : AtDistance(target, min) ?? throw new InvalidOperationException("The two searches disagree.");
    }

    /// <summary>Refuses tiles and rules that leave no answer. It costs nothing under rules that always leave one.</summary>
    public static void RequireAnswer(TileSet tiles, SolveRules rules)
    {
        rules.Check(tiles);
        if (rules.MayLackAnswer)
            For(tiles, rules).Nearest(1);
    }

    /// <summary>Null if no value up to <see cref="Limits.Result"/> can be made.</summary>
    protected abstract int? LeastDistance(int target);

    /// <summary>With one kind of operation most targets cannot be made, and a draw tries a great many.</summary>
    protected bool IsPlainlyOutOfReach(int value)
    {
        bool hasSums = (inForce.Operators & (Operators.Add | Operators.Subtract)) != 0;
        bool hasProducts = (inForce.Operators & (Operators.Multiply | Operators.Divide)) != 0;
        return !inForce.HasSquares
            && (
                (!hasProducts && value > dealt.Items.Sum())
                || (!hasSums && dealt.Items.Aggregate(1L, (rest, tile) => rest * tile % value) != 0)
            );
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
