using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>The inner loops one number at a time, for any width of number.</summary>
internal readonly unsafe struct ScalarKernel<T> : IKernel<T>
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    public static T Padding => T.AllBitsSet;

    public static T HighestLimit => (T.AllBitsSet >> 2) + T.One + T.One;

    public static T* Between(ValueList<T> values, T floor, T limit, T* end) => Differences(values, T.Zero, floor, limit, end);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T* Sums(ValueList<T> values, T addend, T limit, T* end)
    {
        foreach (T value in values.Span)
            end = Append(value + addend, T.Zero, limit, end);
        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T* Differences(ValueList<T> values, T other, T floor, T limit, T* end)
    {
        foreach (T value in values.Span)
            end = Append(T.Max(value, other) - T.Min(value, other), floor, limit, end);
        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T* Products(ValueList<T> values, T factor, T limit, T* end)
    {
        T largest = (limit - T.One) / factor;
        foreach (T value in values.Span)
        {
            if (value <= largest)
                *end++ = value * factor;
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T* Quotients(ValueList<T> dividends, T divisor, T floor, T limit, T* end)
    {
        foreach (T dividend in dividends.Span)
            end = AppendQuotient(dividend, divisor, floor, limit, end);
        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T* QuotientsOf(T dividend, ValueList<T> divisors, T floor, T limit, T* end)
    {
        foreach (T divisor in divisors.Span)
            end = AppendQuotient(dividend, divisor, floor, limit, end);
        return end;
    }

    public static void OrShiftedBothWays(ulong* window, int words, ulong* source, nint bits)
    {
        static ulong WordAt(ulong* source, nint bit) => (source[bit >> 6] >> (int)bit) | (source[(bit >> 6) + 1] << 1 << ~(int)bit);

        for (int word = 0; word < words; word++)
            window[word] |= WordAt(source + word, -bits) | WordAt(source + word, bits);
    }

    public static void Or(ulong* window, int words, ulong* source)
    {
        for (int word = 0; word < words; word++)
            window[word] |= source[word];
    }

    public static void TakeMarks(ulong* window, int words, byte* marks)
    {
        // The multiplication gathers the low bit of each of eight bytes into the top byte.
        for (nint eight = 0; eight < (nint)words * 8; eight++)
        {
            ((byte*)window)[eight] |= (byte)((((ulong*)marks)[eight] & 0x0101_0101_0101_0101) * 0x0102_0408_1020_4080 >> 56);
            ((ulong*)marks)[eight] = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T* Append(T value, T floor, T limit, T* end)
    {
        *end = value;
        return end + (value - floor < limit - floor ? 1 : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T* AppendQuotient(T dividend, T divisor, T floor, T limit, T* end)
    {
        if (dividend < divisor)
            return end;
        T quotient = dividend / divisor;
        return quotient * divisor == dividend ? Append(quotient, floor, limit, end) : end;
    }
}
