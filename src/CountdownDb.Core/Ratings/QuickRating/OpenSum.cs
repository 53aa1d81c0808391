using System.Runtime.CompilerServices;
using CountdownDb.Analysis;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>The first terms of a sum. It is priced both as the last sum and as an inner one, since it may become either.</summary>
internal struct OpenSum(ChainContext context) : IOpenChain<OpenSum>
{
    private readonly ChainContext _context = context;
    private ValueLanes _inside;
    private ulong _shapes;
    private int _length;
    private int _total;
    private int _peak;
    private Traits _traits;
    private int _effortAsLastSum;
    private int _effortAsInnerSum;

    // These are the same efforts with the price of the sum's length, if the next term is its last.
    private int _closedAsLastSum;
    private int _closedAsInnerSum;

    // The lead is the largest term that is added.
    private int _leadValue;
    private int _mainTermPremium;
    private int _innerLeadPremium;
    private Form _leadForm;

    public static Operators Operator => Operators.Add;

    public static Operators Inverse => Operators.Subtract;

    public static TermList TermsOf(SubsetTerms kept) => kept.Addends;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool MayReach(int value, bool inverted, int largestLast)
    {
        int total = _total + (inverted ? -value : value);
        return total + largestLast >= _context.Least && total - largestLast <= _context.Most;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryAdd(in PricedTerm term, int tileCount, bool inverted, out OpenSum longer)
    {
        int addend = inverted ? -term.Value : term.Value;
        longer = this;
        if (!TryCombine(addend))
            return false;

        longer._inside = _inside.MovedUp(tileCount - 1) | term.ChainValues;
        longer._shapes += ShapeCode.OfTerm(term.Shape, inverted);
        longer._length = _length + 1;
        longer._total = _total + addend;
        longer._peak = Branchless.Max(_peak, term.Peak);
        longer._traits = _traits | term.Traits;
        longer._effortAsLastSum += term.Prices.Adjustment + (inverted ? PriceList.LastSubtraction : 0);
        longer._effortAsInnerSum += term.Prices.InnerTerm + (inverted ? PriceList.InnerSubtraction : 0);
        longer._closedAsLastSum = longer._effortAsLastSum + PriceList.OfLastSum(_length + 2);
        longer._closedAsInnerSum = longer._effortAsInnerSum + PriceList.OfInnerSum(_length + 2);
        if (addend > _leadValue)
        {
            longer._leadValue = term.Value;
            longer._mainTermPremium = term.Prices.MainTermPremium;
            longer._innerLeadPremium = term.Prices.InnerLeadPremium;
            longer._leadForm = term.Form;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Finish<TSink>(TermList lasts, int firstChoice, ref TSink sink)
        where TSink : struct, IChainSink
    {
        ReadOnlySpan<PricedTerm> terms = lasts.Terms;
        ValueLanes inside = _inside.MovedUp(lasts.TileCount - 1);
        int largestAdded = _context.Most - _total;
        int firstAdded = Math.Max((firstChoice + 1) >> 1, lasts.FirstAtLeast(_context.Least - _total));
        for (int index = firstAdded; index < terms.Length && terms[index].Value <= largestAdded; index++)
            Offer(terms[index], inverted: false, inside, ref sink);

        int largestSubtracted = _total - _context.Least;
        if (!_context.Inverts || largestSubtracted <= 0)
            return;

        int firstSubtracted = Math.Max(firstChoice >> 1, _total <= _context.Most ? 0 : lasts.FirstAtLeast(_total - _context.Most));
        for (int index = firstSubtracted; index < terms.Length && terms[index].Value <= largestSubtracted; index++)
            Offer(terms[index], inverted: true, inside, ref sink);
    }

    /// <summary>Ends the sum with a last term, and gives it to the sink unless it is unwanted or padded.</summary>
    /// <param name="inside">The values inside the first terms, in lanes that the last term leaves free.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Offer<TSink>(in PricedTerm last, bool inverted, ValueLanes inside, ref TSink sink)
        where TSink : struct, IChainSink
    {
        int value = inverted ? _total - last.Value : _total + last.Value;
        if (!sink.Wants(value) || _context.Repeats(value, _inside, last) || (_length > 2 && EqualsCombination(value)))
            return;

        int asLastSum = _closedAsLastSum + last.Prices.Adjustment + (inverted ? PriceList.LastSubtraction : 0);
        int asInnerSum = _closedAsInnerSum + last.Prices.InnerTerm + (inverted ? PriceList.InnerSubtraction : 0);
        Form leadForm;
        if (!inverted && last.Value > _leadValue)
        {
            asLastSum += last.Prices.MainTermPremium + PriceList.OfGap(last.Value - value);
            asInnerSum += last.Prices.InnerLeadPremium;
            leadForm = last.Form;
        }
        else
        {
            asLastSum += _mainTermPremium + PriceList.OfGap(_leadValue - value);
            asInnerSum += _innerLeadPremium;
            leadForm = _leadForm;
        }

        Traits traits = _traits | last.Traits | (Traits)(Branchless.OneIf(value == 1) * (int)Tricks.MakeOne);
        int peak = Branchless.Max(value, Branchless.Max(_peak, last.Peak));
        ulong shape = ShapeCode.OfSum(_shapes + ShapeCode.OfTerm(last.Shape, inverted));
        sink.Take(new ClosedChain(value, peak, traits, FormOf(leadForm, traits), asInnerSum, asLastSum, inside | last.ChainValues, shape));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Form FormOf(Form lead, Traits traits)
    {
        if (lead == Form.RoundTile)
            return Form.SumOnRoundTile;

        // Only a product has a technique other than adding.
        return (traits & Traits.AnyTechnique) == 0 ? Form.SumOfTiles : Form.SumWithProduct;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool TryCombine(int addend)
    {
        long[] sums = _context.Combinations;
        int count = 1 << _length;
        bool cancels = false;
        sums[count] = addend;
        for (int combination = 1; combination < count; combination++)
        {
            sums[count + combination] = sums[combination] + addend;
            cancels |= sums[combination] == -addend;
        }

        return !cancels;
    }

    // If some of the first terms alone give the value, the others cancel out with the last. With two first terms or fewer, such a
    // combination is a single term, which the context has looked for already.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly bool EqualsCombination(int value) => _context.Combinations.AsSpan(1, (1 << _length) - 1).Contains(value);
}
