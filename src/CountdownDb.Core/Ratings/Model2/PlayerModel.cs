using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CountdownDb.Analysis;
using CountdownDb.Notation;

namespace CountdownDb.Ratings.Model2;

/// <summary>Model 2, fitted to which televised rounds were solved, and how. <see cref="Bill"/> says what it prices.</summary>
/// <param name="weights">Laid out as <see cref="Price"/> says.</param>
internal class PlayerModel(float[] weights) : DifficultyModel
{
    // The curve from effort to difficulty flattens toward 50 plus or minus this, which is just past both ends of the scale.
    private const double Reach = 52;

    // The effort of a target that is a tile, which rates 0. No televised target is a tile, so the fitting gives it no price.
    private const float NoEffort = -100;

    /// <summary>How far along the curve a difficulty lies: its distance from 50 if the curve were straight.</summary>
    public static double Straightened(double difficulty)
    {
        double share = (difficulty - 50) / Reach;
        return Reach * share / Math.Sqrt(1 - (share * share));
    }

    public override float OfTerm(in Chain chain)
    {
        Total total = new(weights, OfPieces(chain));
        Bill.ForTerm(ref total, chain);
        return total.Effort;
    }

    public override float OfTiles(ReadOnlySpan<int> used, ReadOnlySpan<int> dealt)
    {
        Total total = new(weights, 0);
        Bill.ForTiles(ref total, used, dealt);
        return total.Effort;
    }

    public override float OfSolution(in Chain chain, float ofTiles, float overshoot)
    {
        if (chain.Kind == TermKind.Tile)
            return NoEffort;
        Total total = new(weights, OfPieces(chain) + ofTiles);
        Bill.ForSolution(ref total, chain, overshoot);
        return total.Effort;
    }

    public override int Difficulty(double chances)
    {
        double along = (-PortableMath.Doublings((float)chances) - weights[Price.Middle]) * weights[Price.Slope] / Reach;
        return (int)Math.Clamp(50.5 + (Reach * along / Math.Sqrt(1 + (along * along))), 0, Hardest);
    }

    // Returns a percentage from 1 to 99, since no round is certain either way.
    public override int? Chance(int difficulty, int large)
    {
        double effort = weights[Price.Middle] + (Straightened(difficulty) / weights[Price.Slope]);
        double odds = PortableMath.Halved((float)(weights[Price.OddsByLarge + large] + (weights[Price.OddsPerEffort] * effort)));
        return (int)Math.Clamp(0.5 + (100 * odds / (1 + odds)), 1, 99);
    }

    public override Expression Spoken(Expression solution) => SpokenOrder.Of(solution);

    protected override IEnumerable<string> HintsToward(RatedSolution method) => WaypointHints.Toward(method.Expression);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float OfPieces(in Chain chain)
    {
        float effort = 0;
        foreach (ChainPiece piece in chain.Pieces)
            effort += piece.Effort;
        return effort;
    }

    /// <summary>
    /// Adds up a bill. It skips the bounds checks, which would be a fifth of its work, since every price is below <see
    /// cref="Price.Count"/>.
    /// </summary>
    private ref struct Total(float[] weights, float start) : ITill
    {
        private readonly ref float _first = ref MemoryMarshal.GetReference(weights.AsSpan(0, Price.Count));

        public float Effort { get; private set; } = start;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int price) => Effort += Unsafe.Add(ref _first, (uint)price);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddIf(bool applies, int price) => Effort += Unsafe.Add(ref _first, (uint)price) * (applies ? 1 : 0);
    }
}
