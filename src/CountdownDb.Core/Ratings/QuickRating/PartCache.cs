using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>
/// The parts that were made lately. Sets mostly come in order, so the same parts are soon wanted again. All their terms lie in one array,
/// which is used again from its start when it is full, so that old parts leave no garbage to collect.
/// </summary>
internal sealed class PartCache
{
    // Once it has this many terms, which take about 8 MB, the next set starts afresh.
    private const int EnoughTerms = 120_000;
    private const int TermsOfOneSet = 8_000;
    private const int BitsPerTile = 16;

    private readonly Dictionary<UInt128, Part> _parts = [];
    private PricedTerm[] _terms = [];
    private int[] _values = [];
    private int _used;
    private Operators _operators;

    /// <summary>Call this before each set. Parts that were found or added earlier must not be used afterwards.</summary>
    public void BeginSet(Operators operators)
    {
        if (_used < EnoughTerms && operators == _operators)
            return;

        _parts.Clear();
        _used = 0;
        _operators = operators;
    }

    public Part? Find(ReadOnlySpan<int> tiles) => _parts.GetValueOrDefault(KeyOf(tiles));

    public Part Add(ReadOnlySpan<int> tiles, List<PricedTerm> addends, List<PricedTerm> factors) =>
        _parts[KeyOf(tiles)] = new Part(Sorted(addends, tiles.Length), Sorted(factors, tiles.Length));

    // One set takes little room, and a run of them all that there is. Lengths in between would only be left as garbage.
    private static int LengthFor(int terms) =>
        terms switch
        {
            <= TermsOfOneSet => TermsOfOneSet,
            <= EnoughTerms + TermsOfOneSet => EnoughTerms + TermsOfOneSet,
            _ => 2 * terms,
        };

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
