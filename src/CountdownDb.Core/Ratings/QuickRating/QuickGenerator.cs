using System.Runtime.CompilerServices;
using CountdownDb.Analysis;
using CountdownDb.OneTarget;
using CountdownDb.Rules;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>
/// Tallies the solutions of one set for a range of values. It meets the same chains as <see cref="ChainGenerator{T}"/>, which judges it,
/// but treats a subset in one of three ways:
/// <code>
///   two tiles or more are left    its terms are kept: they are made once, and shared with other sets
///   one tile is left              each chain is joined to that tile at once, and is not kept
///   the whole set                 each chain is a solution
/// </code>
/// </summary>
internal sealed class QuickGenerator
{
    /// <summary>Every value and every peak must be below this.</summary>
    public const int ValueLimit = 1 << QuickTally.PeakBits;

    private readonly SubsetTermsCache _cache = new();
    private readonly List<PricedTerm> _newAddends = [];
    private readonly List<PricedTerm> _newFactors = [];

    private readonly SubsetTerms?[] _bySubset = new SubsetTerms?[1 << Limits.AnalysisTiles];
    private readonly ChainContext _context = new();
    private readonly ChainContext _wholeContext = new();
    private readonly SubsetTally _tally = new();
    private readonly SubsetTally _wholeTally = new();
    private readonly LastTile _lastTile;

    private DifficultyModel _model = null!;
    private Subsets _subsets = null!;
    private SolveRules _rules = null!;
    private int _low;
    private int _high;

    public QuickGenerator() => _lastTile = new LastTile(_wholeContext, _tally, _wholeTally);

    private ReadOnlySpan<int> Dealt => _subsets.Tiles(_subsets.Whole);

    /// <param name="tallies">An empty tally for each value from <paramref name="low"/> to <paramref name="high"/>.</param>
    public void Begin(DifficultyModel model, TileSet tiles, SolveRules rules, int low, int high, QuickTally[] tallies, MethodSearch? search)
    {
        _model = model;
        _subsets = new Subsets(tiles);
        _rules = rules;
        _low = low;
        _high = high;
        Array.Clear(_bySubset);
        _cache.BeginSet(rules.Operators);
        _tally.BeginSet(tallies, low, high, search);
        _wholeTally.BeginSet(tallies, low, high, search);
    }

    public void Run(CancellationToken cancellation)
    {
        _wholeContext.Begin(Dealt, _low, _high);
        _wholeTally.BeginSubset(_model, Dealt, Dealt);
        foreach (int subset in _subsets.InnerSubsets(_subsets.Whole))
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<int> tiles = _subsets.Tiles(subset);
            int tilesLeft = Dealt.Length - tiles.Length;
            if (tilesLeft > 1)
                TallyStoredTerms(subset, _bySubset[subset] = _cache.Find(tiles) ?? MakeTerms(subset));
            else if (tilesLeft == 1)
                TallyWithLastTile(subset);
        }

