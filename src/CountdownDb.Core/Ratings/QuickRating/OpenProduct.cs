using System.Runtime.CompilerServices;
using CountdownDb.Analysis;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>The first factors of a product. It may be a fraction until its last factor comes.</summary>
internal struct OpenProduct(ChainContext context) : IOpenChain<OpenProduct>
{
    private readonly ChainContext _context = context;
    private ValueLanes _inside;
    private ulong _shapes;
    private long _top = 1;
    private long _bottom = 1;
    private int _length;
    private int _peak;
    private Traits _traits;
    private FactorKinds _kinds;
    private int _effort;
    private int _priceOfLength;
    private int _knownTables;

    // The lead is the largest factor that multiplies.
    private int _leadValue;
    private int _multiplicandPremium;

    public static Operators Operator => Operators.Multiply;

    public static Operators Inverse => Operators.Divide;

    public static TermList TermsOf(SubsetTerms kept) => kept.Factors;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool MayReach(int value, bool inverted, int largestLast)
    {
        long top = inverted ? _top : _top * value;
        long bottom = inverted ? _bottom * value : _bottom;
        return top * largestLast >= _context.Least * bottom && top <= (double)_context.Most * bottom * largestLast;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryAdd(in PricedTerm term, int tileCount, bool inverted, out OpenProduct longer)
    {
        long above = inverted ? 1 : term.Value;
        long below = inverted ? term.Value : 1;
        longer = this;
        if (!TryCombine(above, below))
            return false;

        _context.Factors[_length] = inverted ? -term.Value : term.Value;
        _context.FactorTiles[_length] = tileCount;
        longer._inside = _inside.MovedUp(tileCount - 1) | term.ChainValues;
        longer._top = _top * above;
        longer._bottom = _bottom * below;
        longer._shapes += ShapeCode.OfTerm(term.Shape, inverted);
        longer._length = _length + 1;
        longer._peak = Branchless.Max(_peak, term.Peak);
        longer._traits = _traits | term.Traits;
        longer._kinds = _kinds.With(inverted ? term.AsDivisor : term.AsMultiplier);
        longer._effort += inverted ? term.Prices.Divisor : term.Prices.Multiplier;
        longer._priceOfLength = PriceList.OfProduct(_length + 2);
        longer._knownTables += inverted ? 0 : term.Prices.KnownTable;
        if (!inverted && term.Value > _leadValue)
        {
            longer._leadValue = term.Value;
            longer._multiplicandPremium = term.Prices.MultiplicandPremium;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Finish<TSink>(TermList lasts, int firstChoice, ref TSink sink)
        where TSink : struct, IChainSink
    {
        ReadOnlySpan<PricedTerm> terms = lasts.Terms;
        ReadOnlySpan<int> values = lasts.Values;
        ValueLanes inside = _inside.MovedUp(lasts.TileCount - 1);
        _context.FactorTiles[_length] = lasts.TileCount;

        // Floating point is quicker than a division of whole numbers. It only guesses each value, which a multiplication then checks.
        double sofar = (double)_top / _bottom;
        long leastTop = _context.Least * _bottom;
        long mostTop = _context.Most * _bottom;
        int firstMultiplier = Math.Max((firstChoice + 1) >> 1, lasts.FirstAtLeast(Rounded(_context.Least / sofar)));
        for (int index = firstMultiplier; index < values.Length && _top * values[index] <= mostTop; index++)
        {
            long top = _top * values[index];
            long value = Rounded(sofar * values[index]);
            if (value * _bottom == top && top >= leastTop)
                Offer(terms[index], inverted: false, (int)value, inside, ref sink);
        }

        long dividend = Rounded(sofar);
        if (!_context.Inverts || dividend * _bottom != _top)
            return;

        for (int index = firstChoice >> 1; index < values.Length && (long)values[index] * _context.Least <= dividend; index++)
        {
            long value = Rounded(sofar / values[index]);
            if (value * values[index] == dividend && value <= _context.Most)
                Offer(terms[index], inverted: true, (int)value, inside, ref sink);
        }
    }

    /// <summary>Ends the product with a last factor, and gives it to the sink unless it is unwanted or padded.</summary>
    /// <param name="inside">The values inside the first factors, in lanes that the last factor leaves free.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Offer<TSink>(in PricedTerm last, bool inverted, int value, ValueLanes inside, ref TSink sink)
        where TSink : struct, IChainSink
    {
        if (!sink.Wants(value) || _context.Repeats(value, _inside, last) || (_length > 2 && EqualsCombination(value)))
            return;

        (Traits own, Form form) = FactorTable.OutcomeOf(_kinds.With(inverted ? last.AsDivisor : last.AsMultiplier));
        if (value == 1)
        {
            if (!ProductOrder.IsUpright<long>(FactorsWith(inverted ? -last.Value : last.Value), _context.FactorTiles))
                return;

            // A chain worth 1 can be written either way up, so none of its terms is surely multiplied or divided.
            own = (own & ~(Traits)(Tricks.Divide | Tricks.DivideByLarge | Tricks.Split)) | (Traits)Tricks.MakeOne;
        }

        bool leads = !inverted && last.Value > _leadValue;
        int knownTables = inverted ? _knownTables : _knownTables + last.Prices.KnownTable;
        int effort =
            _effort
            + _priceOfLength
            + PriceList.OfProductSize(value)
            + (inverted ? last.Prices.Divisor : last.Prices.Multiplier)
            + (leads ? last.Prices.MultiplicandPremium : _multiplicandPremium)
            + (Branchless.OneIf(Chain.IsRound(leads ? last.Value : _leadValue)) * knownTables);

        // Only if multiplying all the factors would pass the peak does the order of working matter.
        int peak = Branchless.Max(value, Branchless.Max(_peak, last.Peak));
        if (_length > 1 && (inverted ? _top : _top * last.Value) > peak)
            peak = LeastPeak(inverted ? -last.Value : last.Value, peak);

        ulong shape = ShapeCode.OfProduct(_shapes + ShapeCode.OfTerm(last.Shape, inverted));
        sink.Take(
            new ClosedChain(
                value,
                peak,
                _traits | last.Traits | own,
                form,
                effort,
                effort + PriceList.EndsOnProduct,
                inside | last.ChainValues,
                shape
            )
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Rounded(double number) => double.ConvertToIntegerNative<long>(number + 0.5);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool OneDividesOther(int one, int other) => (uint)Math.Max(one, other) % (uint)Math.Min(one, other) == 0;

    /// <param name="last">The last factor, which is negative if it divides.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly int LeastPeak(int last, int lowEnough)
    {
        if (_length > 2)
            return (int)ProductOrder.LeastPeak<long>(FactorsWith(last), lowEnough);

        // This is a × b ÷ c, the usual case. It need never pass its factors if c and one of the others cancel, and otherwise reaches a × b.
        int first = (int)_context.Factors[0];
        int second = (int)_context.Factors[1];
        int divisor = -Math.Min(Math.Min(first, second), last);
        int larger = Math.Max(Math.Max(first, second), last);
        int smaller = first + second + last + divisor - larger;
        return OneDividesOther(larger, divisor) | OneDividesOther(smaller, divisor) ? lowEnough : larger * smaller;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ReadOnlySpan<long> FactorsWith(int last)
    {
        _context.Factors[_length] = last;
        return _context.Factors.AsSpan(0, _length + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool TryCombine(long above, long below)
    {
        long[] tops = _context.Combinations;
        long[] bottoms = _context.CombinationDivisors;
        int count = 1 << _length;
        bool cancels = false;
        tops[count] = above;
        bottoms[count] = below;
        for (int combination = 1; combination < count; combination++)
        {
            long top = tops[count + combination] = tops[combination] * above;
            long bottom = bottoms[count + combination] = bottoms[combination] * below;
            cancels |= top == bottom;
        }

        return !cancels;
    }

    // This is the test that a sum makes, for fractions.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly bool EqualsCombination(int value)
    {
        bool equals = false;
        for (int combination = 1; combination < 1 << _length; combination++)
            equals |= _context.Combinations[combination] == value * _context.CombinationDivisors[combination];

        return equals;
    }
}
