using System.Runtime.CompilerServices;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>Some terms of the same tiles, in ascending order. Their values are repeated in an array of their own, which is quicker to search.</summary>
/// <param name="first">Where the list begins in the two arrays, which hold other lists too.</param>
internal sealed class TermList(PricedTerm[] terms, int[] values, int first, int count, int tileCount)
{
    public ReadOnlySpan<PricedTerm> Terms
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(terms, first, count);
    }

    public ReadOnlySpan<int> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(values, first, count);
    }

    public int TileCount => tileCount;

    /// <summary>The largest value, or 0 if the list is empty.</summary>
    public int Largest { get; } = count == 0 ? 0 : values[first + count - 1];

    /// <summary>Returns the index of the first term that is not below a value, by a binary search with no branch to guess wrongly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstAtLeast(long value)
    {
        ReadOnlySpan<int> ascending = Values;
        if (ascending.IsEmpty || value <= ascending[0])
            return 0;

        int index = 0;
        for (int span = ascending.Length; span > 0; span >>= 1)
            index += (span - (span >> 1)) & -Branchless.OneIf(ascending[index + (span >> 1)] < value);

        return index;
    }
}

/// <summary>Every term that uses exactly some tiles. It depends on no other tile, so all the sets that have those tiles share it.</summary>
/// <param name="Addends">The terms that a sum can hold, which are products or one tile.</param>
/// <param name="Factors">The terms that a product can hold, which are sums or one tile. None is 1, which would only pad a product.</param>
internal sealed record SubsetTerms(TermList Addends, TermList Factors);
