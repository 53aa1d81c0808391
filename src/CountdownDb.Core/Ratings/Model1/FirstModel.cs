using System.Runtime.CompilerServices;
using CountdownDb.Analysis;
using static CountdownDb.Analysis.PortableMath;

namespace CountdownDb.Ratings.Model1;

/// <summary>Model 1, whose prices were fitted to the 24 game. It is frozen: released seeds draw by it, down to the order of its sums.</summary>
internal sealed class FirstModel : DifficultyModel
{
    /// <summary>Each term that is added to the largest.</summary>
    private const float Add = 0.7f;

    private const float Subtract = 0.7f;

    private const float Multiply = 1.3f;

    private const float Divide = 1.7f;

    /// <summary>This replaces either of those when the factor is 1 or the product comes to 1, since there is then nothing to work out.</summary>
    private const float One = 0.6f;

    /// <summary>Taken off a product of a large round tile, since that is where players begin.</summary>
    private const float LargeTile = 0.8f;

    /// <summary>Taken off for each term after a chain's second, since they can come in any order.</summary>
    private const float AnyOrder = 0.5f;

    /// <summary>For each doubling of a number that is added or subtracted: small adjustments are seen first.</summary>
    private const float TermSize = 0.2f;

    /// <summary>For each doubling of a multiplier or divisor.</summary>
    private const float FactorSize = 0.2f;

    /// <summary>For each doubling of a factor beyond the times tables, unless it is round.</summary>
    private const float Awkward = 0.85f;

    /// <summary>A product that is built in order to be added to or subtracted from.</summary>
    private const float InnerProduct = 0.9f;

    /// <summary>A sum that is built in order to be multiplied or divided.</summary>
    private const float InnerSum = 0.7f;

    /// <summary>For each doubling by which the working passes the result.</summary>
    private const float Overshoot = 1.8f;

    /// <summary>Taken off for each doubling of the ways to pick the same tiles, when there are twins.</summary>
    private const float Twins = 0.6f;

    /// <summary>The effort that rates 50.</summary>
    private const float Middle = 5.15f;

    /// <summary>Points of difficulty for each unit of effort near the middle.</summary>
    private const float Slope = 13.4f;

    public override bool OrdersByTechnique => true;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override float OfTerm(in Chain chain)
    {
        if (chain.Kind == TermKind.Tile)
            return 0;

        float effort = (2 - chain.Pieces.Length) * AnyOrder;
        int compound = 0;
        bool hasLargeTile = false;
        bool comesToOne = chain.Value == 1;
        foreach (ChainPiece piece in chain.Pieces)
        {
            float step =
                chain.Kind == TermKind.Sum
                    ? OfAddend(piece.Value, piece.Inverted)
                    : OfFactor(piece.Value, piece.Inverted, comesToOne) + OfAwkwardness(piece.Value);
            effort += piece.Effort + step;
            compound += piece.IsTile ? 0 : 1;
            hasLargeTile |= piece is { Form: Form.RoundTile, Inverted: false };
        }

        // The largest term is where a person starts, so no step is paid for it.
        long lead = chain.Lead.Value;
        if (chain.Kind == TermKind.Sum)
            return effort + ((compound * InnerProduct) - OfAddend(lead, false));

        return effort + ((compound * InnerSum) - OfFactor(lead, false, comesToOne) - (hasLargeTile ? LargeTile : 0));
    }

    public override float OfTiles(ReadOnlySpan<int> used, ReadOnlySpan<int> dealt) => -(Twins * Doublings(WaysToPick(used, dealt)));

    public override float OfSolution(in Chain chain, float ofTiles, float overshoot) =>
        OfTerm(chain) + ofTiles + (overshoot > 0 ? Overshoot * Doublings(overshoot) : 0);

    public override int Difficulty(double chances)
    {
        double points = (-Doublings((float)chances) - Middle) * Slope / 50;
        return (int)Math.Clamp(50.5 + (52 * points / Math.Sqrt(1 + (points * points))), 0, 100);
    }

    protected override IEnumerable<string> HintsToward(RatedSolution method) => FirstHints.Toward(method);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float OfAddend(long value, bool subtracted) =>
        (subtracted ? Subtract : Add) + (TermSize * Doublings(Chain.IsRound(value) ? value / 25 : value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float OfFactor(long value, bool divides, bool comesToOne) =>
        value == 1 || comesToOne ? One : (divides ? Divide : Multiply) + (FactorSize * Doublings(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float OfAwkwardness(long factor)
    {
        const int TimesTables = 12;
        long plain = factor;
        if (Chain.IsRound(factor))
            plain = factor / 25;
        else if (factor % 10 == 0)
            plain = factor / 10;
        return plain <= TimesTables ? 0 : Awkward * Doublings(plain * (1f / TimesTables));
    }
}
