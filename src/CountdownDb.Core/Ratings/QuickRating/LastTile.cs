using System.Runtime.CompilerServices;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>
/// Joins the chains of all the tiles but one to that last tile. A product can only have it added or subtracted, and a sum can only be
/// multiplied or divided. So these chains, which are most of a set's, are used a batch at a time and are never sorted or kept.
/// </summary>
/// <param name="wholeContext">The context of the whole set.</param>
internal sealed class LastTile(ChainContext wholeContext, SubsetTally withoutTile, SubsetTally withTile)
{
    private const int Capacity = 128;

    private readonly ClosedChain[] _chains = new ClosedChain[Capacity];
    private int _count;
    private PricedTerm _tile;
    private ulong _reciprocal;
    private bool[] _leadsToWanted = [];
    private SolveRules _rules = SolveRules.Standard;

    public void Begin(in PricedTerm tile, SolveRules rules)
    {
        _tile = tile;
        _rules = rules;
        _reciprocal = (ulong.MaxValue / (ulong)tile.Value) + 1;
        _count = 0;
        if (!withTile.WantsAll)
            MarkWhatLeadsToWanted(tile.Value);
    }

    /// <summary>A sum above the range is of use only if the tile divides it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayUseSum(int value) => value <= withTile.Highest ? withTile.WantsAll || LeadsToWanted(value) : Divides(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayUseProduct(int value) => withTile.WantsAll || LeadsToWanted(value);

    /// <summary>Adds a chain to the batch. Returns true if that is now full, and must be joined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Gather(in ClosedChain chain)
    {
        _chains[_count++] = chain;
        return _count == Capacity;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void JoinProducts()
    {
        int tile = _tile.Value;
        SumSolutionSink sink = new(withTile);
        bool adds = new OpenSum(wholeContext).TryAdd(_tile, 1, inverted: false, out OpenSum plusTile) && _rules.Allows(Operators.Add);
        bool subtracts =
            new OpenSum(wholeContext).TryAdd(_tile, 1, inverted: true, out OpenSum minusTile) && _rules.Allows(Operators.Subtract);
        foreach (ref readonly ClosedChain product in TakeBatch())
        {
            if (IsSolution(product))
                withoutTile.AddProduct(product.Value, product.EffortAsSolution, product.Peak, product.Traits, product.Shape);

            PricedTerm term = PriceList.TermOf(product, isSum: false);
            if (adds && withTile.Covers(term.Value + tile))
                plusTile.Offer(term, inverted: false, default, ref sink);
            if (subtracts && withTile.Covers(term.Value - tile))
                minusTile.Offer(term, inverted: false, default, ref sink);
            else if (subtracts && withTile.Covers(tile - term.Value))
                plusTile.Offer(term, inverted: true, default, ref sink);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void JoinSums()
    {
        int tile = _tile.Value;
        ProductSolutionSink sink = new(withTile);
        bool multiplies =
            new OpenProduct(wholeContext).TryAdd(_tile, 1, inverted: false, out OpenProduct timesTile)
            && tile > 1
            && _rules.Allows(Operators.Multiply);
        bool divides =
            new OpenProduct(wholeContext).TryAdd(_tile, 1, inverted: true, out OpenProduct overTile)
            && tile > 1
            && _rules.Allows(Operators.Divide);

        // No sum is above the highest value times the tile, so a quotient can only be too low.
        long leastDividend = divides ? (long)withTile.Lowest * tile : long.MaxValue;
        int largestDivisor = divides ? tile / withTile.Lowest : 0;
        foreach (ref readonly ClosedChain sum in TakeBatch())
        {
            int value = sum.Value;
            if (IsSolution(sum))
                withoutTile.AddSum(value, sum.EffortAsSolution, sum.Peak, sum.Traits, sum.Shape);

            if (multiplies && withTile.Covers((long)value * tile))
                timesTile.Offer(PriceList.TermOf(sum, isSum: true), inverted: false, value * tile, default, ref sink);
            if (value >= leastDividend && Divides(value))
                overTile.Offer(PriceList.TermOf(sum, isSum: true), inverted: false, (int)((uint)value / (uint)tile), default, ref sink);
            else if (value <= largestDivisor && withTile.Covers(tile / value) && tile % value == 0)
                timesTile.Offer(PriceList.TermOf(sum, isSum: true), inverted: true, tile / value, default, ref sink);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool LeadsToWanted(int value) => value >= _leadsToWanted.Length || _leadsToWanted[value];

    /// <summary>Marks each number that is a wanted value, or gives one by a step with the tile. Larger numbers are left to the exact tests.</summary>
    private void MarkWhatLeadsToWanted(int tile)
    {
        if (_leadsToWanted.Length != withTile.Highest + tile + 1)
            _leadsToWanted = new bool[withTile.Highest + tile + 1];

        Array.Clear(_leadsToWanted);
        foreach (int wanted in withTile.WantedValues)
        {
            foreach (
                long number in (ReadOnlySpan<long>)
                    [wanted, wanted + tile, Math.Abs(wanted - tile), (long)wanted * tile, wanted / tile, tile / wanted]
            )
            {
                if (number < _leadsToWanted.Length)
                    _leadsToWanted[number] = true;
            }
        }
    }

    private ReadOnlySpan<ClosedChain> TakeBatch()
    {
        int count = _count;
        _count = 0;
        return _chains.AsSpan(0, count);
    }

    /// <summary>Whether a chain is a solution without the tile. It is padded if it makes the tile's own number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsSolution(in ClosedChain chain) =>
        withoutTile.Covers(chain.Value) && withoutTile.Wants(chain.Value) && chain.Value != _tile.Value && !chain.Inside.Has(_tile.Value);

    // The product with 2^64 ÷ tile wraps round to the fraction in value ÷ tile, which is next to nothing only for a multiple.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Divides(int value) => (ulong)value * _reciprocal < _reciprocal;
}
