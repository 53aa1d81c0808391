using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.Rules;

namespace CountdownDb.Analysis;

/// <summary>
/// The chain that is being generated. What it inherits from its first links is summed up once, and then serves each of the
/// many last links that are tried after them. Most chains are only rated, so this is all that ever exists of them.
/// </summary>
internal sealed class OpenChain<T>(TermPool<T> pool)
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
{
    private Row<Link> _links;
    private Row<ChainPiece> _pieces;

    // These fields describe the first links alone. The lead is the largest link that is not inverted.
    private int _count;
    private int _lead;
    private long _largest;
    private T _peak;
    private T _product;
    private int _equalTiles;
    private int _tiles;
    private int _technique;
    private int _madeTerms;
    private bool _inverts;

    private int _closedLead;

    public TermKind Kind { get; set; }

    /// <summary>A filter of every value inside the first links.</summary>
    public ValueFilter Inside { get; private set; }

    /// <summary>The value of the chain as it was last closed. The properties below describe that chain too.</summary>
    public T Value { get; private set; }

    public T Peak { get; private set; }

    public Technique Technique { get; private set; }

    /// <summary>A mask with a bit for each distinct tile whose value this chain, or a chain inside it, also has.</summary>
    public int EqualTiles { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Link> Links() => ((Span<Link>)_links).Slice(0, _count + 1);

    /// <summary>Returns the closed chain as a rating model sees it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Chain Describe() => new(Kind, long.CreateSaturating(Value), ((Span<ChainPiece>)_pieces).Slice(0, _count + 1), _closedLead);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int index, Link link) => _links[index] = link;

    /// <summary>Works out what every chain that begins with the first <paramref name="count"/> links has in common.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin(int count)
    {
        T peak = T.Zero;
        T product = T.One;
        ValueFilter inside = default;
        int equalTiles = 0;
        int tiles = 0;
        int technique = 0;
        int madeTerms = 0;
        bool inverts = false;
        _count = count;
        _lead = 0;
        _largest = 0;
        for (int index = 0; index < count; index++)
        {
            Link link = _links[index];
            ref readonly Term<T> term = ref pool[link.Term];
            long upright = SetPiece(index, term, link.Inverted);
            _lead = upright > _largest ? index : _lead;
            _largest = Math.Max(_largest, upright);
            peak = T.Max(peak, term.Peak);
            product *= link.Inverted | (Kind == TermKind.Sum) ? T.One : term.Value;
            inside |= term.Values;
            equalTiles |= term.EqualTiles;
            tiles += term.TileCount;
            technique = Math.Max(technique, (int)term.Technique);
            madeTerms += term.Kind == TermKind.Tile ? 0 : 1;
            inverts |= link.Inverted;
        }

        _peak = peak;
        _product = product;
        Inside = inside;
        _equalTiles = equalTiles;
        _tiles = tiles;
        _technique = technique;
        _madeTerms = madeTerms;
        _inverts = inverts;
    }

    /// <summary>Ends the chain with a last term, whose link has been set already.</summary>
    /// <param name="equalTile">The bit of a tile that has the chain's value, or 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close(in Term<T> last, bool inverted, T value, int equalTile)
    {
        int count = _count;
        _closedLead = SetPiece(count, last, inverted) > _largest ? count : _lead;
        Value = value;
        EqualTiles = equalTile | _equalTiles | last.EqualTiles;
        T peak = T.Max(value, T.Max(_peak, last.Peak));
        int technique = Math.Max(_technique, (int)last.Technique);
        if (Kind == TermKind.Product)
        {
            technique = Math.Max(
                technique,
                (int)TechniqueOfProduct(_inverts | inverted, _madeTerms + (last.Kind == TermKind.Tile ? 0 : 1))
            );
            // Only if multiplying all the factors would pass the peak does the order of working matter.
            if (count > 1 && _product * (inverted ? T.One : last.Value) > peak)
                peak = LeastPeak(peak);
        }

        Peak = peak;
        Technique = (Technique)technique;
    }

    /// <summary>Adds the closed chain to the pool, and returns its index there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Keep(in Term<T> last)
    {
        ValueFilter values = Inside | last.Values | ValueFilter.Of(Value);
        int tiles = _tiles + last.TileCount;

        // The term is written in place: copying a struct just after filling it stalls the processor.
        ref Term<T> made = ref pool.Add(Links(), out int index);
        made.Value = Value;
        made.Peak = Peak;
        made.Values = values;
        made.Kind = Kind;
        made.TileCount = (byte)tiles;
        made.EqualTiles = (byte)EqualTiles;
        made.Technique = Technique;
        made.Tricks = Term<T>.TricksUnknown;
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Technique TechniqueOfProduct(bool divides, int madeFactors)
    {
        if (divides)
            return Technique.Divide;
        if (madeFactors > 1)
            return Technique.TwoFactors;
        return madeFactors == 1 ? Technique.AdjustMultiply : Technique.MultiplyAdjust;
    }

    /// <summary>Returns the piece's value, or 0 if it is inverted and so cannot lead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long SetPiece(int index, in Term<T> term, bool inverted)
    {
        long value = long.CreateSaturating(term.Value);
        _pieces[index] = new ChainPiece(value, term.Effort, term.Form, inverted);
        return inverted ? 0 : value;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T LeastPeak(T lowEnough)
    {
        Row<T> factors = default;
        for (int index = 0; index <= _count; index++)
            factors[index] = _links[index].Inverted ? -pool[_links[index].Term].Value : pool[_links[index].Term].Value;
        return ProductOrder.LeastPeak<T>(((Span<T>)factors)[..(_count + 1)], lowEnough);
    }
}

/// <summary>A fixed array with an item for each link of a chain. It lies inside its owner, so reaching it takes no second look-up.</summary>
[InlineArray(Limits.AnalysisTiles)]
internal struct Row<TItem>
{
    private TItem _first;
}
