using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>
/// Last steps that have one tile on a side. Each subset that lacks one tile is expanded once and serves every tile
/// that completes a set. Its values are never sorted or kept: low ones go to a bitmap, and all are tried as dividends.
/// </summary>
internal sealed unsafe class LastTileStage<T, TKernel>
    where T : unmanaged, IBinaryInteger<T>
    where TKernel : IKernel<T>
{
    // Candidates are used while they are still in the second-level cache.
    private const int Batch = 1 << 15;

    private readonly SweepPlan _plan;
    private readonly SubsetTables<T, TKernel> _tables;
    private readonly LargerSubsets _completions;
    private readonly Split[] _splits;
    private readonly Division[][] _divisions;
    private readonly bool[] _sharesFactor;
    private readonly Candidates<T, TKernel> _values;
    private readonly Candidates<T, TKernel> _hits;
    private readonly NumberLine<T, TKernel> _line;
    private readonly Marks<T, TKernel> _lineMarks;
    private readonly Marks<T, TKernel> _marks;
    private readonly int _size;
    private readonly T _limit;
    private readonly T _reach;
    private readonly bool _highValuesOnlyDivide;
    private readonly int _highestOnLine;
    private T _floor;

    public LastTileStage(SweepPlan plan, SubsetTables<T, TKernel> tables, LargerSubsets completions)
    {
        (_plan, _tables, _completions) = (plan, tables, completions);
        _size = plan.Lattice.Size - 1;
        _splits = Split.All(_size, 1);
        (_floor, _limit) = (T.CreateTruncating(plan.Window.Floor), T.CreateTruncating(plan.Window.Limit));
        for (int tile = 0; tile < plan.Lattice.Count(1); tile++)
            _reach = T.Max(_reach, T.Min(_limit, tables[1, tile].Largest));
        _highValuesOnlyDivide = plan.Squares == 0 && _reach < _limit;
        _sharesFactor = SharedFactors.Of(plan.Lattice);
        _divisions = tables.DivisionsOf(1, _reach);
        _values = new Candidates<T, TKernel>(plan.Arena);
        _hits = new Candidates<T, TKernel>(plan.Arena);
        _highestOnLine = _highValuesOnlyDivide && !plan.IsLone ? HighestDivisorOnLine(plan) : 1;
        _line = new NumberLine<T, TKernel>(plan.Arena, plan.Window, int.CreateTruncating(_reach), _highestOnLine);
        _lineMarks = new Marks<T, TKernel>(plan.Arena, _line.Words);
        _marks = new Marks<T, TKernel>(plan.Arena, plan.Window.Words);
    }

    public void Run()
    {
        for (int subset = 0; subset < _plan.Lattice.Count(_size); subset++)
        {
            Expand(subset);
            ServeFromLine(subset);
        }
    }

    /// <summary>Small tiles divide the line, since their multiples are too many to mark one by one. A wide line is too sparse for that to pay.</summary>
    private static int HighestDivisorOnLine(SweepPlan plan)
    {
        const int WidestWindow = 1 << 12;
        int highest = 1;
        for (int single = 0; single < plan.Lattice.Count(1) && plan.Window.Limit <= WidestWindow; single++)
        {
            if (plan.Lattice.Tiles(1, single)[0] is var tile && tile <= Multiples.HighestDivisor)
                highest = Math.Max(highest, tile);
        }

        return highest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Expand(int subset)
    {
        foreach (Extension set in _completions[subset])
            _plan.Prefetch(set.Subset);

        T limit = _tables.LimitOf(_size, subset),
            least = T.Min(limit, LeastUseful(subset));
        uint twins = _plan.Lattice.Twins(_size, subset);
        if (_size == 1)
            _values.Add(_tables[1, subset].All.Items[0]);
        foreach (Split split in _splits)
        {
            if (split.Repeats(twins))
                continue;
            ref readonly SubsetValues<T> smaller = ref _tables.Side(_size, subset, split.Smaller),
                larger = ref _tables.Side(_size, subset, split.Larger);
            if (_highValuesOnlyDivide && split.SmallerSize == 1 && !_sharesFactor[_plan.Lattice.InnerSubset(_size, subset, split.Smaller)])
            {
                // If a and b share no factor, (X × a) ÷ b is (X ÷ b) × a, so these products are no use as dividends.
                _values.AddSumsAndDifferences(smaller, larger, split.IsBalanced, least, limit);
                _values.AddProducts(smaller, larger, split.IsBalanced, least, T.Min(limit, _limit + _reach));
                _values.AddQuotients(smaller, larger, split.IsBalanced, least, limit);
            }
            else
            {
                _values.AddSteps(smaller, larger, split.IsBalanced, least, limit);
            }

            if (_values.Count > Batch)
                ServeFromCandidates(subset, limit);
        }

        ServeFromCandidates(subset, limit);
        _line.Clear();
        _lineMarks.MoveTo(_line.Positive);
        _line.Mirror();
    }

    /// <summary>A lone set's bitmaps soon fill from below, and then its subsets' many low values can add nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T LeastUseful(int subset)
    {
        if (!_plan.IsLone || _plan.Squares > 0)
            return T.One;
        int tile = _completions[subset][0].Tile,
            gap = _plan.FirstGap(_plan.Bitmap(_size + 1, 0)),
            forLastStep = gap <= tile ? 1 : Math.Min(gap / tile, gap - tile);
        _floor = T.CreateTruncating(gap);
        return T.CreateTruncating(Math.Min(forLastStep, _plan.FirstGap(_plan.Bitmap(_size, subset))));
    }

    /// <summary>The steps that can bring a value from far above the window into it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ServeFromCandidates(int subset, T subsetLimit)
    {
        _plan.Cancellation.ThrowIfCancellationRequested();
        for (nint at = _plan.Squares > 0 ? _values.Count - 1 : -1; at >= 0; at--)
            _tables.AddSquares(_values[at], subsetLimit, _values);

        ValueList<T> values = _values.Seal();
        T* hits = _hits.Reserve(values.Count * 3);
        _lineMarks.Note(hits, TKernel.Between(values, T.Zero, T.CreateTruncating(_line.Words * 64), hits));
        ReadOnlySpan<Extension> completions = _completions[subset];
        for (int at = 0, lastCut = 0; at < completions.Length; at++)
        {
            Extension set = completions[at];
            if (_highValuesOnlyDivide && set.Tile <= _highestOnLine)
                continue;

            // Each tile needs higher dividends than the last, and one pass to drop the others shortens all that follow.
            if (_highValuesOnlyDivide && set.Tile > 2 * lastCut && at + 2 < completions.Length)
            {
                lastCut = set.Tile;
                T least = T.Min(subsetLimit, T.CreateSaturating((long)_plan.Window.Floor * set.Tile));
                _values.Commit(TKernel.Between(values, least, subsetLimit, values.Items));
                values = _values.Seal();
            }

            foreach (T tile in _tables.OfTile(set.Tile).All.Span)
            {
                T* end = tile == T.One ? hits : TKernel.Quotients(values, tile, _floor, _limit, hits);
                if (tile > _reach)
                    end = TKernel.QuotientsOf(tile, values, _floor, _limit, TKernel.Differences(values, tile, _floor, _limit, end));
                _marks.Set(_plan.Bitmap(_size + 1, set.Subset), hits, end);
            }
        }

        _values.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ServeFromLine(int subset)
    {
        int words = _plan.Window.Words;
        ulong* own = _plan.Bitmap(_size, subset);
        TKernel.Or(own, words, _line.Positive);
        _plan.Inherit<T, TKernel>(_size, subset);
        foreach (Extension set in _completions[subset])
        {
            ulong* bitmap = _plan.Bitmap(_size + 1, set.Subset);
            int single = _plan.Lattice.Single(set.Tile);
            TKernel.Or(bitmap, words, own);
            foreach (T tile in _tables[1, single].All.Span)
            {
                if (tile > _reach)
                    break;
                _line.AddAndSubtract(nint.CreateTruncating(tile), bitmap);
                if (tile != T.One)
                    _line.Multiply(int.CreateTruncating(tile), bitmap);
            }

            if (set.Tile > 1 && set.Tile <= _highestOnLine)
                _line.DivideBy(set.Tile, bitmap);
            _line.Divide(_divisions[single], bitmap);
        }
    }
}