        SumSolutionSink sums = new(_wholeTally);
        ProductSolutionSink products = new(_wholeTally);
        Generate(new OpenSum(_wholeContext), _wholeContext, _subsets.Whole, ref sums);
        Generate(new OpenProduct(_wholeContext), _wholeContext, _subsets.Whole, ref products);
        _tally.Flush();
        _wholeTally.Flush();
    }

    private SubsetTerms MakeTerms(int subset)
    {
        ReadOnlySpan<int> tiles = _subsets.Tiles(subset);
        _newAddends.Clear();
        _newFactors.Clear();
        if (tiles is [var tile])
        {
            Form form = Chain.IsRound(tile) ? Form.RoundTile : Form.Tile;
            _newAddends.Add(
                PriceList.TermOf(
                    new ClosedChain(tile, tile, Traits.None, form, 0, 0, default, ShapeCode.OfTile(tile > TileSet.LargestSmall)),
                    isSum: false
                )
            );
            _newFactors.AddRange(tile > 1 ? _newAddends : []);
        }
        else
        {
            KeepingSink sums = new(_newFactors, takesSums: true);
            KeepingSink products = new(_newAddends, takesSums: false);
            _context.Begin(tiles, 1, ValueLimit);
            Generate(new OpenSum(_context), _context, subset, ref sums);
            Generate(new OpenProduct(_context), _context, subset, ref products);
        }

        return _cache.Add(tiles, _newAddends, _newFactors);
    }

    /// <summary>Tallies the kept terms of a subset that are solutions as they stand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TallyStoredTerms(int subset, SubsetTerms kept)
    {
        if (kept.Addends.Largest < _low && kept.Factors.Largest < _low)
            return;

        ReadOnlySpan<int> unused = _subsets.Tiles(_subsets.Whole - subset);
        _tally.BeginSubset(_model, _subsets.Tiles(subset), Dealt);
        if (_subsets.Size(subset) == 1)
        {
            if (_tally.Covers(kept.Addends.Largest))
                _tally.AddTile(kept.Addends.Terms[0]);
            return;
        }

        foreach (ref readonly PricedTerm sum in InRange(kept.Factors))
        {
            if (_tally.Wants(sum.Value) && !RemakesAny(sum, unused))
                _tally.AddSum(sum.Value, sum.EffortAsSolution, sum.Peak, sum.Traits, sum.Shape);
        }

        foreach (ref readonly PricedTerm product in InRange(kept.Addends))
        {
            if (_tally.Wants(product.Value) && !RemakesAny(product, unused))
                _tally.AddProduct(product.Value, product.EffortAsSolution, product.Peak, product.Traits, product.Shape);
        }
    }

    /// <summary>Whether a term makes a number that an unused tile would have given, which is padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool RemakesAny(in PricedTerm term, ReadOnlySpan<int> unused)
    {
        bool remakes = false;
        foreach (int tile in unused)
            remakes |= term.ChainValues.Has(tile);

        return remakes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<PricedTerm> InRange(TermList list) => list.Terms[list.FirstAtLeast(_low)..list.FirstAtLeast(_high + 1)];

    private void TallyWithLastTile(int subset)
    {
        ReadOnlySpan<int> tiles = _subsets.Tiles(subset);
        PricedTerm last = _bySubset[_subsets.Whole - subset]!.Addends.Terms[0];
        int tile = last.Value;
        _tally.BeginSubset(_model, tiles, Dealt);

        _lastTile.Begin(last, _rules);

        // The bounds leave out only the values that the last tile cannot bring into the range.
        SumsForLastTileSink sums = new(_lastTile);
        _context.Begin(tiles, tile >= 2 * _low ? 2 : Math.Max(2, _low / tile), _high * tile);
        Generate(new OpenSum(_context), _context, subset, ref sums);
        _lastTile.JoinSums();

        ProductsForLastTileSink products = new(_lastTile);
        _context.Begin(tiles, Math.Max(1, _low - tile), _high + tile);
        Generate(new OpenProduct(_context), _context, subset, ref products);
        _lastTile.JoinProducts();
    }

    private void Generate<TChain, TSink>(TChain empty, ChainContext context, int subset, ref TSink sink)
        where TChain : struct, IOpenChain<TChain>
        where TSink : struct, IChainSink
    {
        context.Inverts = _rules.Allows(TChain.Inverse);
        if (_rules.Allows(TChain.Operator))
            Extend(ref empty, subset, previousSubset: 0, previousChoice: 0, choiceStep: context.Inverts ? 1 : 2, ref sink);
    }

    /// <summary>Gives a chain each possible next term, in the order of <see cref="ChainGenerator{T}"/>, and then each possible last.</summary>
    /// <param name="previousChoice">Twice the index of the previous term, plus 1 if it is inverted. The same tiles may not choose a lower one.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private void Extend<TChain, TSink>(ref TChain chain, int rest, int previousSubset, int previousChoice, int choiceStep, ref TSink sink)
        where TChain : struct, IOpenChain<TChain>
        where TSink : struct, IChainSink
    {
        // The choices are sorted, so going backward stops at the first that would come before the previous term.
        int leastOrder = _subsets.Order(previousSubset);
        ReadOnlySpan<int> choices = _subsets.FirstTerms(rest);
        int first = choices.Length;
        while (first > 0 && _subsets.Order(choices[first - 1]) >= leastOrder)
            first--;

        foreach (int subset in choices[first..])
        {
            int left = rest - subset;

            // All the tiles but one have no kept terms, since their chains have been joined to the last tile already.
            TermList next = TChain.TermsOf(_bySubset[subset]!);
            TermList? lasts = _bySubset[left] is { } kept ? TChain.TermsOf(kept) : null;
            ReadOnlySpan<PricedTerm> terms = next.Terms;
            bool leavesTwoTerms = _subsets.Size(left) >= 2 * next.TileCount;
            for (int choice = subset == previousSubset ? previousChoice : 0; choice < 2 * terms.Length; choice += choiceStep)
            {
                ref readonly PricedTerm term = ref terms[choice >> 1];
                bool inverted = (choice & 1) != 0;
                bool mayFinish = lasts is not null && chain.MayReach(term.Value, inverted, lasts.Largest);
                if (!(mayFinish || leavesTwoTerms) || !chain.TryAdd(term, next.TileCount, inverted, out TChain longer))
                    continue;

                if (mayFinish)
                    longer.Finish(lasts!, left == subset ? choice : 0, ref sink);
                if (leavesTwoTerms)
                    Extend(ref longer, left, subset, choice, choiceStep, ref sink);
            }
        }
    }
}
