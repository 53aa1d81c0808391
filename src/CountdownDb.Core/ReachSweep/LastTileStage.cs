using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>
/// Last steps that have one tile on a side. Each part that lacks one tile is expanded once and serves every tile
/// that completes a set. Its values are never sorted or kept: low ones go to a bitmap, and all are tried as dividends.
/// </summary>
internal sealed unsafe class LastTileStage<T, TKernel>
    where T : unmanaged, IBinaryInteger<T>
    where TKernel : IKernel<T>
{
    // Candidates are used while they are still in the second-level cache.
    private const int Batch = 1 << 15;

    private readonly SweepPlan _plan;
    private readonly PartTables<T, TKernel> _tables;
    private readonly Extensions _completions;
    private readonly Split[] _splits;
    private readonly Candidates<T, TKernel> _values;
    private readonly Candidates<T, TKernel> _hits;
    private readonly NumberLine<T, TKernel> _line;
    private readonly Marks<T, TKernel> _lineMarks;
    private readonly Marks<T, TKernel> _marks;
    private readonly int _size;
    private readonly T _floor;
    private readonly T _limit;
    private readonly T _reach;

    public LastTileStage(SweepPlan plan, PartTables<T, TKernel> tables, Extensions completions)
    {
        (_plan, _tables, _completions) = (plan, tables, completions);
        _size = plan.Lattice.Size - 1;
        _splits = Split.All(_size, 1);
        (_floor, _limit) = (T.CreateTruncating(plan.Window.Floor), T.CreateTruncating(plan.Window.Limit));
        for (int tile = 0; tile < plan.Lattice.Count(1); tile++)
            _reach = T.Max(_reach, T.Min(_limit, tables[1, tile].Largest));
        _values = new Candidates<T, TKernel>(plan.Arena);
        _hits = new Candidates<T, TKernel>(plan.Arena);
        _line = new NumberLine<T, TKernel>(plan.Arena, plan.Window, int.CreateTruncating(_reach));
        _lineMarks = new Marks<T, TKernel>(plan.Arena, _line.Words);
        _marks = new Marks<T, TKernel>(plan.Arena, plan.Window.Words);
    }

    public void Run()
    {
        for (int part = 0; part < _plan.Lattice.Count(_size); part++)
        {
            Expand(part);
            ServeFromLine(part);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Expand(int part)
    {
        foreach (Extension set in _completions[part])
            _plan.Prefetch(set.Part);

        T limit = _tables.LimitOf(_size, part);
        uint twins = _plan.Lattice.Twins(_size, part);
        if (_size == 1)
            _values.Add(_tables[1, part].All.Items[0]);
        foreach (Split split in _splits)
        {
            if (split.Repeats(twins))
                continue;
            ref readonly PartValues<T> smaller = ref _tables.Side(_size, part, split.Smaller),
                larger = ref _tables.Side(_size, part, split.Larger);
            _values.AddSteps(smaller, larger, split.IsBalanced, T.One, limit);
            if (_values.Count > Batch)
                ServeFromCandidates(part, limit);
        }

        ServeFromCandidates(part, limit);
        _line.Clear();
        _lineMarks.MoveTo(_line.Positive);
        _line.Mirror();
    }

    /// <summary>The steps that can bring a value from far above the window into it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ServeFromCandidates(int part, T partLimit)
    {
        _plan.Cancellation.ThrowIfCancellationRequested();
        for (nint at = _plan.Squares > 0 ? _values.Count - 1 : -1; at >= 0; at--)
            _tables.AddSquares(_values[at], partLimit, _values);

        ValueList<T> values = _values.Seal();
        T* hits = _hits.Reserve(values.Count * 3);
        _lineMarks.Note(hits, TKernel.Sums(values, T.Zero, T.CreateTruncating(_line.Words * 64), hits));
        if (_plan.Squares == 0 && _completions[part].Length > 2 && _reach < _limit)
        {
            // No tile divides these into the window, and one pass to drop them shortens every pass below.
            T least = T.Min(partLimit, T.CreateSaturating((long)_plan.Window.Floor * LowestFactor(part)));
            _values.Commit(TKernel.Differences(values, T.Zero, least, partLimit, values.Items));
            values = _values.Seal();
        }

        foreach (Extension set in _completions[part])
        {
            foreach (T tile in _tables.OfTile(set.Tile).All.Span)
            {
                T* end = tile == T.One ? hits : TKernel.Quotients(values, tile, _floor, _limit, hits);
                if (tile > _reach)
                    end = TKernel.QuotientsOf(tile, values, _floor, _limit, TKernel.Differences(values, tile, _floor, _limit, end));
                _marks.Set(_plan.Bitmap(_size + 1, set.Part), hits, end);
            }
        }

        _values.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ServeFromLine(int part)
    {
        int words = _plan.Window.Words;
        ulong* own = _plan.Bitmap(_size, part);
        TKernel.Or(own, words, _line.Positive);
        for (int position = 0; _size > 1 && position < _size; position++)
            TKernel.Or(own, words, _plan.Bitmap(_size - 1, _plan.Lattice.Without(_size, part, position)));

        ValueList<T> small = SmallValues(part);
        T* hits = _hits.Reserve(small.Count * 2);
        foreach (Extension set in _completions[part])
        {
            ulong* bitmap = _plan.Bitmap(_size + 1, set.Part);
            TKernel.Or(bitmap, words, own);
            foreach (T tile in _tables.OfTile(set.Tile).All.Span)
            {
                if (tile > _reach)
                    break;
                _line.AddAndSubtract(nint.CreateTruncating(tile), bitmap);
                T* end = tile == T.One ? hits : TKernel.Products(small.Below((_limit / tile) + T.One), tile, _limit, hits);
                if (tile >= _floor)
                    end = TKernel.QuotientsOf(tile, small.Below((tile / _floor) + T.One), _floor, _limit, end);
                _marks.Set(bitmap, hits, end);
            }
        }

        _values.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LowestFactor(int part)
    {
        int lowest = int.MaxValue;
        foreach (Extension set in _completions[part])
            lowest = Math.Min(lowest, Math.Max(2, set.Tile));
        return lowest;
    }

    /// <summary>The line's values, ascending, as far as any can be multiplied by a last tile or divide one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ValueList<T> SmallValues(int part)
    {
        int words = (Math.Max(_plan.Window.Limit / LowestFactor(part), int.CreateTruncating(_reach / _floor)) / 64) + 1;
        T* end = _values.Reserve((nint)words * 64);
        for (int word = 0; word < words; word++)
            end = Marks<T, TKernel>.AppendBits(_line.Positive[word], word, end);
        _values.Commit(end);
        return _values.Seal();
    }
}
