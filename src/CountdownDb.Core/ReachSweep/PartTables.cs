using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>The value lists of every part that lacks two tiles or more, each worked out once for all its sets.</summary>
internal sealed unsafe class PartTables<T, TKernel>
    where T : unmanaged, IBinaryInteger<T>
    where TKernel : IKernel<T>
{
    private const int MostLowWords = 1 << 12;

    private readonly SweepPlan _plan;
    private readonly PartValues<T>[][] _values;
    private readonly Candidates<T, TKernel> _candidates;
    private readonly Candidates<T, TKernel> _spare;
    private readonly Candidates<T, TKernel> _low;
    private readonly T _largestRoot;
    private Marks<T, TKernel>? _lowMarks;

    public PartTables(SweepPlan plan)
    {
        _plan = plan;
        _candidates = new Candidates<T, TKernel>(plan.Arena);
        _spare = new Candidates<T, TKernel>(plan.Arena);
        _low = new Candidates<T, TKernel>(plan.Arena);
        _largestRoot = T.CreateSaturating(plan.Squares);
        _values = new PartValues<T>[Math.Max(1, plan.Lattice.Size - 2) + 1][];
        for (int size = 1; size < _values.Length; size++)
        {
            Split[] splits = Split.All(size, 1);
            _values[size] = new PartValues<T>[plan.Lattice.Count(size)];
            for (int part = 0; part < _values[size].Length; part++)
            {
                plan.Cancellation.ThrowIfCancellationRequested();
                _values[size][part] = Tabulate(size, part, splits);
            }
        }
    }

    public ref readonly PartValues<T> this[int size, int part] => ref _values[size][part];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly PartValues<T> OfTile(int tile) => ref _values[1][_plan.Lattice.Find(1, 0, tile)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly PartValues<T> Side(int size, int part, uint positions) =>
        ref _values[BitOperations.PopCount(positions)][_plan.Lattice.Subpart(size, part, positions)];

    public T LimitOf(int size, int part) => T.Min(TKernel.HighestLimit, T.CreateSaturating(_plan.Limits[size, part]));

    /// <summary>Appends the square of a value, and of that square, while the rules and the limit allow.</summary>
    public void AddSquares(T root, T limit, Candidates<T, TKernel> candidates)
    {
        while (root > T.One && root <= _largestRoot && root <= (limit - T.One) / root)
            candidates.Add(root *= root);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PartValues<T> Tabulate(int size, int part, Split[] splits)
    {
        T limit = LimitOf(size, part);
        uint twins = _plan.Lattice.Twins(size, part);
        _candidates.Clear();
        if (size == 1)
            _candidates.Add(T.CreateTruncating(_plan.Lattice.Tiles(1, part)[0]));
        foreach (Split split in splits)
        {
            if (!split.Repeats(twins))
                _candidates.AddSumsAndDifferences(
                    Side(size, part, split.Smaller),
                    Side(size, part, split.Larger),
                    split.IsBalanced,
                    T.One,
                    limit
                );
        }

        nint sums = _candidates.Count;
        foreach (Split split in splits)
        {
            if (!split.Repeats(twins))
                _candidates.AddProductsAndQuotients(
                    Side(size, part, split.Smaller),
                    Side(size, part, split.Larger),
                    split.IsBalanced,
                    T.One,
                    limit
                );
        }

        nint products = _candidates.Count - sums;
        for (nint at = 0; _plan.Squares > 0 && at < sums + products; at++)
            AddSquares(_candidates[at], limit, _candidates);

        // Only a part that can face a side over half its size is ever asked for its addends and factors.
        bool needsKinds = size > 1 && size < 2 * (_plan.Lattice.Size - size);
        PartValues<T> values = default;
        if (needsKinds)
            SortByKind(ref values, sums, products, limit);
        else
            values.Addends = values.Factors = values.All = Keep(SortMostlyLow(_candidates.Seal(), limit));
        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortByKind(ref PartValues<T> values, nint sumCount, nint productCount, T limit)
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

    /// <summary>Most of a large part's results are low, and repeat often. A bitmap sorts those, and only the rest are sorted by digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ValueList<T> SortMostlyLow(ValueList<T> values, T limit)
    {
        int words = (int)Math.Min(values.Count >> 3, MostLowWords);
        if (words < 16)
            return SortDistinct(values.Items, values.Count, limit);

        T bound = T.CreateTruncating(words * 64);
        T* low = _low.Reserve(values.Count);
        _lowMarks ??= new Marks<T, TKernel>(_plan.Arena, MostLowWords);
        _lowMarks.Note(low, TKernel.Sums(values, T.Zero, bound, low));
        T* highEnd = TKernel.Differences(values, T.Zero, bound, T.Max(bound, limit), values.Items);
        ValueList<T> high = SortDistinct(values.Items, (nint)(highEnd - values.Items), limit);
        T* end = _lowMarks.TakeAscending(words, low);
        Buffer.MemoryCopy(high.Items, end, high.Count * sizeof(T), high.Count * sizeof(T));
        return new ValueList<T>(low, (nint)(end - low) + high.Count);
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
