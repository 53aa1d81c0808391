using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>
/// Up to four values, which one instruction searches. The unused lanes hold 0, which is never a value.
/// <code>
///   (75 + 3) × 8     [ 624   78    0    0 ]
///   moved up by 1    [   0  624   78    0 ]    which leaves room for the one value of another term, such as 9 × 5
/// </code>
/// </summary>
internal readonly record struct ValueLanes(Vector128<int> Lanes)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ValueLanes operator |(ValueLanes one, ValueLanes other) => new(one.Lanes | other.Lanes);

    /// <summary>Holds the first four of some values.</summary>
    public static ValueLanes Of(ReadOnlySpan<int> values)
    {
        Span<int> lanes = stackalloc int[Vector128<int>.Count];
        values[..Math.Min(values.Length, lanes.Length)].CopyTo(lanes);
        return new(Vector128.Create<int>(lanes));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ValueLanes MovedUp(int lanes) => new(Vector128.Shuffle(Lanes, Vector128<int>.Indices - Vector128.Create(lanes)));

    public ValueLanes With(int value) => new(MovedUp(1).Lanes.WithElement(0, value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int value) => Vector128.EqualsAny(Lanes, Vector128.Create(value));

    /// <summary>Returns a lane of ones wherever the value stands, so that several searches can share one branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<int> Find(Vector128<int> value) => Vector128.Equals(Lanes, value);
}
