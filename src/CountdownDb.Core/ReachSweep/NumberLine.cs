using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>
/// A subset's values as a bitmap that is mirrored about zero, so that adding or subtracting one number y is two
/// shifted reads for all the values at once:
/// <code>
///   ... -v ...... 0 ...... v ...
///      [ from -y ...]               y - v and y + v
///                    [ from y ...]  v - y
/// </code>
/// </summary>
internal sealed unsafe class NumberLine<T, TKernel>
    where T : unmanaged, IBinaryInteger<T>
    where TKernel : IKernel<T>
{
    private readonly int _windowWords;
    private readonly int _negativeWords;

    /// <param name="reach">The largest number that will be added or subtracted.</param>
    /// <param name="highestDivisor">The largest number that the values will be divided by.</param>
    public NumberLine(Arena arena, Window window, int reach, int highestDivisor = 1)
    {
        _windowWords = window.Words;
        _negativeWords = (reach / 64) + 1;
        Words = Math.Max(_windowWords + _negativeWords, _windowWords * highestDivisor);
        Positive = arena.TakeZeroed<ulong>(_negativeWords + Words + 2) + _negativeWords;
    }

    /// <summary>The bitmap of the values from 0. Fill it, then call <see cref="Mirror"/>.</summary>
    public ulong* Positive { get; }

    public int Words { get; }

    public void Clear() => new Span<ulong>(Positive, Words).Clear();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Mirror()
    {
        for (nint word = 0; word < _negativeWords; word++)
            Positive[-1 - word] = Reverse((Positive[word] >> 1) | (Positive[word + 1] << 63));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddAndSubtract(nint number, ulong* window) => TKernel.OrShiftedBothWays(window, _windowWords, Positive, number);

    /// <summary>Marks each value times a factor of 2 or more.</summary>
    public void Multiply(int factor, ulong* window) => Multiples.Mark(Positive, factor, window, _windowWords);

    /// <summary>Marks each value that is a multiple of a divisor, divided by it.</summary>
    public void DivideBy(int divisor, ulong* window) => Multiples.MarkQuotients(Positive, divisor, window, _windowWords);

    /// <summary>Marks the quotient of each division whose divisor is on the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Divide(ReadOnlySpan<Division> divisions, ulong* window)
    {
        ulong* line = Positive;
        foreach ((int divisor, int quotient) in divisions)
            window[quotient >> 6] |= (line[divisor >> 6] >> divisor & 1) << quotient;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Reverse(ulong bits)
    {
        bits = ((bits >> 1) & 0x5555_5555_5555_5555) | ((bits & 0x5555_5555_5555_5555) << 1);
        bits = ((bits >> 2) & 0x3333_3333_3333_3333) | ((bits & 0x3333_3333_3333_3333) << 2);
        bits = ((bits >> 4) & 0x0F0F_0F0F_0F0F_0F0F) | ((bits & 0x0F0F_0F0F_0F0F_0F0F) << 4);
        return BinaryPrimitives.ReverseEndianness(bits);
    }
}
