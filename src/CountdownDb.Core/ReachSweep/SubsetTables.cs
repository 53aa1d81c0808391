using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>The value lists of every subset that lacks two tiles or more, each worked out once for all its sets.</summary>
internal sealed unsafe class SubsetTables<T, TKernel>
    where T : unmanaged, IBinaryInteger<T>
    where TKernel : IKernel<T>
{
    private const int MaxLowWords = 1 << 14;

    // Candidates are sifted while they are still in the cache.
    private const int SiftEvery = MaxLowWords << 3;

    private readonly SweepPlan _plan;
    private readonly SubsetValues<T>** _values;
    private readonly Candidates<T, TKernel> _candidates;
    private readonly Candidates<T, TKernel> _spare;
    private readonly Candidates<T, TKernel> _low;
    private readonly T _largestRoot;
    private Marks<T, TKernel>? _lowMarks;

    public SubsetTables(SweepPlan plan)
    {
        _plan = plan;
        _candidates = new Candidates<T, TKernel>(plan.Arena);
        _spare = new Candidates<T, TKernel>(plan.Arena);
        _low = new Candidates<T, TKernel>(plan.Arena);
        _largestRoot = T.CreateSaturating(plan.Squares);
        int largest = Math.Max(1, plan.Lattice.Size - 2);
        _values = (SubsetValues<T>**)plan.Arena.Take<nint>(largest + 1);
        for (int size = 1; size <= largest; size++)
        {
            // Only a subset that can face a side over half its size is ever asked for its addends and factors.
            bool needsKinds = size > 1 && size < 2 * (plan.Lattice.Size - size);
            Split[] splits = Split.All(size, 1);
            _values[size] = plan.Arena.Take<SubsetValues<T>>(plan.Lattice.Count(size));
            for (int subset = 0; subset < plan.Lattice.Count(size); subset++)
            {
                plan.Cancellation.ThrowIfCancellationRequested();
                _values[size][subset] = needsKinds ? TabulateByKind(size, subset, splits) : Tabulate(size, subset, splits);
            }
        }
    }

    public ref readonly SubsetValues<T> this[int size, int subset] => ref _values[size][subset];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly SubsetValues<T> OfTile(int tile) => ref _values[1][_plan.Lattice.Single(tile)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly SubsetValues<T> Side(int size, int subset, uint positions) =>
        ref _values[BitOperations.PopCount(positions)][_plan.Lattice.InnerSubset(size, subset, positions)];

    public T LimitOf(int size, int subset) => T.Min(TKernel.HighestLimit, T.CreateSaturating(_plan.Limits[size, subset]));

    /// <summary>For each subset of a size, the ways to divide its values, up to <paramref name="reach"/>, into the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Division[][] DivisionsOf(int size, T reach)
    {
        Division[][] divisions = new Division[_plan.Lattice.Count(size)][];
        List<Division> found = [];
        for (int subset = 0; subset < divisions.Length; subset++)
        {
            found.Clear();
            foreach (T dividend in _values[size][subset].All.Span)
            {
                if (dividend <= reach)
                    Division.AddAll(int.CreateTruncating(dividend), _plan.Window, found);
            }

            divisions[subset] = found.ToArray();
        }

        return divisions;
    }

    /// <summary>Appends the square of a value, and of that square, while the rules and the limit allow.</summary>
    public void AddSquares(T root, T limit, Candidates<T, TKernel> candidates)
    {
        while (root > T.One && root <= _largestRoot && root <= (limit - T.One) / root)
            candidates.Add(root *= root);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SubsetValues<T> Tabulate(int size, int subset, Split[] splits)
    {
        T limit = LimitOf(size, subset);
        uint twins = _plan.Lattice.Twins(size, subset);
        nint sifted = -1;
        _candidates.Clear();
        if (size == 1)
            _candidates.Add(T.CreateTruncating(_plan.Lattice.Tiles(1, subset)[0]));
        foreach (Split split in splits)
        {
            if (!split.Repeats(twins))
                _candidates.AddSteps(Side(size, subset, split.Smaller), Side(size, subset, split.Larger), split.IsBalanced, T.One, limit);
            if (_plan.Squares == 0 && _candidates.Count - sifted > SiftEvery)
                sifted = Sift(Math.Max(0, sifted), MaxLowWords, limit);
        }

        AddSquaresOfCandidates(limit);
        ValueList<T> all = Keep(SortMostlyLow(sifted, limit));
        return new SubsetValues<T>
        {
            All = all,
            Addends = all,
            Factors = all,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SubsetValues<T> TabulateByKind(int size, int subset, Split[] splits)
    {
        T limit = LimitOf(size, subset);
        uint twins = _plan.Lattice.Twins(size, subset);
        _candidates.Clear();
        foreach (Split split in splits)
        {
            if (!split.Repeats(twins))
                _candidates.AddSumsAndDifferences(
                    Side(size, subset, split.Smaller),
                    Side(size, subset, split.Larger),
                    split.IsBalanced,
                    T.One,
                    limit
                );
        }

        nint sums = _candidates.Count;
        foreach (Split split in splits)
        {
            if (split.Repeats(twins))
                continue;
            ref readonly SubsetValues<T> smaller = ref Side(size, subset, split.Smaller),
                larger = ref Side(size, subset, split.Larger);
            _candidates.AddProducts(smaller, larger, split.IsBalanced, T.One, limit);
            _candidates.AddQuotients(smaller, larger, split.IsBalanced, T.One, limit);
        }

        nint products = _candidates.Count - sums;
        AddSquaresOfCandidates(limit);
        SubsetValues<T> values = default;
        SortByKind(ref values, sums, products, limit);
        return values;
    }

    private void AddSquaresOfCandidates(T limit)
    {
        for (nint at = _plan.Squares > 0 ? _candidates.Count - 1 : -1; at >= 0; at--)
            AddSquares(_candidates[at], limit, _candidates);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortByKind(ref SubsetValues<T> values, nint sumCount, nint productCount, T limit)
    {
        ValueList<T> found = _candidates.Seal();
        ValueList<T> sums = SortDistinct(found.Items, sumCount, limit);
        ValueList<T> products = SortDistinct(found.Items + sumCount, productCount, limit);
        ValueList<T> squares = SortDistinct(found.Items + sumCount + productCount, found.Count - sumCount - productCount, limit);

        // A three-way merge into three lists, which lie one after another in the spare buffer.
        nint most = sums.Count + products.Count + squares.Count,
            all = 0,
            addends = 0,
            factors = 0;
        T* merged = _spare.Reserve(3 * most);
        for (
            T* sum = sums.Items, product = products.Items, square = squares.Items;
            sum < sums.End || product < products.End || square < squares.End;

        )
        {
            T nextSum = sum < sums.End ? *sum : limit,
                nextProduct = product < products.End ? *product : limit,
                nextSquare = square < squares.End ? *square : limit;
            T value = T.Min(nextSum, T.Min(nextProduct, nextSquare));
            nint isSum = nextSum == value ? 1 : 0,
                isProduct = nextProduct == value ? 1 : 0;
            merged[all++] = merged[most + addends] = merged[(2 * most) + factors] = value;
            addends += 1 - isSum;
            factors += 1 - isProduct;
            sum += isSum;
            product += isProduct;
            square += nextSquare == value ? 1 : 0;
        }

        values.All = Keep(new ValueList<T>(merged, all));
        values.Addends = Keep(new ValueList<T>(merged + most, addends));
        values.Factors = Keep(new ValueList<T>(merged + (2 * most), factors));
    }

    /// <summary>Most of a large subset's results are low, and repeat often. A bitmap sorts those, and only the rest are sorted by digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ValueList<T> SortMostlyLow(nint sifted, T limit)
    {
        int words = sifted >= 0 ? MaxLowWords : (int)Math.Min(_candidates.Count >> 3, MaxLowWords);
        if (words < 16)
            return SortDistinct(_candidates.Seal().Items, _candidates.Count, limit);

        nint highCount = Sift(Math.Max(0, sifted), words, limit);
        ValueList<T> high = SortDistinct(_candidates.Seal().Items, highCount, limit);
        T* low = _low.Reserve((words * 64) + high.Count);
        T* end = _lowMarks!.TakeAscending(words, low);
        Buffer.MemoryCopy(high.Items, end, high.Count * sizeof(T), high.Count * sizeof(T));
        return new ValueList<T>(low, (nint)(end - low) + high.Count);
    }

    /// <summary>Moves the low candidates, from a place onward, to the marks. Returns how many candidates are left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private nint Sift(nint from, int words, T limit)
    {
        ValueList<T> all = _candidates.Seal(),
            fresh = new(all.Items + from, all.Count - from);
        T bound = T.CreateTruncating(words * 64);
        T* low = _low.Reserve(fresh.Count);
        if (_lowMarks is null || _lowMarks.Words < words)
            _lowMarks = new Marks<T, TKernel>(_plan.Arena, Math.Min(MaxLowWords, 4 * words));
        _lowMarks.Note(low, TKernel.Between(fresh, T.Zero, bound, low));
        _candidates.Commit(TKernel.Between(fresh, bound, T.Max(bound, limit), fresh.Items));
        return _candidates.Count;
    }

    /// <summary>Sorts in place and drops repeats.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ValueList<T> SortDistinct(T* values, nint count, T limit)
    {
        T* sorted = RadixSort.Sort(values, _spare.Reserve(count), count, limit);
        nint kept = 0;
        T previous = T.Zero;
        for (nint at = 0; at < count; at++)
        {
            T value = values[kept] = sorted[at];
            kept += value != previous ? 1 : 0;
            previous = value;
        }

        return new ValueList<T>(values, kept);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ValueList<T> Keep(ValueList<T> values)
    {
        nint padded = (values.Count + ValueList<T>.Stride - 1) & -ValueList<T>.Stride;
        T* kept = _plan.Arena.Take<T>(padded);
        Buffer.MemoryCopy(values.Items, kept, padded * sizeof(T), values.Count * sizeof(T));
        for (nint at = values.Count; at < padded; at++)
            kept[at] = TKernel.Padding;
        return new ValueList<T>(kept, values.Count);
    }
}
