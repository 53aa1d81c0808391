using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CountdownDb.ReachSweep.Vectors;

/// <summary>Four lanes on any processor: NEON on Arm, SSE on x86, or plain code.</summary>
internal readonly unsafe struct PortableLanes(Vector128<uint> lanes) : ILanes<PortableLanes>
{
    private readonly Vector128<uint> _lanes = lanes;

    public static int Count => Vector128<uint>.Count;

    public static PortableLanes operator +(PortableLanes left, PortableLanes right) => new(left._lanes + right._lanes);

    public static PortableLanes operator -(PortableLanes left, PortableLanes right) => new(left._lanes - right._lanes);

    public static PortableLanes operator *(PortableLanes left, PortableLanes right) => new(left._lanes * right._lanes);

    public static PortableLanes operator |(PortableLanes left, PortableLanes right) => new(left._lanes | right._lanes);

    public static PortableLanes operator <<(PortableLanes lanes, PortableLanes bits) => new(lanes._lanes << (int)bits._lanes.ToScalar());

    public static PortableLanes operator >>(PortableLanes lanes, PortableLanes bits) => new(lanes._lanes >>> (int)bits._lanes.ToScalar());

    public static PortableLanes Of(uint value) => new(Vector128.Create(value));

    public static PortableLanes Load(uint* source) => new(Vector128.Load(source));

    public static void Store(PortableLanes lanes, uint* destination) => lanes._lanes.Store(destination);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes Distance(PortableLanes left, PortableLanes right) =>
        new(Vector128.Max(left._lanes, right._lanes) - Vector128.Min(left._lanes, right._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes RotateRight(PortableLanes lanes, PortableLanes bits) => (lanes >> bits) | (lanes << (Of(32) - bits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes ToFloats(PortableLanes lanes) => new(Vector128.ConvertToSingle(lanes._lanes.AsInt32()).AsUInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes Reciprocals(PortableLanes floats) => new((Vector128<float>.One / floats._lanes.AsSingle()).AsUInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes RoundedProducts(PortableLanes floats, PortableLanes otherFloats) =>
        new(
            Vector128
                .ConvertToInt32Native(
                    Vector128.MultiplyAddEstimate(floats._lanes.AsSingle(), otherFloats._lanes.AsSingle(), Vector128.Create(0.5f))
                )
                .AsUInt32()
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes WhereEqual(PortableLanes lanes, PortableLanes left, PortableLanes right) =>
        new(Vector128.ConditionalSelect(Vector128.Equals(left._lanes, right._lanes), lanes._lanes, Vector128<uint>.Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint* AppendWhereBelow(PortableLanes lanes, PortableLanes keys, PortableLanes bound, uint* end)
    {
        uint chosen = Vector128.LessThan(keys._lanes, bound._lanes).ExtractMostSignificantBits();
        Vector128.ShuffleNative(lanes._lanes.AsByte(), Vector128.Load(PackingTables.FourLanes + (chosen * 16))).AsUInt32().Store(end);
        return end + BitOperations.PopCount(chosen);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong TakeMarks(byte* marks)
    {
        ulong bits = 0;
        for (int at = 0; at < 64; at += Vector128<byte>.Count)
        {
            bits |= (ulong)Vector128.Load(marks + at).ExtractMostSignificantBits() << at;
            Vector128<byte>.Zero.Store(marks + at);
        }

        return bits;
    }
}
