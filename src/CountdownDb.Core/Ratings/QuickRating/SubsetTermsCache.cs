using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>
/// The terms of the subsets that were met lately. Sets mostly come in order, so the same ones are soon wanted again. They all lie in one array,
/// which is used again from its start when it is full, so that old terms leave no garbage to collect.
/// </summary>
internal sealed class SubsetTermsCache
{
    private const int TermsOfOneSet = 8_000;
    private const int BitsPerTile = 16;

    // Once it has this many terms, the next set starts afresh. Each core has a cache, and together they take about 16 MB if they can.
    private static readonly int EnoughTerms = Math.Clamp(240_000 / Environment.ProcessorCount, 30_000, 120_000);

    private readonly Dictionary<UInt128, SubsetTerms> _bySubset = [];
    private PricedTerm[] _terms = [];
    private int[] _values = [];
    private int _used;
    private Operators _operators;

    /// <summary>Call this before each set. Terms that were found or added earlier must not be used afterwards.</summary>
    public void BeginSet(Operators operators)
    {
        if (_used < EnoughTerms && operators == _operators)
            return;

        _bySubset.Clear();
        _used = 0;
        _operators = operators;
    }

    public SubsetTerms? Find(ReadOnlySpan<int> tiles) => _bySubset.GetValueOrDefault(KeyOf(tiles));

    public SubsetTerms Add(ReadOnlySpan<int> tiles, List<PricedTerm> addends, List<PricedTerm> factors) =>
        _bySubset[KeyOf(tiles)] = new SubsetTerms(Sorted(addends, tiles.Length), Sorted(factors, tiles.Length));

    // One set takes little room, and a run of them all that there is. Lengths in between would only be left as garbage.
    private static int LengthFor(int terms)
    {
        if (terms <= TermsOfOneSet)
            return TermsOfOneSet;

        return terms <= EnoughTerms + TermsOfOneSet ? EnoughTerms + TermsOfOneSet : 2 * terms;
    }

    private static UInt128 KeyOf(ReadOnlySpan<int> tiles)
    {
        UInt128 key = 0;
        foreach (int tile in tiles)
            key = (key << BitsPerTile) + (uint)tile;

        return key;
    }

    /// <summary>Terms of equal value keep their order, since the first of two equal terms leads a chain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TermList Sorted(List<PricedTerm> terms, int tileCount)
    {
        ReadOnlySpan<PricedTerm> unsorted = CollectionsMarshal.AsSpan(terms);
        long[] order = new long[unsorted.Length];
        for (int index = 0; index < order.Length; index++)
            order[index] = ((long)unsorted[index].Value << 32) + index;

        Array.Sort(order);

        // The earlier lists still refer to the old arrays, so those need not be copied.
        if (_used + order.Length > _terms.Length)
        {
            _terms = new PricedTerm[LengthFor(_used + order.Length)];
            _values = new int[_terms.Length];
        }

        int first = _used;
        foreach (long key in order)
        {
            _terms[_used] = unsorted[(int)key];
            _values[_used++] = unsorted[(int)key].Value;
        }

        return new TermList(_terms, _values, first, order.Length, tileCount);
    }
}
