using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.Notation;

namespace CountdownDb.Analysis;

/// <summary>The terms of one set in flat arrays, with what each inherits from those inside it.</summary>
internal sealed class TermPool<T>(DifficultyModel model)
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
{
    [ThreadStatic]
    private static TermPool<T>? _ofThisThread;

    private Term<T>[] _terms = new Term<T>[32];
    private Link[] _links = new Link[32];
    private int _termCount;
    private int _linkCount;

    public ref readonly Term<T> this[int term] => ref _terms[term];

    public OperandLists<T> Operands { get; } = new();

    private DifficultyModel Model => model;

    /// <summary>
    /// Returns an empty pool, which is valid until the same thread asks again. Growing a new pool for each puzzle takes longer than
    /// rating it.
    /// </summary>
    public static TermPool<T> OfThisThread(DifficultyModel model)
    {
        if (_ofThisThread?.Model != model)
            _ofThisThread = new TermPool<T>(model);

        TermPool<T> pool = _ofThisThread;
        pool._termCount = 0;
        pool._linkCount = 0;
        pool.Operands.Clear();
        return pool;
    }

    /// <summary>Adds a term of another pool, with those inside it.</summary>
    public int Copy(TermPool<T> other, int index)
    {
        Term<T> term = other[index];
        Span<Link> links = stackalloc Link[term.LinkCount];
        other.Links(term).CopyTo(links);
        foreach (ref Link link in links)
            link = link with { Term = Copy(other, link.Term) };
        links.CopyTo(MakeRoom(links.Length));
        _terms[_termCount] = term with { FirstLink = _linkCount };
        _linkCount += links.Length;
        return _termCount++;
    }

    public int AddTile(T tile)
    {
        MakeRoom(0);
        _terms[_termCount] = new Term<T>
        {
            Value = tile,
            Peak = tile,
            TileCount = 1,
            Values = ValueFilter.Of(tile),
            FirstLink = _linkCount,
        };
        return _termCount++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Link> Links(in Term<T> term) => _links.AsSpan(term.FirstLink, term.LinkCount);

    /// <summary>Whether a value stands anywhere inside a chain, as a term or a tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Holds(ReadOnlySpan<Link> chain, T value)
    {
        foreach (Link link in chain)
        {
            ref Term<T> term = ref _terms[link.Term];
            if (term.Values.Meets(ValueFilter.Of(value)) && (term.Value == value || Holds(Links(term), value)))
                return true;
        }

        return false;
    }

    /// <inheritdoc cref="ProductOrder.IsUpright"/>
    public bool IsUpright(ReadOnlySpan<Link> chain)
    {
        Span<T> factors = stackalloc T[chain.Length];
        Span<int> tileCounts = stackalloc int[chain.Length];
        for (int index = 0; index < chain.Length; index++)
        {
            ref Term<T> term = ref _terms[chain[index].Term];
            factors[index] = chain[index].Inverted ? -term.Value : term.Value;
            tileCounts[index] = term.TileCount;
        }

        return ProductOrder.IsUpright<T>(factors, tileCounts);
    }

    /// <summary>Adds a term with these links, for the caller to fill in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Term<T> Add(ReadOnlySpan<Link> links, out int index)
    {
        Span<Link> kept = MakeRoom(links.Length);
        for (int at = 0; at < links.Length; at++)
            kept[at] = links[at];
        index = _termCount++;
        ref Term<T> made = ref _terms[index];
        made.FirstLink = _linkCount;
        made.LinkCount = (byte)links.Length;
        _linkCount += links.Length;
        return ref made;
    }

    /// <summary>Returns the field in which a term's tricks are kept once they have been found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Tricks TricksOf(int term) => ref _terms[term].Tricks;

    /// <summary>Works out what a term costs inside other chains, and adds it to the open list of operands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Price(int index, in Chain described)
    {
        ref Term<T> term = ref _terms[index];
        term.Effort = model.OfTerm(described);
        term.Form = described.FindForm();
        Operands.Add(new Operand<T>(term.Value, index));
    }

    /// <summary>The term as a person would work it: largest first, and divisions as early as keeps numbers low.</summary>
    public Expression ToExpression(int index)
    {
        Term<T> term = _terms[index];
        if (term.Kind == TermKind.Tile)
            return Expression.Tile(UInt128.CreateTruncating(term.Value));

        List<(Expression Operand, bool Inverted)> operands =
        [
            .. Links(term)
                .ToArray()
                .Select(link => (Operand: ToExpression(link.Term), link.Inverted))
                .OrderBy(link => link.Inverted)
                .ThenByDescending(link => link.Operand.Value),
        ];
        if (term.Kind == TermKind.Sum)
            return operands
                .Skip(1)
                .Aggregate(operands[0].Operand, (sum, next) =>
                    Expression.Step(next.Inverted ? Operation.Subtract : Operation.Add, sum, next.Operand)
                );
        while (operands.Count > 1)
            operands = Merges(operands).First(merged => PeakOf(merged) <= term.Peak);
        return operands[0].Operand;
    }

    private static T Signed((Expression Operand, bool Inverted) factor) =>
        T.CreateTruncating(factor.Operand.Value) * (factor.Inverted ? T.NegativeOne : T.One);

    private static T PeakOf(List<(Expression Operand, bool Inverted)> factors) =>
        ProductOrder.LeastPeak<T>([.. factors.Select(Signed)], factors.Max(factor => T.Abs(Signed(factor))));

    private static IEnumerable<List<(Expression Operand, bool Inverted)>> Merges(List<(Expression Operand, bool Inverted)> factors)
    {
        for (int first = 0; first < factors.Count; first++)
        {
            for (int second = first + 1; second < factors.Count; second++)
            {
                T merged = ProductOrder.Merge(Signed(factors[first]), Signed(factors[second]));
                if (merged == T.Zero)
                    continue;
                Operation operation = factors[first].Inverted == factors[second].Inverted ? Operation.Multiply : Operation.Divide;
                List<(Expression, bool)> rest = [.. factors];
                rest[first] = (
                    Expression.StepLargerFirst(operation, factors[first].Operand, factors[second].Operand),
                    T.IsNegative(merged)
                );
                rest.RemoveAt(second);
                yield return rest;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Link> MakeRoom(int links)
    {
        if (_termCount == _terms.Length)
            Array.Resize(ref _terms, _termCount * 2);
        if (_linkCount + links > _links.Length)
            Array.Resize(ref _links, _linkCount * 2);
        return _links.AsSpan(_linkCount, links);
    }
}
