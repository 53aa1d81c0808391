using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>Sorts without comparing, since comparisons on these values are what a processor cannot predict.</summary>
internal static unsafe class RadixSort
{
    private const int ShortList = 24;
    private const int WidestDigit = 11;

    /// <summary>Sorts values below a limit, and returns whichever of the two buffers they end in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public static T* Sort<T>(T* values, T* spare, nint count, T limit)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (count <= ShortList)
            return InsertionSort(values, count);

        int bits = int.CreateTruncating(T.Log2(limit)) + 1;
        int widest = Math.Clamp(BitOperations.Log2((uint)count) - 1, 5, WidestDigit);
        int passes = (bits + widest - 1) / widest,
            digitBits = (bits + passes - 1) / passes;
        nint mask = (1 << digitBits) - 1;
        int* starts = stackalloc int[1 << WidestDigit];
        for (int shift = 0; shift < bits; shift += digitBits)
        {
            new Span<int>(starts, (int)mask + 1).Clear();
            for (nint at = 0; at < count; at++)
                starts[nint.CreateTruncating(values[at] >> shift) & mask]++;
            for (int digit = 0, start = 0; digit <= mask; digit++)
                (starts[digit], start) = (start, start + starts[digit]);
            for (nint at = 0; at < count; at++)
                spare[starts[nint.CreateTruncating(values[at] >> shift) & mask]++] = values[at];
            T* sorted = spare;
            spare = values;
            values = sorted;
        }

        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T* InsertionSort<T>(T* values, nint count)
        where T : unmanaged, IBinaryInteger<T>
    {
        for (nint next = 1; next < count; next++)
        {
            T value = values[next];
            nint at = next;
            for (; at > 0 && values[at - 1] > value; at--)
                values[at] = values[at - 1];
            values[at] = value;
        }

        return values;
    }
}
