using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace CountdownDb.ReachSweep.Vectors;

/// <summary>Eight lanes, packed by a permutation from a table.</summary>
internal readonly unsafe struct Avx2Lanes(Vector256<uint> lanes) : ILanes<Avx2Lanes>
{
    private readonly Vector256<uint> _lanes = lanes;

    public static int Count => Vector256<uint>.Count;

    public static Avx2Lanes operator +(Avx2Lanes left, Avx2Lanes right) => new(left._lanes + right._lanes);

    public static Avx2Lanes operator -(Avx2Lanes left, Avx2Lanes right) => new(left._lanes - right._lanes);

    public static Avx2Lanes operator *(Avx2Lanes left, Avx2Lanes right) => new(left._lanes * right._lanes);

    public static Avx2Lanes operator |(Avx2Lanes left, Avx2Lanes right) => new(left._lanes | right._lanes);

    public static Avx2Lanes operator <<(Avx2Lanes lanes, Avx2Lanes bits) => new(Avx2.ShiftLeftLogicalVariable(lanes._lanes, bits._lanes));

    public static Avx2Lanes operator >>(Avx2Lanes lanes, Avx2Lanes bits) => new(Avx2.ShiftRightLogicalVariable(lanes._lanes, bits._lanes));

    public static Avx2Lanes Of(uint value) => new(Vector256.Create(value));

    public static Avx2Lanes Load(uint* source) => new(Vector256.Load(source));

    public static void Store(Avx2Lanes lanes, uint* destination) => lanes._lanes.Store(destination);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes Distance(Avx2Lanes left, Avx2Lanes right) =>
        new(Vector256.Max(left._lanes, right._lanes) - Vector256.Min(left._lanes, right._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes RotateRight(Avx2Lanes lanes, Avx2Lanes bits) =>
        new(
            Avx2.ShiftRightLogicalVariable(lanes._lanes, bits._lanes)
                | Avx2.ShiftLeftLogicalVariable(lanes._lanes, Vector256.Create(32u) - bits._lanes)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes ToFloats(Avx2Lanes lanes) => new(Vector256.ConvertToSingle(lanes._lanes.AsInt32()).AsUInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes Reciprocals(Avx2Lanes floats) => new((Vector256<float>.One / floats._lanes.AsSingle()).AsUInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes RoundedProducts(Avx2Lanes floats, Avx2Lanes otherFloats) =>
        new(
            Vector256
                .ConvertToInt32Native(
                    Vector256.MultiplyAddEstimate(floats._lanes.AsSingle(), otherFloats._lanes.AsSingle(), Vector256.Create(0.5f))
                )
                .AsUInt32()
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx2Lanes WhereEqual(Avx2Lanes lanes, Avx2Lanes left, Avx2Lanes right) =>
        new(Vector256.ConditionalSelect(Vector256.Equals(left._lanes, right._lanes), lanes._lanes, Vector256<uint>.Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint* AppendWhereBelow(Avx2Lanes lanes, Avx2Lanes keys, Avx2Lanes bound, uint* end)
    {
        uint chosen = Vector256.LessThan(keys._lanes, bound._lanes).ExtractMostSignificantBits();
        Avx2.PermuteVar8x32(lanes._lanes, Vector256.Load((uint*)PackingTables.EightLanes + (chosen * 8))).Store(end);
        return end + BitOperations.PopCount(chosen);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong TakeMarks(byte* marks)
    {
        ulong bits = 0;
        for (int at = 0; at < 64; at += Vector256<byte>.Count)
        {
            bits |= (ulong)Vector256.Load(marks + at).ExtractMostSignificantBits() << at;
            Vector256<byte>.Zero.Store(marks + at);
        }

        return bits;
    }
}
