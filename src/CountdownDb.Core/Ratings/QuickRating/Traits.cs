using System.Runtime.CompilerServices;
using CountdownDb.Analysis;
using CountdownDb.Rules;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>
/// What a chain inherits from the chains inside it, all by one OR. The low byte is its <see cref="Tricks"/>. Above that each technique
/// but adding has a bit, and the highest that is set is the chain's technique.
/// </summary>
[Flags]
internal enum Traits : ushort
{
    None = 0,
    MultiplyAdjust = 1 << 8,
    AdjustMultiply = 1 << 9,
    TwoFactors = 1 << 10,
    Divide = 1 << 11,
    AnyTechnique = MultiplyAdjust | AdjustMultiply | TwoFactors | Divide,
}

/// <summary>The kinds of factor that a product has. They alone decide its form, its technique and its own tricks.</summary>
[Flags]
internal enum FactorKinds : byte
{
    None = 0,
    Sum = 1,

    /// <summary>A sum that multiplies, and is past the times tables.</summary>
    LongSum = 2,

    /// <summary>These two lie two bits above the kinds that they count.</summary>
    SecondSum = 4,
    SecondLongSum = 8,
    MultiplyingSum = 16,
    Divisor = 32,
    LargeDivisor = 64,
}

/// <summary>Says what follows from a product's factors, as <see cref="OpenChain{T}"/> and <see cref="TrickFinder{T}"/> do, but by a table.</summary>
internal static class FactorTable
{
    private const int Combinations = 2 * (int)FactorKinds.LargeDivisor;

    private static readonly (Traits Traits, Form Form)[] Outcomes =
    [
        .. Enumerable.Range(0, Combinations).Select(kinds => WorkOut((FactorKinds)kinds)),
    ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FactorKinds With(this FactorKinds sofar, FactorKinds next) =>
        sofar | next | (FactorKinds)((int)(sofar & next & (FactorKinds.Sum | FactorKinds.LongSum)) << 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly (Traits Traits, Form Form) OutcomeOf(FactorKinds kinds) => ref Outcomes[(int)kinds];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FactorKinds AsMultiplier(bool isSum, int value)
    {
        if (!isSum)
            return FactorKinds.None;

        return FactorKinds.Sum
            | FactorKinds.MultiplyingSum
            | (value > TrickFinder<int>.LargestTimesTable ? FactorKinds.LongSum : FactorKinds.None);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FactorKinds AsDivisor(bool isSum, int value)
    {
        if (isSum)
            return FactorKinds.Divisor | FactorKinds.Sum;

        return FactorKinds.Divisor | (value > TileSet.LargestSmall ? FactorKinds.LargeDivisor : FactorKinds.None);
    }

    private static (Traits, Form) WorkOut(FactorKinds kinds)
    {
        Traits If(FactorKinds kind, Tricks trick) => kinds.HasFlag(kind) ? (Traits)trick : Traits.None;

        Traits tricks =
            If(FactorKinds.Divisor, Tricks.Divide)
            | If(FactorKinds.LargeDivisor, Tricks.DivideByLarge)
            | If(FactorKinds.MultiplyingSum, Tricks.Split)
            | If(FactorKinds.SecondLongSum, Tricks.LongMultiply);
        if (kinds.HasFlag(FactorKinds.Divisor))
            return (tricks | Traits.Divide, Form.Quotient);
        if (kinds.HasFlag(FactorKinds.SecondSum))
            return (tricks | Traits.TwoFactors, Form.ProductWithSum);
        if (kinds.HasFlag(FactorKinds.Sum))
            return (tricks | Traits.AdjustMultiply, Form.ProductWithSum);

        return (tricks | Traits.MultiplyAdjust, Form.ProductOfTiles);
    }
}
