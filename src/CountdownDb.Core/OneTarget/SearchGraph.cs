using System.Numerics;
using System.Runtime.CompilerServices;

namespace CountdownDb.OneTarget;

/// <summary>The nodes of one set, made as they are asked for, and the forward half of the search: their tables.</summary>
internal sealed class SearchGraph<T>(Subsets subsets, SolveRules rules)
    where T : unmanaged, IBinaryInteger<T>
{
    /// <summary>Stands in place of a number of squarings, and means as many as the rules allow.</summary>
    public const int AnySquares = -1;

    private const long MaxEntries = 80_000_000;

    private readonly List<SearchNode<T>?[]> _nodesBySquares = [];
    private long _entries;

    public T LargestRoot { get; } = T.CreateSaturating(rules.Squares);

    public Operators Operators { get; } = rules.Operators;

    public CancellationToken Cancellation { get; set; }

    public SearchNode<T> Node(int subset, int squares)
    {
        while (_nodesBySquares.Count <= squares + 1)
            _nodesBySquares.Add(new SearchNode<T>[subsets.Count]);
        return _nodesBySquares[squares + 1][subset] ??= Create(subset, squares);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ValueTable<T> Table(SearchNode<T> node) => node.Table ?? Tabulate(node);

    /// <summary>Returns the node's table if it has one, or has now been asked often enough to be worth one. Otherwise returns null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ValueTable<T>? TableIfWorthwhile(SearchNode<T> node)
    {
        if (node.Table is not null || node.AsksBeforeTable == int.MaxValue)
            return node.Table;

        node.AsksBeforeTable--;
        return node.AsksBeforeTable < 0 ? Tabulate(node) : null;
    }

    private static int AsksBeforeTable(int size, int squares) =>
        (size, squares) switch
        {
            (size: <= 2, _) or (3, 0) => 0,
            (size: <= 6, 0) => 2 << size,
            (3, _) => 32,
            (4, _) => squares == AnySquares ? 4096 : 256,
            _ => int.MaxValue,
        };

    private SearchNode<T> Create(int subset, int squares)
    {
        Cancellation.ThrowIfCancellationRequested();
        List<(SearchNode<T>, SearchNode<T>)> splits = [];
        T tile = subsets.Size(subset) == 1 && squares <= 0 ? T.CreateTruncating(subsets.Tiles(subset)[0]) : T.Zero;
        T max = tile;
        foreach (int side in subsets.InnerSubsets(subset))
        {
            if (subsets.Order(side) > subsets.Order(subset - side))
                break;
            for (int share = Math.Min(squares, 0); share <= squares; share++)
            {
                SearchNode<T> smaller = Node(side, share);
                SearchNode<T> larger = Node(subset - side, squares == AnySquares ? share : squares - share);
                if (smaller.Most == T.Zero || larger.Most == T.Zero)
                    continue;
                splits.Add((smaller, larger));
                T product = Operators.HasFlag(Operators.Multiply) ? SearchNode<T>.Multiply(smaller.Most, larger.Most) : T.Zero;
                max = T.Max(max, T.Min(SearchNode<T>.Ceiling, T.Max(smaller.Most + larger.Most, product)));
            }
        }

        SearchNode<T> node = new()
        {
            Size = subsets.Size(subset),
            Tile = tile,
            LargestTile = T.CreateTruncating(subsets.Tiles(subset)[^1]),
            Splits = [.. splits],
            AsksBeforeTable = AsksBeforeTable(subsets.Size(subset), squares),
            Most = max,
        };
        if (squares == AnySquares)
            node.Roots = node;
        else if (squares > 0)
            node.Roots = Node(subset, squares - 1);

        // A node that is its own source of roots may square its largest value again and again.
        while (node.Roots is { } roots)
        {
            T root = T.Min(roots.Most, LargestRoot);
            if (root <= T.One || Square(root) <= node.Most)
                break;

            node.Most = Square(root);
        }

        if (node.Size == 1)
            node.Most = Table(node).Count == 0 ? T.Zero : Table(node).Entries[^1].Value;
        return node;

        static T Square(T root) => T.Min(SearchNode<T>.Ceiling, SearchNode<T>.Multiply(root, root));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ValueTable<T> Tabulate(SearchNode<T> node)
    {
        bool adds = Operators.HasFlag(Operators.Add);
        bool subtracts = Operators.HasFlag(Operators.Subtract);
        bool multiplies = Operators.HasFlag(Operators.Multiply);
        bool divides = Operators.HasFlag(Operators.Divide);
        ValueTable<T> table = new();
        if (node.Tile != T.Zero)
            table.Offer(node.Tile, node.Tile, LastSteps.None);
        foreach ((SearchNode<T> smaller, SearchNode<T> larger) in node.Splits)
        {
            Cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<Made<T>> others = Table(larger).Entries;
            foreach (Made<T> one in Table(smaller).Entries)
            {
                foreach (Made<T> other in others)
                {
                    T high = T.Max(one.Value, other.Value);
                    T low = T.Min(one.Value, other.Value);
                    T peak = T.Max(one.Peak, other.Peak);
                    T sum = high + low;
                    T product = SearchNode<T>.Multiply(high, low);
                    T quotient = high / low;
                    if (adds && sum <= SearchNode<T>.Ceiling)
                        table.Offer(sum, T.Max(peak, sum), LastSteps.Sum);
                    if (subtracts && high != low)
                        table.Offer(high - low, peak, LastSteps.Sum);
                    if (multiplies && product <= SearchNode<T>.Ceiling)
                        table.Offer(product, T.Max(peak, product), LastSteps.Product);
                    if (divides && quotient * low == high)
                        table.Offer(quotient, peak, LastSteps.Product);
                }
            }
        }

        if (node.Roots is not null)
            OfferSquares(node.Roots == node ? table : Table(node.Roots), table);
        _entries += table.Count;
        if (_entries > MaxEntries)
            throw SearchNode<T>.TooLarge();
        node.Answers = null;
        node.Table = table;
        return table;
    }

    private void OfferSquares(ValueTable<T> roots, ValueTable<T> table)
    {
        // This goes by index, because the two tables may be the same one. Each square that is added is then a root in its turn.
        for (int index = 0; index < roots.Count; index++)
        {
            Made<T> root = roots.Entries[index];
            if (root.Value <= T.One || root.Value > LargestRoot)
                continue;

            T square = SearchNode<T>.Multiply(root.Value, root.Value);
            if (square <= SearchNode<T>.Ceiling)
                table.Offer(square, T.Max(root.Peak, square), LastSteps.None);
        }
    }
}
