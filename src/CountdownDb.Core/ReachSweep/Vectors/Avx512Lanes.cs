using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace CountdownDb.ReachSweep.Vectors;

/// <summary>Sixteen lanes, with an instruction that packs the chosen ones.</summary>
internal readonly unsafe struct Avx512Lanes(Vector512<uint> lanes) : ILanes<Avx512Lanes>
{
    private readonly Vector512<uint> _lanes = lanes;

    public static int Count => Vector512<uint>.Count;

    public static Avx512Lanes operator +(Avx512Lanes left, Avx512Lanes right) => new(left._lanes + right._lanes);

    public static Avx512Lanes operator -(Avx512Lanes left, Avx512Lanes right) => new(left._lanes - right._lanes);

    public static Avx512Lanes operator *(Avx512Lanes left, Avx512Lanes right) => new(left._lanes * right._lanes);

    public static Avx512Lanes operator |(Avx512Lanes left, Avx512Lanes right) => new(left._lanes | right._lanes);

    public static Avx512Lanes operator <<(Avx512Lanes lanes, Avx512Lanes bits) =>
        new(Avx512F.ShiftLeftLogicalVariable(lanes._lanes, bits._lanes));

    public static Avx512Lanes operator >>(Avx512Lanes lanes, Avx512Lanes bits) =>
        new(Avx512F.ShiftRightLogicalVariable(lanes._lanes, bits._lanes));

    public static Avx512Lanes Of(uint value) => new(Vector512.Create(value));

    public static Avx512Lanes Load(uint* source) => new(Vector512.Load(source));

    public static void Store(Avx512Lanes lanes, uint* destination) => lanes._lanes.Store(destination);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes Distance(Avx512Lanes left, Avx512Lanes right) =>
        new(Vector512.Max(left._lanes, right._lanes) - Vector512.Min(left._lanes, right._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes RotateRight(Avx512Lanes lanes, Avx512Lanes bits) =>
        new(Avx512F.RotateRightVariable(lanes._lanes, bits._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes ToFloats(Avx512Lanes lanes) => new(Vector512.ConvertToSingle(lanes._lanes.AsInt32()).AsUInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes Reciprocals(Avx512Lanes floats) => new((Vector512<float>.One / floats._lanes.AsSingle()).AsUInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes RoundedProducts(Avx512Lanes floats, Avx512Lanes otherFloats) =>
        new(
            Vector512
                .ConvertToInt32Native(
                    Vector512.MultiplyAddEstimate(floats._lanes.AsSingle(), otherFloats._lanes.AsSingle(), Vector512.Create(0.5f))
                )
                .AsUInt32()
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Avx512Lanes WhereEqual(Avx512Lanes lanes, Avx512Lanes left, Avx512Lanes right) =>
        new(Vector512.ConditionalSelect(Vector512.Equals(left._lanes, right._lanes), lanes._lanes, Vector512<uint>.Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint* AppendWhereBelow(Avx512Lanes lanes, Avx512Lanes keys, Avx512Lanes bound, uint* end)
    {
        // Packing in a register and storing it whole is many times faster on AMD than a packing store.
        Vector512<uint> chosen = Vector512.LessThan(keys._lanes, bound._lanes);
        Avx512F.Compress(Vector512<uint>.Zero, chosen, lanes._lanes).Store(end);
        return end + BitOperations.PopCount(chosen.ExtractMostSignificantBits());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong TakeMarks(byte* marks)
    {
        ulong bits = Vector512.Load(marks).ExtractMostSignificantBits();
        Vector512<byte>.Zero.Store(marks);
        return bits;
    }
}
