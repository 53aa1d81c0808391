using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>Last steps that have two tiles on a side. Each part that lacks two tiles serves every pair that completes a set.</summary>
internal sealed unsafe class LastPairStage<T, TKernel>
    where T : unmanaged, IBinaryInteger<T>
    where TKernel : IKernel<T>
{
    // Many pairs have the same sum or difference, so a part's multiples and quotients by these are kept as bitmaps.
    private const int KeptFactors = 256;

    // Past this many windows, a part's values are too sparse for a bitmap to pay.
    private const int LineWindows = 16;

    private readonly SweepPlan _plan;
    private readonly PartTables<T, TKernel> _tables;
    private readonly Extensions _completions;
    private readonly Candidates<T, TKernel> _hits;
    private readonly NumberLine<T, TKernel> _line;
    private readonly Marks<T, TKernel> _marks;
    private readonly ulong*[] _scaled = new ulong*[KeptFactors];
    private readonly int[] _scaledPart = new int[KeptFactors];
    private readonly int _size;
    private readonly T _floor;
    private readonly T _limit;
    private readonly T _reach;

    public LastPairStage(SweepPlan plan, PartTables<T, TKernel> tables, Extensions completions)
    {
        (_plan, _tables, _completions) = (plan, tables, completions);
        _size = plan.Lattice.Size - 2;
        (_floor, _limit) = (T.CreateTruncating(plan.Window.Floor), T.CreateTruncating(plan.Window.Limit));
        for (int pair = 0; pair < plan.Lattice.Count(2); pair++)
            _reach = T.Max(_reach, tables[2, pair].Largest);
        _reach = T.Min(_reach, _limit * T.CreateTruncating(LineWindows));
        _hits = new Candidates<T, TKernel>(plan.Arena);
        _line = new NumberLine<T, TKernel>(plan.Arena, plan.Window, int.CreateTruncating(_reach));
        _marks = new Marks<T, TKernel>(plan.Arena, plan.Window.Words);
        Array.Fill(_scaledPart, -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        PartLattice lattice = _plan.Lattice;
        Extensions firstTiles = new(lattice, _size);
        for (int part = 0; part < lattice.Count(_size); part++)
        {
            _plan.Cancellation.ThrowIfCancellationRequested();
            foreach (Extension first in firstTiles[part])
            {
                foreach (Extension set in _completions[first.Part])
                {
                    if (set.Tile >= first.Tile)
                        _plan.Prefetch(set.Part);
                }
            }

            ValueList<T> values = _tables[_size, part].All;
            FillLine(values);
            foreach (Extension first in firstTiles[part])
            {
                int single = lattice.Find(1, 0, first.Tile);
                foreach (Extension set in _completions[first.Part])
                {
                    if (set.Tile >= first.Tile)
                        Serve(part, values, _tables[2, lattice.Find(2, single, set.Tile)], _plan.Bitmap(_size + 2, set.Part));
                }
            }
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
    private void Serve(int part, ValueList<T> values, in PartValues<T> pair, ulong* bitmap)
    {
        foreach (T factor in pair.Factors.Span)
        {
            if (factor >= T.CreateTruncating(KeptFactors))
                Scale(values, factor, bitmap);
            else if (factor != T.One)
                TKernel.Or(bitmap, _plan.Window.Words, Scaled(part, values, int.CreateTruncating(factor)));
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

        for (T* dividend = pair.All.End - 1; dividend >= pair.All.Items && *dividend >= _floor; dividend--)
        {
            T* hits = _hits.Reserve(values.Count);
            T* end = TKernel.QuotientsOf(*dividend, values.Below((*dividend / _floor) + T.One), _floor, _limit, hits);
            for (; hits < end; hits++)
                Marks<T, TKernel>.SetBit(bitmap, nint.CreateTruncating(*hits));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong* Scaled(int part, ValueList<T> values, int factor)
    {
        if (_scaledPart[factor] != part)
        {
            if (_scaledPart[factor] < 0)
                _scaled[factor] = _plan.Arena.Take<ulong>(_plan.Window.Words);
            _scaledPart[factor] = part;
            new Span<ulong>(_scaled[factor], _plan.Window.Words).Clear();
            Scale(values, T.CreateTruncating(factor), _scaled[factor]);
        }

        return _scaled[factor];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scale(ValueList<T> values, T factor, ulong* bitmap)
    {
        T* hits = _hits.Reserve(values.Count * 2);
        T* end = TKernel.Products(values.Below((_limit / factor) + T.One), factor, _limit, hits);
        T least = factor <= TKernel.HighestLimit / _floor ? factor * _floor : TKernel.HighestLimit;
        _marks.Set(bitmap, hits, TKernel.Quotients(values.From(least), factor, _floor, _limit, end));
    }
}
