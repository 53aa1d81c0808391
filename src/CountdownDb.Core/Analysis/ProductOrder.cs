using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.Analysis;

/// <summary>
/// Finds the order of a product chain that keeps its numbers lowest: 103 × 75 × 6 ÷ 50 need never pass 927.
/// A divisor is written as a negative factor. Sums need no search, since cancelling first never passes the total.
/// </summary>
internal static class ProductOrder
{
    /// <summary>
    /// Returns the lowest peak that any order of working has. The search stops at the first order whose peak is <paramref
    /// name="lowEnough"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public static T LeastPeak<T>(ReadOnlySpan<T> factors, T lowEnough)
        where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
    {
        if (factors.Length <= 2)
            return lowEnough;

        T best = T.MaxValue;
        Span<T> rest = stackalloc T[factors.Length - 1];
        for (int second = 1; second < factors.Length; second++)
        {
            for (int first = 0; first < second; first++)
            {
                T merged = Merge(factors[first], factors[second]);
                if (merged == T.Zero || T.Abs(merged) >= best)
                    continue;
                for (int index = 0; index < rest.Length; index++)
                    rest[index] = factors[index < second ? index : index + 1];
                rest[first] = merged;
                best = T.Min(best, LeastPeak<T>(rest, T.Max(lowEnough, T.Abs(merged))));
                if (best <= lowEnough)
                    return best;
            }
        }

        return best;
    }

    /// <summary>
    /// A product that comes to 1 ends by dividing two equal numbers, which works either way up. It is upright, and
    /// counts, if that division can have at least as many tiles above the line as below.
    /// </summary>
    public static bool IsUpright<T>(ReadOnlySpan<T> factors, ReadOnlySpan<int> tileCounts)
        where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>
    {
        for (int above = 1; above < (1 << factors.Length) - 1; above++)
        {
            T multiplied = T.One;
            T divided = T.One;
            int surplus = 0;
            for (int index = 0; index < factors.Length; index++)
            {
                bool isAbove = (above >> index & 1) != 0;
                surplus += isAbove ? tileCounts[index] : -tileCounts[index];
                if (isAbove && T.IsNegative(factors[index]))
                    divided *= -factors[index];
                else if (isAbove)
                    multiplied *= factors[index];
            }

            if (surplus >= 0 && multiplied % divided == T.Zero)
                return true;
        }

        return false;
    }

    /// <summary>Multiplies or divides two factors into one. Returns 0 if that would give a fraction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Merge<T>(T one, T other)
        where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>
    {
        if (T.IsNegative(one) == T.IsNegative(other))
            return T.Abs(one) * other;
        T multiplied = T.Max(one, other);
        T divisor = -T.Min(one, other);
        (T quotient, T remainder) = T.DivRem(T.Max(multiplied, divisor), T.Min(multiplied, divisor));
        if (remainder != T.Zero)
            return T.Zero;

        return multiplied >= divisor ? quotient : -quotient;
    }
}
