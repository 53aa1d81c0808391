using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.Notation;

namespace CountdownDb.Analysis;

/// <summary>The terms of one set in flat arrays, with what each inherits from those inside it.</summary>
internal sealed class TermPool<T>(DifficultyModel model)
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
{
    private Term<T>[] _terms = new Term<T>[1024];
    private Link[] _links = new Link[4096];
    private int _termCount;
    private int _linkCount;

    public ref readonly Term<T> this[int term] => ref _terms[term];

    public void Clear() => _termCount = _linkCount = 0;

    public int AddTile(T tile) =>
        Append(
            new Term<T>
            {
                Value = tile,
                Peak = tile,
                TileCount = 1,
                Values = Signature(tile),
            },
            []
        );

    /// <summary>Takes back the term that was added last.</summary>
    public void RemoveLast() => _linkCount = _terms[--_termCount].FirstLink;

    /// <summary>Whether a value stands anywhere inside a chain, as a term or a tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Holds(ReadOnlySpan<Link> chain, T value)
    {
        foreach (Link link in chain)
        {
            ref Term<T> term = ref _terms[link.Term];
            if ((term.Values & Signature(value)) != 0 && (term.Value == value || Holds(Links(term), value)))
                return true;
        }

        return false;
    }

    /// <summary>
    /// A product that comes to 1 ends by dividing two equal numbers, which works either way up. It is upright, and
    /// counts, if that division can have at least as many tiles above the line as below.
    /// </summary>
    public bool IsUpright(ReadOnlySpan<Link> chain)
    {
        for (int above = 1; above < (1 << chain.Length) - 1; above++)
        {
            T multiplied = T.One,
                divided = T.One;
            int surplus = 0;
            for (int at = 0; at < chain.Length; at++)
            {
                ref Term<T> term = ref _terms[chain[at].Term];
                bool isAbove = (above >> at & 1) != 0;
                surplus += isAbove ? term.TileCount : -term.TileCount;
                (chain[at].Inverted ? ref divided : ref multiplied) *= isAbove ? term.Value : T.One;
            }

            if (surplus >= 0 && multiplied % divided == T.Zero)
                return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int AddChain(TermKind kind, ReadOnlySpan<Link> chain, T value, int equalTiles)
    {
        Term<T> made = new()
        {
            Value = value,
            Peak = value,
            Values = Signature(value),
            Kind = kind,
            EqualTiles = (byte)equalTiles,
            Effort = (2 - chain.Length) * model.AnyOrder,
        };
        int compound = 0;
        bool inverts = false,
            hasLargeTile = false;
        T anchor = T.Zero,
            product = T.One;
        foreach (Link link in chain)
        {
            ref Term<T> term = ref _terms[link.Term];
            long size = long.CreateSaturating(term.Value);
            made.Peak = T.Max(made.Peak, term.Peak);
            made.TileCount += term.TileCount;
            made.Values |= term.Values;
            made.EqualTiles |= term.EqualTiles;
            made.Technique = (Technique)Math.Max((byte)made.Technique, (byte)term.Technique);
            made.Effort +=
                term.Effort
                + (
                    kind == TermKind.Sum
                        ? model.OfTerm(size, link.Inverted)
                        : model.OfFactor(size, link.Inverted, value == T.One) + model.OfAwkwardness(size)
                );
            compound += term.Kind == TermKind.Tile ? 0 : 1;
            hasLargeTile |= term.Kind == TermKind.Tile && !link.Inverted && DifficultyModel.IsLargeAndRound(size);
            inverts |= link.Inverted;
            anchor = link.Inverted ? anchor : T.Max(anchor, term.Value);
            product *= link.Inverted || kind == TermKind.Sum ? T.One : term.Value;
        }

        // The largest term is where a person starts, so no step is paid for it.
        if (kind == TermKind.Sum)
        {
            made.Effort += (compound * model.InnerProduct) - model.OfTerm(long.CreateSaturating(anchor), false);
            return Append(made, chain);
        }

        made.Effort +=
            (compound * model.InnerSum)
            - model.OfFactor(long.CreateSaturating(anchor), false, value == T.One)
            - (hasLargeTile ? model.LargeTile : 0);
        Technique technique =
            inverts ? Technique.Divide
            : compound > 1 ? Technique.TwoFactors
            : compound == 1 ? Technique.AdjustMultiply
            : Technique.MultiplyAdjust;
        made.Technique = (Technique)Math.Max((byte)made.Technique, (byte)technique);
        if (product > made.Peak)
            made.Peak = LeastPeak(chain, made.Peak);
        return Append(made, chain);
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

    private static ulong Signature(T value) => 1UL << (int)(ulong.CreateTruncating(value) * 0x9E37_79B9_7F4A_7C15 >> 58);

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
                rest[first] = (Expression.Join(operation, factors[first].Operand, factors[second].Operand), T.IsNegative(merged));
                rest.RemoveAt(second);
                yield return rest;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T LeastPeak(ReadOnlySpan<Link> chain, T lowEnough)
    {
        Span<T> factors = stackalloc T[chain.Length];
        for (int at = 0; at < chain.Length; at++)
            factors[at] = chain[at].Inverted ? -_terms[chain[at].Term].Value : _terms[chain[at].Term].Value;
        return ProductOrder.LeastPeak<T>(factors, lowEnough);
    }

    private ReadOnlySpan<Link> Links(in Term<T> term) => _links.AsSpan(term.FirstLink, term.LinkCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Append(Term<T> term, ReadOnlySpan<Link> chain)
    {
        if (_termCount == _terms.Length)
            Array.Resize(ref _terms, _termCount * 2);
        if (_linkCount + chain.Length > _links.Length)
            Array.Resize(ref _links, _linkCount * 2);
        (term.FirstLink, term.LinkCount) = (_linkCount, (byte)chain.Length);
        foreach (Link link in chain)
            _links[_linkCount++] = link;
        _terms[_termCount] = term;
        return _termCount++;
    }
}
