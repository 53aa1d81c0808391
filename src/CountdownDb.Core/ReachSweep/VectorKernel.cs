using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.ReachSweep.Vectors;

namespace CountdownDb.ReachSweep;

/// <summary>The inner loops for numbers below 2^31. Nothing branches on a value: results are packed by mask.</summary>
internal readonly unsafe struct VectorKernel<TLanes> : IKernel<uint>
    where TLanes : struct, ILanes<TLanes>
{
    // The largest 32-bit prime: only 1 divides it, and it is over 2^31 away from every value.
    public static uint Padding => 0xFFFF_FFFB;

    public static uint HighestLimit => 0x7FFF_FFF0;

    // Below this, the two roundings in a float quotient or product add up to less than a half.
    public static uint SmallNumbers => 1 << 21;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint* Between(ValueList<uint> values, uint floor, uint limit, uint* end)
    {
        TLanes floors = TLanes.Of(floor),
            span = TLanes.Of(limit - floor);
        for (uint* next = values.Items, last = values.End; next < last; next += TLanes.Count)
        {
            TLanes lanes = TLanes.Load(next);
            end = TLanes.AppendWhereBelow(lanes, lanes - floors, span, end);
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint* Sums(ValueList<uint> values, uint addend, uint limit, uint* end)
    {
        TLanes addends = TLanes.Of(addend),
            room = TLanes.Of(limit - addend);
        for (uint* next = values.Items, last = values.End; next < last; next += TLanes.Count)
        {
            TLanes lanes = TLanes.Load(next);
            end = TLanes.AppendWhereBelow(lanes + addends, lanes, room, end);
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint* Differences(ValueList<uint> values, uint other, uint floor, uint limit, uint* end)
    {
        TLanes others = TLanes.Of(other),
            floors = TLanes.Of(floor),
            span = TLanes.Of(limit - floor);
        for (uint* next = values.Items, last = values.End; next < last; next += TLanes.Count)
        {
            TLanes differences = TLanes.Distance(TLanes.Load(next), others);
            end = TLanes.AppendWhereBelow(differences, differences - floors, span, end);
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint* Products(ValueList<uint> values, uint factor, uint limit, uint* end)
    {
        TLanes factors = TLanes.Of(factor),
            room = TLanes.Of(((limit - 1) / factor) + 1);
        for (uint* next = values.Items, last = values.End; next < last; next += TLanes.Count)
        {
            TLanes lanes = TLanes.Load(next);
            end = TLanes.AppendWhereBelow(lanes * factors, lanes, room, end);
        }

        return end;
    }

    // Multiplying by the inverse of the divisor's odd subset and rotating out its twos maps each multiple to
    // its quotient, and every other number to something above 2^32 / divisor.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint* Quotients(ValueList<uint> dividends, uint divisor, uint floor, uint limit, uint* end)
    {
        if ((ulong)limit * divisor > HighestLimit)
            limit = Math.Max(floor, Math.Min(limit, (HighestLimit / divisor) + 1));
        int twos = BitOperations.TrailingZeroCount(divisor);
        TLanes inverse = TLanes.Of(Inverse(divisor >> twos)),
            rotation = TLanes.Of((uint)twos);
        TLanes floors = TLanes.Of(floor),
            span = TLanes.Of(limit - floor);
        for (uint* next = dividends.Items, last = dividends.End; next < last; next += TLanes.Count)
        {
            TLanes quotients = TLanes.RotateRight(TLanes.Load(next) * inverse, rotation);
            end = TLanes.AppendWhereBelow(quotients, quotients - floors, span, end);
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint* QuotientsOf(uint dividend, ValueList<uint> divisors, uint floor, uint limit, uint* end)
    {
        if (dividend >= SmallNumbers)
            return ScalarKernel<uint>.QuotientsOf(dividend, divisors, floor, limit, end);
        TLanes dividends = TLanes.Of(dividend),
            floors = TLanes.Of(floor),
            span = TLanes.Of(limit - floor);
        for (uint* next = divisors.Items, last = divisors.End; next < last; next += TLanes.Count)
        {
            TLanes lanes = TLanes.Load(next);
            TLanes quotients = ExactQuotients(dividends, lanes, TLanes.Reciprocals(TLanes.ToFloats(lanes)));
            end = TLanes.AppendWhereBelow(quotients, quotients - floors, span, end);
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint* JoinBySums(ValueList<uint> values, ValueList<uint> addends, uint floor, uint limit, uint* end)
    {
        TLanes floors = TLanes.Of(floor),
            span = TLanes.Of(limit - floor),
            topBit = TLanes.Of(31);
        for (uint* next = values.Items, last = values.End; next < last; next += TLanes.Count)
        {
            // The padding's top bit stays in a sum's key, where the sum alone would wrap round.
            TLanes lanes = TLanes.Load(next),
                padding = lanes >> topBit << topBit;
            for (uint* addend = addends.Items, lastAddend = addends.End; addend < lastAddend; addend++)
            {
                TLanes others = TLanes.Of(*addend),
                    sums = lanes + others,
                    differences = TLanes.Distance(lanes, others);
                end = TLanes.AppendWhereBelow(sums, (sums - floors) | padding, span, end);
                end = TLanes.AppendWhereBelow(differences, differences - floors, span, end);
            }
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint* JoinByProducts(ValueList<uint> values, ValueList<uint> factors, uint limit, uint* end)
    {
        TLanes limits = TLanes.Of(limit);
        for (uint* next = values.Items, last = values.End; next < last; next += TLanes.Count)
        {
            TLanes floats = TLanes.ToFloats(TLanes.Load(next));
            ulong least = *next;
            for (uint* factor = factors.Items, lastFactor = factors.End; factor < lastFactor && *factor * least < limit; factor++)
            {
                TLanes products = TLanes.RoundedProducts(floats, TLanes.ToFloats(TLanes.Of(*factor)));
                end = TLanes.AppendWhereBelow(products, products, limits, end);
            }
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint* JoinByQuotients(ValueList<uint> dividends, ValueList<uint> divisors, uint floor, uint limit, uint* end)
    {
        TLanes floors = TLanes.Of(floor),
            span = TLanes.Of(limit - floor);
        for (uint* next = divisors.Items, last = divisors.End; next < last; next += TLanes.Count)
        {
            TLanes lanes = TLanes.Load(next),
                reciprocals = TLanes.Reciprocals(TLanes.ToFloats(lanes));
            ulong least = (ulong)*next * floor;
            for (uint* dividend = dividends.End - 1, first = dividends.Items; dividend >= first && *dividend >= least; dividend--)
            {
                TLanes quotients = ExactQuotients(TLanes.Of(*dividend), lanes, reciprocals);
                end = TLanes.AppendWhereBelow(quotients, quotients - floors, span, end);
            }
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void OrShiftedBothWays(ulong* window, int words, ulong* source, nint bits)
    {
        byte* before = (byte*)source + (-bits >> 3),
            after = (byte*)source + (bits >> 3);
        TLanes downBefore = TLanes.Of((uint)-bits & 7),
            downAfter = TLanes.Of((uint)bits & 7),
            upBefore = TLanes.Of(8) - downBefore,
            upAfter = TLanes.Of(8) - downAfter;
        for (nint at = 0; at < words * 8; at += TLanes.Count * 4)
        {
            uint* to = (uint*)((byte*)window + at);
            TLanes.Store(TLanes.Load(to) | Shifted(before + at, downBefore, upBefore) | Shifted(after + at, downAfter, upAfter), to);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Or(ulong* window, int words, ulong* source)
    {
        for (nint at = 0; at < words * 2; at += TLanes.Count)
            TLanes.Store(TLanes.Load((uint*)window + at) | TLanes.Load((uint*)source + at), (uint*)window + at);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void TakeMarks(ulong* window, int words, byte* marks)
    {
        for (nint word = 0; word < words; word++)
            window[word] |= TLanes.TakeMarks(marks + (word * 64));
    }

    /// <summary>The second read starts a byte later and moves up, so the two overlap and no shift is by 32.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Shifted(byte* from, TLanes down, TLanes up) =>
        (TLanes.Load((uint*)from) >> down) | (TLanes.Load((uint*)(from + 1)) << up);

    /// <summary>The quotients that are whole, and 0 for the others. Multiplying back proves each one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes ExactQuotients(TLanes dividends, TLanes divisors, TLanes reciprocals)
    {
        TLanes quotients = TLanes.RoundedProducts(TLanes.ToFloats(dividends), reciprocals);
        return TLanes.WhereEqual(quotients, quotients * divisors, dividends);
    }

    /// <summary>The inverse mod 2^32 by Newton's method: the seed is right to 5 bits, and each step doubles that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Inverse(uint odd)
    {
        uint inverse = (3 * odd) ^ 2;
        inverse *= 2 - (odd * inverse);
        inverse *= 2 - (odd * inverse);
        return inverse * (2 - (odd * inverse));
    }
}
