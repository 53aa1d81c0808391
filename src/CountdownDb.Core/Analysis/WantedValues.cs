using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.Analysis;

/// <summary>
/// The values that are worth making, when there is one target and at most one tile is left. Each needs one exact last term, and
/// looking that up is far cheaper than trying every term.
/// </summary>
internal sealed class WantedValues<T>
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>
{
    private readonly T[] _values = new T[3];
    private int _count;

    /// <summary>Whether the wanted values are listed. If they are not, any value within the bounds is wanted.</summary>
    public bool AreListed => _count > 0;

    public T this[int index] => _values[index];

    public void Clear() => _count = 0;

    /// <param name="lastTile">The one tile that is left, or 0 if none is.</param>
    public void List(TermKind kind, T target, T lastTile)
    {
        Add(target);
        if (lastTile == T.Zero)
            return;

        // A sum can only be multiplied or divided next, and a product added or subtracted.
        T high = T.Max(target, lastTile);
        T low = T.Min(target, lastTile);
        Add(kind == TermKind.Sum ? high * low : high + low);
        if (kind == TermKind.Sum ? high % low == T.Zero : high != low)
            Add(kind == TermKind.Sum ? high / low : high - low);
    }

    /// <summary>Returns a mask with a bit for each wanted value that a sum reaches by adding or subtracting one of the operands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NearSum(T sum, ReadOnlySpan<Operand<T>> operands)
    {
        int reached = 0;
        for (int index = 0; index < _count; index++)
            reached |= (Holds(operands, T.Abs(_values[index] - sum)) ? 1 : 0) << index;
        return reached;
    }

    /// <summary>
    /// Returns such a mask for a product. A product may be a fraction until its last factor, so it comes as its top and its bottom.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NearProduct(T above, T below, ReadOnlySpan<Operand<T>> operands)
    {
        int reached = 0;
        for (int index = 0; index < _count; index++)
        {
            T scaled = _values[index] * below;
            if (operands.IsEmpty || T.Max(scaled, above) > T.Min(scaled, above) * operands[^1].Value)
                continue;

            (T ratio, T remainder) = T.DivRem(T.Max(scaled, above), T.Min(scaled, above));
            if (remainder == T.Zero && Holds(operands, ratio))
                reached |= 1 << index;
        }

        return reached;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Holds(ReadOnlySpan<Operand<T>> operands, T value)
    {
        return !operands.IsEmpty && value <= operands[^1].Value && operands[Operand<T>.FirstAtLeast(operands, value)].Value == value;
    }

    private void Add(T value)
    {
        if (!_values.AsSpan(0, _count).Contains(value))
            _values[_count++] = value;
    }
}
