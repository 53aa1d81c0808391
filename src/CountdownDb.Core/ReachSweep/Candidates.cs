using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>A buffer of results, in no order and with repeats, and the rules for which steps are worth taking.</summary>
internal sealed unsafe class Candidates<T, TKernel>(Arena arena)
    where T : unmanaged, IBinaryInteger<T>
    where TKernel : IKernel<T>
{
    private const int Stride = ValueList<T>.Stride;
    private const int ShortList = 64;

    private T* _items;
    private T* _end;
    private T* _capacity;

    public nint Count => (nint)(_end - _items);

    public T this[nint index] => _items[index];

    public void Clear() => _end = _items;

    /// <summary>The contents as a list, valid until the next change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ValueList<T> Seal()
    {
        T* end = Reserve(0);
        for (int lane = 0; lane < Stride; lane++)
            end[lane] = TKernel.Padding;
        return new ValueList<T>(_items, Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T value)
    {
        *Reserve(1) = value;
        _end++;
    }

    /// <summary>Room for a kernel to append this many results. Hand what it returns to <see cref="Commit"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* Reserve(nint count) => _end + count + (4 * Stride) <= _capacity ? _end : Grow(count);

    public void Commit(T* end) => _end = end;

    /// <summary>Every step between two sides that is worth taking.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddSteps(in SubsetValues<T> smaller, in SubsetValues<T> larger, bool balanced, T floor, T limit)
    {
        if (
            balanced
            && larger.All.Count <= ShortList
            && limit < TKernel.SmallNumbers
            && smaller.Largest < TKernel.SmallNumbers
            && larger.Largest < TKernel.SmallNumbers
        )
        {
            T* end = TKernel.JoinBySums(larger.Addends, smaller.Addends, floor, limit, Reserve(5 * ShortList * smaller.All.Count));
            end = TKernel.JoinByProducts(larger.Factors, smaller.Factors, limit, end);
            end = TKernel.JoinByQuotients(smaller.All, larger.Factors, floor, limit, end);
            _end =
                smaller.Factors.Count > 4
                    ? TKernel.JoinByQuotients(larger.All, smaller.Factors, floor, limit, end)
                    : DivideByEach(larger.All, smaller.Factors, floor, limit, end);
            return;
        }

        AddSumsAndDifferences(smaller, larger, balanced, floor, limit);
        AddProducts(smaller, larger, balanced, floor, limit);
        AddQuotients(smaller, larger, balanced, floor, limit);
    }

    /// <param name="balanced">The larger side has under twice the tiles of the smaller, so the skips apply to both.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddSumsAndDifferences(in SubsetValues<T> smaller, in SubsetValues<T> larger, bool balanced, T floor, T limit)
    {
        ValueList<T> values = balanced ? larger.Addends : larger.All;
        foreach (T addend in smaller.Addends.Span)
        {
            T* end = Reserve(values.Count * 2);
            if (addend < limit)
                end = TKernel.Sums(values.Below(limit - addend).From(floor - T.Min(addend, floor)), addend, limit, end);
            ValueList<T> near = values.Count <= Stride ? values : values.Below(limit + addend).From(addend - T.Min(addend, limit));
            _end = TKernel.Differences(near, addend, floor, limit, end);
        }
    }

    /// <inheritdoc cref="AddSumsAndDifferences"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddProducts(in SubsetValues<T> smaller, in SubsetValues<T> larger, bool balanced, T floor, T limit)
    {
        ValueList<T> values = balanced ? larger.Factors : larger.All;
        foreach (T factor in smaller.Factors.Span)
        {
            T largest = (limit - T.One) / factor;
            if (values.Count == 0 || values.Items[0] > largest)
                break;
            if (factor != T.One)
                _end = TKernel.Products(values.Below(largest + T.One).From(floor / factor), factor, limit, Reserve(values.Count));
        }
    }

    /// <inheritdoc cref="AddSumsAndDifferences"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddQuotients(in SubsetValues<T> smaller, in SubsetValues<T> larger, bool balanced, T floor, T limit)
    {
        AddQuotients(larger.All, smaller.Factors, floor, limit);
        if (balanced)
        {
            AddQuotients(smaller.All, larger.Factors, floor, limit);
            return;
        }

        foreach (T dividend in smaller.All.Span)
        {
            if (dividend >= floor)
                _end = TKernel.QuotientsOf(dividend, larger.All.Below((dividend / floor) + T.One), floor, limit, Reserve(larger.All.Count));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T* DivideByEach(ValueList<T> dividends, ValueList<T> divisors, T floor, T limit, T* end)
    {
        foreach (T divisor in divisors.Span)
            end = TKernel.Quotients(dividends, divisor, floor, limit, end);
        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddQuotients(ValueList<T> dividends, ValueList<T> divisors, T floor, T limit)
    {
        if (dividends.Count == 0)
            return;
        T largest = dividends.End[-1] / floor;
        foreach (T divisor in divisors.Span)
        {
            if (divisor > largest)
                break;
            if (divisor != T.One)
                _end = TKernel.Quotients(dividends.From(divisor * floor), divisor, floor, limit, Reserve(dividends.Count));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T* Grow(nint more)
    {
        nint count = Count,
            capacity = (2 * (count + more)) + 1024;
        _items = arena.Move(_items, count, capacity);
        _capacity = _items + capacity;
        return _end = _items + count;
    }
}
