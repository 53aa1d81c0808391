using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace CountdownDb.ReachSweep;

/// <summary>
/// Multiplies every value in a bitmap by one factor, which spreads its bits out. Dividing gathers them again.
/// <code>
///   values     0 1 1 0 1 ...                   1, 2, 4
///   times 3    0 . . 1 . . 1 . . 0 . . 1 ...   3, 6, 12
/// </code>
/// </summary>
internal static unsafe class Multiples
{
    private const int WordBits = 64;

    // For each factor below 64: a word with a bit at each of its multiples.
    private static readonly ulong[] Places = AllPlaces();

    /// <summary>ORs into a window the products that fit it. The factor is 2 or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Mark(ulong* values, int factor, ulong* window, int words)
    {
        if (Bmi2.X64.IsSupported && factor < WordBits)
        {
            Deposit((byte*)values, factor, window, words);
            return;
        }

        int largest = ((words * WordBits) - 1) / factor;
        for (int word = 0; word <= largest >> 6; word++)
        {
            ulong bits = values[word] & (word < largest >> 6 ? ulong.MaxValue : ulong.MaxValue >> ~largest);
            for (; bits != 0; bits &= bits - 1)
            {
                int product = ((word * WordBits) + BitOperations.TrailingZeroCount(bits)) * factor;
                window[product >> 6] |= 1UL << product;
            }
        }
    }

    /// <summary>The highest divisor for which <see cref="MarkQuotients"/> beats trying each value.</summary>
    public static int HighestDivisor => Bmi2.X64.IsSupported ? 10 : 1;

    /// <summary>ORs into a window the whole quotients. The values' bitmap must be as long as the window times the divisor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void MarkQuotients(ulong* values, int divisor, ulong* window, int words)
    {
        // Each word of quotients comes from as many words as the divisor, and always from the same places in them.
        for (int source = 0, quotient = 0; source < divisor; source++)
        {
            ulong multiples = Places[divisor] << ((quotient * divisor) - (source * WordBits));
            ulong* dividends = values + source;
            for (nint word = 0; word < words; word++, dividends += divisor)
                window[word] |= Bmi2.X64.ParallelBitExtract(*dividends, multiples) << quotient;
            quotient += BitOperations.PopCount(multiples);
        }
    }

    /// <summary>One instruction spreads the bits for a whole word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Deposit(byte* values, int factor, ulong* window, int words)
    {
        ulong multiples = Places[factor];
        nuint value = 0;
        for (nint word = 0, firstMultiple = 0, perWord = WordBits / factor, lag = WordBits % factor; word < words; word++)
        {
            window[word] |= Bmi2.X64.ParallelBitDeposit(
                *(ulong*)(values + (value >> 3)) >> (int)(value & 7),
                multiples << (int)firstMultiple
            );
            firstMultiple -= lag;
            nint hadExtra = firstMultiple >> 63;
            firstMultiple += factor & hadExtra;
            value += (nuint)(perWord - hadExtra);
        }
    }

    private static ulong[] AllPlaces()
    {
        ulong[] places = new ulong[WordBits];
        for (int factor = 1; factor < WordBits; factor++)
        {
            for (int multiple = 0; multiple < WordBits; multiple += factor)
                places[factor] |= 1UL << multiple;
        }

        return places;
    }
}
