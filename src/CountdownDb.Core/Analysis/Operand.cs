using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.Analysis;

/// <summary>A term and its value, in a list that is kept in order of value.</summary>
internal readonly record struct Operand<T>(T Value, int Term)
    where T : unmanaged, IBinaryInteger<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstAtLeast(ReadOnlySpan<Operand<T>> operands, T value)
    {
        // This is a binary search. Arithmetic takes the place of its branch, which would be predicted wrongly half the time.
        int first = 0;
        for (int span = operands.Length; span > 0; span >>= 1)
            first += (span - (span >> 1)) & -(operands[first + (span >> 1)].Value < value ? 1 : 0);
        return first;
    }

    /// <summary>A stable radix sort, so that equal values keep the order in which they were generated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sort(Span<Operand<T>> operands, Span<Operand<T>> sorted)
    {
        const int DigitBits = 6;
        const int Mask = (1 << DigitBits) - 1;
        T all = T.Zero;
        foreach (Operand<T> operand in operands)
            all |= operand.Value;
        operands.CopyTo(sorted);
        Span<int> starts = stackalloc int[Mask + 1];
        for (int shift = 0; operands.Length > 1 && all >> shift != T.Zero; shift += DigitBits)
        {
            sorted.CopyTo(operands);
            starts.Clear();
            foreach (Operand<T> operand in operands)
                starts[int.CreateTruncating(operand.Value >> shift) & Mask]++;
            for (int digit = 0, start = 0; digit <= Mask; digit++)
                (starts[digit], start) = (start, start + starts[digit]);
            foreach (Operand<T> operand in operands)
                sorted[starts[int.CreateTruncating(operand.Value >> shift) & Mask]++] = operand;
        }
    }
}
