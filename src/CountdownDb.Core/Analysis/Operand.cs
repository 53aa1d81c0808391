using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.Analysis;

/// <summary>A term and its value, in a list that is kept in order of value.</summary>
internal readonly record struct Operand<T>(T Value, int Term)
    where T : unmanaged, IBinaryInteger<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstAtLeast(Operand<T>[] operands, T value)
    {
        int first = 0;
        int end = operands.Length;
        while (first < end)
        {
            int middle = (first + end) >> 1;
            (first, end) = operands[middle].Value < value ? (middle + 1, end) : (first, middle);
        }

        return first;
    }

    /// <summary>A stable radix sort, so that equal values keep the order in which they were generated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Operand<T>[] Ascending(Span<Operand<T>> operands)
    {
        const int DigitBits = 6,
            Mask = (1 << DigitBits) - 1;
        T all = T.Zero;
        foreach (Operand<T> operand in operands)
            all |= operand.Value;
        Operand<T>[] sorted = operands.ToArray();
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

        return sorted;
    }
}
