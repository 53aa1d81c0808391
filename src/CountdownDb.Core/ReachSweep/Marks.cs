using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>
/// Puts lists of values into bitmaps.
/// <code>
///   values    5 2 5
///   bytes     00 00 FF 00 00 FF 00 00    one store for each value
///   bits       0  0  1  0  0  1  0  0    the top bit of each byte, 64 at a time
/// </code>
/// </summary>
internal sealed unsafe class Marks<T, TKernel>(Arena arena, int words)
    where T : unmanaged, IBinaryInteger<T>
    where TKernel : IKernel<T>
{
    private readonly byte* _bytes = arena.TakeZeroed<byte>((nint)words * 64);

    public int Words => words;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetBit(ulong* bitmap, nint bit) => bitmap[bit >> 6] |= 1UL << (int)bit;

    /// <summary>Notes values as a byte each. Unlike setting a bit, that never waits for the value before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(T* values, T* end)
    {
        byte* bytes = _bytes;
        for (; values + 4 <= end; values += 4)
        {
            bytes[nint.CreateTruncating(values[0])] = 255;
            bytes[nint.CreateTruncating(values[1])] = 255;
            bytes[nint.CreateTruncating(values[2])] = 255;
            bytes[nint.CreateTruncating(values[3])] = 255;
        }

        for (; values < end; values++)
            bytes[nint.CreateTruncating(*values)] = 255;
    }

    /// <summary>ORs all that was noted into a bitmap, and forgets it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(ulong* bitmap) => TKernel.TakeMarks(bitmap, words, _bytes);

    /// <summary>Appends what was noted in the first words, ascending, and forgets it. Returns the new end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T* TakeAscending(int firstWords, T* end)
    {
        for (nint word = 0; word < firstWords; word++)
        {
            ulong taken = 0;
            TKernel.TakeMarks(&taken, 1, _bytes + (word * 64));
            end = AppendBits(taken, word, end);
        }

        return end;
    }

    /// <summary>Appends the values that one word of a bitmap stands for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T* AppendBits(ulong bits, nint word, T* end)
    {
        for (; bits != 0; bits &= bits - 1)
            *end++ = T.CreateTruncating((word * 64) + BitOperations.TrailingZeroCount(bits));
        return end;
    }

    /// <summary>Sets the bits of these values, by way of the bytes if there are enough to repay the pass over them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(ulong* bitmap, T* values, T* end)
    {
        if (end - values > 2 * words)
        {
            Note(values, end);
            MoveTo(bitmap);
            return;
        }

        for (; values < end; values++)
            SetBit(bitmap, nint.CreateTruncating(*values));
    }
}
