using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CountdownDb.ReachSweep;

/// <summary>Last steps that have two tiles on a side. Each subset that lacks two tiles serves every pair that completes a set.</summary>
internal sealed unsafe class LastPairStage<T, TKernel>
    where T : unmanaged, IBinaryInteger<T>
    where TKernel : IKernel<T>
{
    // Many pairs have the same sum or difference, so a subset's multiples and quotients by these are kept as bitmaps.
    private const int KeptFactors = 256;

    // Past this many windows, a subset's values are too sparse for a bitmap to pay.
    private const int LineWindows = 16;

    private readonly SweepPlan _plan;
    private readonly SubsetTables<T, TKernel> _tables;
    private readonly LargerSubsets _completions;
    private readonly Division[][] _divisions;
    private readonly Candidates<T, TKernel> _hits;
    private readonly NumberLine<T, TKernel> _line;
    private readonly Marks<T, TKernel> _marks;
    private readonly ulong*[] _scaled = new ulong*[KeptFactors];
    private readonly int[] _scaledSubset = new int[KeptFactors];
    private readonly int _size;
    private readonly T _limit;
    private readonly T _reach;
    private T _floor;

    public LastPairStage(SweepPlan plan, SubsetTables<T, TKernel> tables, LargerSubsets completions)
    {
        (_plan, _tables, _completions) = (plan, tables, completions);
        _size = plan.Lattice.Size - 2;
        (_floor, _limit) = (T.CreateTruncating(plan.Window.Floor), T.CreateTruncating(plan.Window.Limit));
        for (int pair = 0; pair < plan.Lattice.Count(2); pair++)
            _reach = T.Max(_reach, tables[2, pair].Largest);
        _reach = T.Min(_reach, _limit * T.CreateTruncating(LineWindows));
        _divisions = tables.DivisionsOf(2, _reach);
        _hits = new Candidates<T, TKernel>(plan.Arena);
        _line = new NumberLine<T, TKernel>(plan.Arena, plan.Window, int.CreateTruncating(_reach));
        _marks = new Marks<T, TKernel>(plan.Arena, plan.Window.Words);
        Array.Fill(_scaledSubset, -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        SubsetLattice lattice = _plan.Lattice;
        LargerSubsets firstTiles = new(lattice, _size, _plan.Arena);
        List<(int Pair, int Set)> served = [];
        for (int subset = 0; subset < lattice.Count(_size); subset++)
        {
            _plan.Cancellation.ThrowIfCancellationRequested();
            if (_plan.IsLone)
                _floor = T.CreateTruncating(_plan.FirstGap(_plan.Bitmap(_size + 2, 0)));
            if (_floor == _limit)
                return;
            served.Clear();
            foreach (Extension first in firstTiles[subset])
            {
                int single = lattice.Single(first.Tile);
                ReadOnlySpan<Extension> sets = _completions[first.Subset];
                for (int at = sets.Length - 1; at >= 0 && sets[at].Tile >= first.Tile; at--)
                {
                    _plan.Prefetch(sets[at].Subset);
                    served.Add((lattice.Find(2, single, sets[at].Tile), sets[at].Subset));
                }
            }

            ValueList<T> values = _tables[_size, subset].All;
            FillLine(values);
            foreach ((int pair, int set) in CollectionsMarshal.AsSpan(served))
                Serve(subset, values, pair, _plan.Bitmap(_size + 2, set));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillLine(ValueList<T> values)
    {
        _line.Clear();
        T end = T.CreateTruncating(_line.Words * 64);
        ulong* bits = _line.Positive;
        for (T* value = values.Items; value < values.End && *value < end; value++)
            Marks<T, TKernel>.SetBit(bits, nint.CreateTruncating(*value));
        _line.Mirror();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Serve(int subset, ValueList<T> values, int pairSubset, ulong* bitmap)
    {
        ref readonly SubsetValues<T> pair = ref _tables[2, pairSubset];
        foreach (T factor in pair.Factors.Span)
        {
            int kept = int.CreateTruncating(factor);
            if (factor >= T.CreateTruncating(KeptFactors))
                Scale(values, factor, bitmap);
            else if (factor != T.One)
                TKernel.Or(bitmap, _plan.Window.Words, _scaledSubset[kept] == subset ? _scaled[kept] : KeepScaled(subset, values, kept));
        }

        foreach (T addend in pair.Addends.Span)
        {
            if (addend <= _reach)
            {
                _line.AddAndSubtract(nint.CreateTruncating(addend), bitmap);
                continue;
            }

            T* hits = _hits.Reserve(values.Count);
            _marks.Set(
                bitmap,
                hits,
                TKernel.Differences(values.Below(addend + _limit).From(addend - _limit), addend, _floor, _limit, hits)
            );
        }

        _line.Divide(_divisions[pairSubset], bitmap);
        for (T* dividend = pair.All.End - 1; dividend >= pair.All.Items && *dividend > _reach; dividend--)
        {
            T* hits = _hits.Reserve(values.Count);
            T* end = TKernel.QuotientsOf(*dividend, values.Below((*dividend / _floor) + T.One), _floor, _limit, hits);
            for (; hits < end; hits++)
                Marks<T, TKernel>.SetBit(bitmap, nint.CreateTruncating(*hits));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong* KeepScaled(int subset, ValueList<T> values, int factor)
    {
        if (_scaledSubset[factor] < 0)
            _scaled[factor] = _plan.Arena.Take<ulong>(_plan.Window.Words);
        _scaledSubset[factor] = subset;
        new Span<ulong>(_scaled[factor], _plan.Window.Words).Clear();
        Scale(values, T.CreateTruncating(factor), _scaled[factor]);
        return _scaled[factor];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scale(ValueList<T> values, T factor, ulong* bitmap)
    {
        if (factor < _limit)
            _line.Multiply(int.CreateTruncating(factor), bitmap);
        T* hits = _hits.Reserve(values.Count);
        T least = factor <= TKernel.HighestLimit / _floor ? factor * _floor : TKernel.HighestLimit;
        _marks.Set(bitmap, hits, TKernel.Quotients(values.From(least), factor, _floor, _limit, hits));
    }
}
