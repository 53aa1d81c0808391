using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CountdownDb.Analysis;
using CountdownDb.Rules;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>
/// Adds the solutions that use one subset of a set to the set's tallies. They are gathered in columns, so that their overshoots and their
/// techniques can be worked out a vector at a time. Only the last step, to each value's own tally, is taken one by one.
/// <code>
///   values     952   124   601 …
///   efforts    710   305   488 …    in hundredths; the tiles and the overshoot are added later
///   peaks      952   300   608 …
///   traits       …
/// </code>
/// </summary>
internal sealed class SubsetTally
{
    // Every solution's effort, in hundredths, lies between these. A bare tile is given the least, which rates 0 as its true effort does.
    private const int LeastEffort = -2_000;
    private const int MostEffort = 12_000;

    // This many solutions stay in the processor's nearest cache, and fill a whole number of vectors of any width.
    private const int Capacity = 256;

    private static readonly double[] ChanceByEffort =
    [
        .. Enumerable.Range(LeastEffort, MostEffort - LeastEffort + 1).Select(effort => PortableMath.Halved(effort / 100f)),
    ];

    private Numbers _values;
    private Numbers _efforts;
    private Numbers _peaks;
    private Numbers _traits;
    private Numbers _plainness;
    private int _count;

    private QuickTally[] _tallies = [];

    private MethodSearch? _search;
    private bool[] _isWanted = [];
    private int _effortOfTiles;
    private int _tilesInLane;
    private int _largestTile;
    private Tricks _decoy;

    public int Lowest { get; private set; }

    public int Highest { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Covers(long value) => value >= Lowest && value <= Highest;

    public bool WantsAll { get; private set; }

    public IReadOnlyList<int> WantedValues => _search?.Values ?? [];

    /// <summary>Whether the solutions of a value within the range are wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Wants(int value) => WantsAll || _isWanted[value - Lowest];

    /// <param name="tallies">One for each value from <paramref name="low"/> to <paramref name="high"/>.</param>
    /// <param name="search">Null unless the tallies are to answer a question about each value's easiest solution.</param>
    public void BeginSet(QuickTally[] tallies, int low, int high, MethodSearch? search)
    {
        _search = search;
        WantsAll = search?.Values is null;
        _isWanted = WantsAll ? [] : new bool[high - low + 1];
        foreach (int value in WantedValues)
            _isWanted[value - low] = true;

        _tallies = tallies;
        Lowest = low;
        _count = 0;
        Highest = high;
    }

    /// <summary>Says which of the tiles the solutions that follow will use.</summary>
    public void BeginSubset(DifficultyModel model, ReadOnlySpan<int> used, ReadOnlySpan<int> dealt)
    {
        Flush();
        _effortOfTiles = PriceList.Hundredths(model.OfTiles(used, dealt));
        _tilesInLane = used.Length << QuickTally.PeakBits;
        _largestTile = used[^1];
        _decoy = dealt[^1] > Math.Max(used[^1], TileSet.LargestSmall) ? Tricks.Decoy : Tricks.None;
    }

    public void AddTile(in PricedTerm tile) => AddSum(tile.Value, LeastEffort - _effortOfTiles, tile.Peak, tile.Traits, tile.Shape);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(int value, int effort, int peak, Traits traits, ulong shape) =>
        AddSum(value, effort, peak, (traits & ~(Traits)Tricks.Split) | (Traits)Tricks.Factorise, shape);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSum(int value, int effort, int peak, Traits traits, ulong shape)
    {
        // The mask changes nothing, but shows the compiler that the index is within the columns.
        int index = _count & (Capacity - 1);
        _values[index] = value;
        _efforts[index] = effort;
        _peaks[index] = peak;
        _traits[index] = _search is null ? (int)traits : _search.VerdictOn(shape, traits, peak);
        _count = index + 1;
        if (index == Capacity - 1)
            Flush();
    }

    /// <summary>Adds the gathered solutions to the tallies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Flush()
    {
        for (int first = 0; first < _count; first += Vector<int>.Count)
            Price(first);

        QuickTally[] tallies = _tallies;
        double[] chances = ChanceByEffort;
        Vector128<int> flipsTechnique = Vector128.Create(0, QuickTally.TechniqueMask, 0, 0);
        for (int solution = 0; solution < _count; solution++)
        {
            int index = solution & (Capacity - 1);
            ref QuickTally tally = ref tallies[_values[index] - Lowest];
            Vector128<int> lanes = (Vector128.Create(_plainness[index]) ^ flipsTechnique).WithElement(2, _peaks[index]);
            tally.Least = Vector128.Min(tally.Least, lanes);
            tally.Chances += chances[_efforts[index]];
            tally.Solutions++;
            tally.Tricks &= (Tricks)_traits[index];
        }

        _count = 0;
    }

    /// <summary>Does for a vector of solutions what <see cref="SolutionTally{T}"/> does for one. A comparison gives −1 in a lane for true.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Price(int first)
    {
        Vector<int> values = Vector.LoadUnsafe(ref _values[first]);
        Vector<int> peaks = Vector.LoadUnsafe(ref _peaks[first]);
        Vector<int> traits = Vector.LoadUnsafe(ref _traits[first]);

        Vector<int> overshoots = Vector.GreaterThan(peaks, Vector.Max(values, new Vector<int>(_largestTile)));
        Vector<int> overshootPrices = overshoots & PriceList.OfOvershoots(Vector.ConvertToSingle(peaks) / Vector.ConvertToSingle(values));
        Vector<int> aboveLeast = Vector.LoadUnsafe(ref _efforts[first]) + overshootPrices + new Vector<int>(_effortOfTiles - LeastEffort);

        // The techniques are numbered in the order of their bits, so each bit that the traits reach adds one.
        Vector<int> climbs = Reach(traits, Traits.Divide) & overshoots & Vector.GreaterThanOrEqual(peaks, values + values);
        Vector<int> techniques = -(
            Reach(traits, Traits.MultiplyAdjust)
            + Reach(traits, Traits.AdjustMultiply)
            + Reach(traits, Traits.TwoFactors)
            + Reach(traits, Traits.Divide)
            + climbs
        );
        Vector<int> ranks = Vector.Max(techniques, new Vector<int>(Technique.Add.Rank()));

        // A search for the method goes by effort alone, and its traits are verdicts.
        Vector<int> aroundEffort = _search is null ? (ranks << QuickTally.RankShift) + techniques : traits;
        (aroundEffort + (aboveLeast << QuickTally.TechniqueBits)).StoreUnsafe(ref _plainness[first]);
        aboveLeast.StoreUnsafe(ref _efforts[first]);
        (peaks + new Vector<int>(_tilesInLane)).StoreUnsafe(ref _peaks[first]);
        (traits | new Vector<int>((int)_decoy)).StoreUnsafe(ref _traits[first]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Reach(Vector<int> traits, Traits technique) =>
        Vector.GreaterThanOrEqual(traits, new Vector<int>((int)technique));

    [InlineArray(Capacity)]
    private struct Numbers
    {
        private int _first;
    }
}
