using System.Runtime.CompilerServices;

namespace CountdownDb.Analysis;

/// <summary>Only arithmetic that IEEE 754 fixes, so that ratings are the same on every machine. Released ratings depend on each digit.</summary>
internal static class PortableMath
{
    /// <summary>Returns the base-2 logarithm to within 0.01, from the float's exponent and a parabola through its fraction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Doublings(float value)
    {
        // [ sign | exponent + 127: 8 bits | fraction: 23 bits ]
        int bits = BitConverter.SingleToInt32Bits(value);
        float fraction = (bits & 0x7F_FFFF) * (1f / (1 << 23));
        return (bits >> 23) - 127 + fraction + (0.346f * fraction * (1 - fraction));
    }

    /// <summary>Returns 2 to the power of minus a number, to within 0.3%.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Halved(float times)
    {
        float power = -float.MinNative(times, 120);
        float whole = MathF.Floor(power);
        float fraction = power - whole;
        return BitConverter.Int32BitsToSingle((float.ConvertToIntegerNative<int>(whole) + 127) << 23)
            * (1 + fraction - (0.34f * fraction * (1 - fraction)));
    }

    /// <summary>Returns a whole number that sorts as the float does. A negative float's bits run backward, so they are flipped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Ordered(float value)
    {
        int bits = BitConverter.SingleToInt32Bits(value);
        return (bits ^ ((bits >> 31) & int.MaxValue)) - (bits >> 31);
    }
}
