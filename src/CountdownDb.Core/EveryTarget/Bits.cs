using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.EveryTarget;

/// <summary>
/// Bitmaps held as words.
/// <code>
///   word 0          word 1
///   [0 1 2 ... 63]  [64 65 ... 127]    bit n is bit n % 64 of word n / 64
/// </code>
/// </summary>
internal static class Bits
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(ReadOnlySpan<ulong> bits, int bit) => (bits[bit >> 6] >> bit & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(Span<ulong> bits, int bit) => bits[bit >> 6] |= 1UL << bit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clear(Span<ulong> bits, int bit) => bits[bit >> 6] &= ~(1UL << bit);

    /// <summary>How many words a bitmap needs to hold so many bits.</summary>
    public static int WordsFor(int bitCount) => (bitCount + 63) / 64;

    /// <summary>A bitmap of so many bits, all of them set.</summary>
    public static ulong[] AllSet(int bitCount) => Run(WordsFor(bitCount), 0, bitCount - 1);

    /// <summary>A bitmap of so many words, with the bits from first to last set.</summary>
    public static ulong[] Run(int words, int first, int last)
    {
        ulong[] bits = new ulong[words];
        if (first <= last)
        {
            bits.AsSpan((first >> 6)..((last >> 6) + 1)).Fill(ulong.MaxValue);
            bits[first >> 6] &= ulong.MaxValue << first;
            bits[last >> 6] &= ulong.MaxValue >> (63 - (last & 63));
        }

        return bits;
    }

    /// <summary>Clears every bit before the first and after the last. Either may lie outside the bitmap.</summary>
    public static void KeepRun(Span<ulong> bits, long first, long last)
    {
        first = Math.Max(first, 0);
        last = Math.Min(last, (bits.Length * 64L) - 1);
        if (first > last)
        {
            bits.Clear();
            return;
        }

        int firstWord = (int)(first >> 6);
        int lastWord = (int)(last >> 6);
        bits[..firstWord].Clear();
        bits[(lastWord + 1)..].Clear();
        bits[firstWord] &= ulong.MaxValue << (int)(first & 63);
        bits[lastWord] &= ulong.MaxValue >> (63 - (int)(last & 63));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountShared(ReadOnlySpan<ulong> bits, ReadOnlySpan<ulong> others)
    {
        int count = 0;
        for (int word = 0; word < bits.Length; word++)
            count += BitOperations.PopCount(bits[word] & others[word]);
        return count;
    }

    public static void Or(Span<ulong> bits, ReadOnlySpan<ulong> others)
    {
        for (int word = 0; word < bits.Length; word++)
            bits[word] |= others[word];
    }

    public static void And(Span<ulong> bits, ReadOnlySpan<ulong> others)
    {
        for (int word = 0; word < bits.Length; word++)
            bits[word] &= others[word];
    }

    public static void AndNot(Span<ulong> bits, ReadOnlySpan<ulong> others)
    {
        for (int word = 0; word < bits.Length; word++)
            bits[word] &= ~others[word];
    }

    public static int Count(ReadOnlySpan<ulong> bits) => CountShared(bits, bits);

    public static bool Any(ReadOnlySpan<ulong> bits) => Next(bits, 0) >= 0;

    /// <summary>Returns the first set bit at or after a position, or -1 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next(ReadOnlySpan<ulong> bits, int from)
    {
        for (int word = from >> 6; word < bits.Length; word++, from = 0)
        {
            ulong rest = bits[word] & (ulong.MaxValue << from);
            if (rest != 0)
                return (word * 64) + BitOperations.TrailingZeroCount(rest);
        }

        return -1;
    }
}
