using System.Runtime.CompilerServices;
using CountdownDb.Analysis;

namespace CountdownDb.Ratings.Model2;

/// <summary>Receives the items of a bill. The model adds up their prices, and the fitting lists them.</summary>
internal interface ITill
{
    void Add(int price);

    /// <summary>Adds an item if it applies. The processor cannot predict that, so the model multiplies by 0 or 1 and does not branch.</summary>
    void AddIf(bool applies, int price);
}

/// <summary>What a solution is charged for. Each chain pays for its own steps, and the pieces inside it have paid for theirs.</summary>
/// <remarks>All of it is inlined. One real call that took the till would move the running total from a register to memory.</remarks>
internal static class Bill
{
    public const int Lengths = 4;

    public const int SmallResult = 50;

    public static void ForTiles<TTill>(ref TTill till, ReadOnlySpan<int> used, ReadOnlySpan<int> dealt)
        where TTill : struct, ITill, allows ref struct
    {
        foreach (int tile in used)
            till.Add(Price.TileUsed + Bands.Tile(tile));
        if (used.Length >= 5)
            till.Add(Price.TileCount + (used.Length == 5 ? 0 : 1));
        if (used[^1] < dealt[^1])
            till.Add(Price.LargestUnused);
        int ways = DifficultyModel.WaysToPick(used, dealt);
        if (ways > 1)
            till.Add(Price.Twins + Bands.Twins(ways));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ForTerm<TTill>(ref TTill till, in Chain chain)
        where TTill : struct, ITill, allows ref struct
    {
        if (chain.Kind == TermKind.Sum)
            ForInnerSum(ref till, chain);
        else if (chain.Kind == TermKind.Product)
            ForProduct(ref till, chain);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ForSolution<TTill>(ref TTill till, in Chain chain, float overshoot)
        where TTill : struct, ITill, allows ref struct
    {
        if (chain.Kind == TermKind.Sum)
        {
            ForLastSum(ref till, chain);
        }
        else if (chain.Kind == TermKind.Product)
        {
            ForProduct(ref till, chain);
            till.Add(Price.EndsOnProduct);
        }

        till.AddIf(overshoot > 0, Price.Overshoot + Bands.Overshoot(overshoot));
        if (chain.Value < SmallResult)
            ForSmallResult(ref till, chain);
    }

    // People go about a small target differently: they look for its factors, and have no main term to adjust.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ForSmallResult<TTill>(ref TTill till, in Chain chain)
        where TTill : struct, ITill, allows ref struct
    {
        bool isSum = chain.Kind == TermKind.Sum;
        foreach (ChainPiece piece in chain.Pieces)
        {
            till.Add((isSum ? Price.SmallAddend : Price.SmallFactor) + (int)piece.Form);
            till.Add(Price.SmallPieceSize + Bands.Size(piece.Value));
            till.AddIf(piece.Inverted, Price.SmallInverse + (isSum ? 0 : 1));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ForLastSum<TTill>(ref TTill till, in Chain chain)
        where TTill : struct, ITill, allows ref struct
    {
        ref readonly ChainPiece main = ref chain.Lead;
        till.Add(Price.Length + Length(chain));
        till.Add(Price.MainTerm + (int)main.Form);
        till.Add(Price.MainRoundness + Bands.Roundness(main.Value));
        till.Add(Price.Gap + Bands.Size(Math.Abs(main.Value - chain.Value)));
        till.AddIf(main.Value > chain.Value, Price.FromAbove);
        for (int index = 0; index < chain.OtherCount; index++)
        {
            ref readonly ChainPiece piece = ref chain.Other(index);
            till.Add(Price.Adjustment + (int)piece.Form);
            till.Add(Price.AdjustmentSize + Bands.Size(piece.Value));
            till.Add(Price.AdjustmentRoundness + Bands.Roundness(piece.Value));
            till.AddIf(piece.Inverted, Price.Subtraction);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ForInnerSum<TTill>(ref TTill till, in Chain chain)
        where TTill : struct, ITill, allows ref struct
    {
        till.Add(Price.Length + Lengths + Length(chain));
        till.Add(Price.InnerLead + (int)chain.Lead.Form);
        for (int index = 0; index < chain.OtherCount; index++)
        {
            ref readonly ChainPiece piece = ref chain.Other(index);
            till.Add(Price.InnerTerm + (int)piece.Form);
            till.Add(Price.InnerTermSize + Bands.Size(piece.Value));
            till.AddIf(piece.Inverted, Price.Subtraction + 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ForProduct<TTill>(ref TTill till, in Chain chain)
        where TTill : struct, ITill, allows ref struct
    {
        till.Add(Price.Length + (2 * Lengths) + Length(chain));
        till.Add(Price.ProductSize + Bands.Size(chain.Value));
        till.Add(Price.Multiplicand + (int)chain.Lead.Form);
        till.Add(Price.MultiplicandValue + Bands.Factor(chain.Lead.Value));
        for (int index = 0; index < chain.OtherCount; index++)
        {
            ref readonly ChainPiece piece = ref chain.Other(index);
            if (piece.Inverted)
            {
                till.Add(Price.Divisor + (int)piece.Form);
                till.Add(Price.DivisorSize + Bands.Size(piece.Value));
                continue;
            }

            till.Add(Price.Multiplier + (int)piece.Form);
            till.Add(Price.MultiplierValue + Bands.Factor(piece.Value));
            till.AddIf((piece.Value > 3) & (piece.Value != 10) & Chain.IsRound(chain.Lead.Value), Price.KnownTable);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Length(in Chain chain) => Math.Min(chain.Pieces.Length - 2, Lengths - 1);
}
