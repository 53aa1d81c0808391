using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace CountdownDb.EveryTarget;

/// <summary>Vector operations on a column that has been unpacked to 32 or 64 bits for each number.</summary>
internal static class Unpacked
{
    /// <summary>Fills the span with the first values, converted to a type of another width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Convert<TFrom, T>(ReadOnlySpan<TFrom> values, Span<T> numbers)
        where TFrom : unmanaged, IBinaryInteger<TFrom>
        where T : unmanaged, IBinaryInteger<T>
    {
        values = values[..numbers.Length];
        if (Unsafe.SizeOf<TFrom>() == Unsafe.SizeOf<T>())
        {
            MemoryMarshal.Cast<TFrom, T>(values).CopyTo(numbers);
            return;
        }

        bool isUsual = Avx2.IsSupported && typeof(T) == typeof(int) && (typeof(TFrom) == typeof(byte) || typeof(TFrom) == typeof(ushort));
        Span<Vector256<int>> eights = isUsual ? MemoryMarshal.Cast<T, Vector256<int>>(numbers) : [];
        ReadOnlySpan<ulong> bytes = MemoryMarshal.Cast<TFrom, ulong>(values);
        ReadOnlySpan<Vector128<ushort>> pairs = MemoryMarshal.Cast<TFrom, Vector128<ushort>>(values);
        for (int at = 0; at < eights.Length; at++)
            eights[at] =
                typeof(TFrom) == typeof(byte)
                    ? Avx2.ConvertToVector256Int32(Vector128.CreateScalarUnsafe(bytes[at]).AsByte())
                    : Avx2.ConvertToVector256Int32(pairs[at]);

        for (int index = eights.Length * Vector256<int>.Count; index < values.Length; index++)
            numbers[index] = T.CreateTruncating(values[index]);
    }

    /// <summary>Views the numbers as whole vectors, and leaves out the few that fill none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<T>> Vectors<T>(Span<T> numbers)
        where T : unmanaged => MemoryMarshal.Cast<T, Vector<T>>(numbers);

    /// <summary>Returns the last few numbers, which fill no whole vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Rest<T>(Span<T> numbers) => numbers[^(numbers.Length % Vector<T>.Count)..];

    /// <summary>Fills the span with consecutive numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void CountFrom(int first, Span<int> numbers)
    {
        Vector<int> next = Vector<int>.Indices + new Vector<int>(first);
        foreach (ref Vector<int> vector in Vectors(numbers))
        {
            vector = next;
            next += new Vector<int>(Vector<int>.Count);
        }

        for (int index = numbers.Length - Rest(numbers).Length; index < numbers.Length; index++)
            numbers[index] = first + index;
    }

    /// <summary>Returns a bit for each of up to 64 numbers that equals either of two values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Either<T>(ReadOnlySpan<T> numbers, T one, T other)
        where T : unmanaged, IBinaryInteger<T>
    {
        ulong either = 0;
        ReadOnlySpan<Vector256<T>> vectors = Vector256.IsHardwareAccelerated ? MemoryMarshal.Cast<T, Vector256<T>>(numbers) : [];
        Vector256<T> ones = Vector256.Create(one);
        Vector256<T> others = Vector256.Create(other);
        for (int at = 0; at < vectors.Length; at++)
            either |=
                (ulong)(Vector256.Equals(vectors[at], ones) | Vector256.Equals(vectors[at], others)).ExtractMostSignificantBits()
                << (at * Vector256<T>.Count);

        for (int index = vectors.Length * Vector256<T>.Count; index < numbers.Length; index++)
            either |= (numbers[index] == one || numbers[index] == other ? 1UL : 0) << index;
        return either;
    }
}
