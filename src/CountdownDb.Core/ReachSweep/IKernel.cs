namespace CountdownDb.ReachSweep;

/// <summary>
/// The sweep's inner loops. Each arithmetic one combines a list with one number, appends the results that lie
/// in [floor, limit) at <c>end</c>, and returns the new end. Sums and products heed the limit only.
/// </summary>
internal unsafe interface IKernel<T>
    where T : unmanaged
{
    /// <summary>Fills a list's last register. No operation on it gives a result below a limit.</summary>
    static abstract T Padding { get; }

    /// <summary>The highest limit that the kernel is exact for.</summary>
    static abstract T HighestLimit { get; }

    /// <summary>The bound on values and limits for the joins. 0 if the kernel has none.</summary>
    static virtual T SmallNumbers => default;

    static abstract T* Between(ValueList<T> values, T floor, T limit, T* end);

    static abstract T* Sums(ValueList<T> values, T addend, T limit, T* end);

    static abstract T* Differences(ValueList<T> values, T other, T floor, T limit, T* end);

    static abstract T* Products(ValueList<T> values, T factor, T limit, T* end);

    static abstract T* Quotients(ValueList<T> dividends, T divisor, T floor, T limit, T* end);

    static abstract T* QuotientsOf(T dividend, ValueList<T> divisors, T floor, T limit, T* end);

    // The joins combine two short ascending lists in one call, where a call for each number would cost more than its work.
    static virtual T* JoinBySums(ValueList<T> values, ValueList<T> addends, T floor, T limit, T* end) => throw new NotSupportedException();

    static virtual T* JoinByProducts(ValueList<T> values, ValueList<T> factors, T limit, T* end) => throw new NotSupportedException();

    static virtual T* JoinByQuotients(ValueList<T> dividends, ValueList<T> divisors, T floor, T limit, T* end) =>
        throw new NotSupportedException();

    /// <summary>ORs into <paramref name="window"/> the bits of <paramref name="source"/> from so many bits before its start, and from so many after.</summary>
    static abstract void OrShiftedBothWays(ulong* window, int words, ulong* source, nint bits);

    static abstract void Or(ulong* window, int words, ulong* source);

    /// <summary>ORs a byte per value into a bit per value, and zeroes the bytes.</summary>
    static abstract void TakeMarks(ulong* window, int words, byte* marks);
}
