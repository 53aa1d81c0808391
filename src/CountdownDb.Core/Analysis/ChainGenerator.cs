using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.OneTarget;
using CountdownDb.Rules;

namespace CountdownDb.Analysis;

/// <summary>
/// Generates each distinct solution of a set once. A chain's terms are chosen in one fixed order (by subset, then by
/// place in the subset's list, then by sign), so there are no duplicates to remove. Subsets go smallest first.
/// </summary>
internal sealed class ChainGenerator<T>(TermPool<T> pool, Subsets subsets, SolveRules rules, T low, T high, SolutionTally<T> sink)
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
{
    private const int MaxCombinations = 1 << Limits.AnalysisTiles;

    // For each subset, ascending: the terms that a sum can hold (no sums), and those that a product can (no products).
    private readonly ArraySegment<Operand<T>>[] _addends = new ArraySegment<Operand<T>>[subsets.Count];
    private readonly ArraySegment<Operand<T>>[] _factors = new ArraySegment<Operand<T>>[subsets.Count];
    private readonly bool _dropPadding = !rules.AllowsPadding;
    private readonly WantedValues<T> _wanted = new();

    // The chain so far, and the value of every combination of it: a sum, or a product as a fraction.
    //   index     0    1    2      3    4      5      6        7
    //   combination    -    a    b    a b    c    a c    b c    a b c    so each new link doubles the table
    private readonly OpenChain<T> _chain = new(pool);
    private readonly T[] _combinations = new T[MaxCombinations];
    private readonly T[] _combinationDivisors = new T[MaxCombinations];

    private readonly ValueFilter _tiles = subsets.Distinct.Aggregate(default(ValueFilter), (filter, tile) => filter | ValueFilter.Of(tile));

    // These are the values that would make the chain padded. They are worked out when the chain is first offered a last link, since most
    // chains never are.
    private ValueFilter _padding;
    private bool _isBegun;

    private int _subset;
    private bool _isWhole;
    private TermKind _kind;
    private bool _inverts;
    private T _least;
    private T _most;
    private T _lastTile;
    private bool _isPermitted;
    private int _unusedTiles;

    public void Run(CancellationToken cancellation)
    {
        foreach (int subset in subsets.InnerSubsets(subsets.Whole))
        {
            cancellation.ThrowIfCancellationRequested();
            if (subsets.Size(subset) > rules.MaxUsed)
                break;
            Begin(subset);
            if (subsets.Size(subset) > 1)
            {
                _factors[subset] = Generate(TermKind.Sum);
                _addends[subset] = Generate(TermKind.Product);
                continue;
            }

            T tile = T.CreateTruncating(subsets.Tiles(subset)[0]);
            int term = pool.AddTile(tile);
            Chain bare = new(TermKind.Tile, subsets.Tiles(subset)[0], [], 0);
            pool.Price(term, bare);
            _addends[subset] = pool.Operands.Close();
            _factors[subset] = _addends[subset];
            if (_isPermitted && tile >= low && tile <= high)
                sink.Take(bare, [], tile, Technique.Add, term);
        }
    }

    private void Begin(int subset)
    {
        ReadOnlySpan<int> rest = subsets.Tiles(subsets.Whole - subset);
        _subset = subset;
        _isPermitted = rules.Permits(subsets.Tiles(subset));
        _unusedTiles = 0;
        _isWhole = rest.IsEmpty;
        sink.Begin(subset);
        _lastTile = rest.Length == 1 ? T.CreateTruncating(rest[0]) : T.Zero;
        _least = rest.IsEmpty ? low : T.One;
        _most = high + T.One;
        foreach (int tile in rest)
        {
            _unusedTiles |= 1 << Array.IndexOf(subsets.Distinct, tile);
            _most *= T.CreateTruncating(Math.Max(2, tile));
        }

        if (rest.IsEmpty)
            _most = high;
    }

    private ArraySegment<Operand<T>> Generate(TermKind kind)
    {
        if (!rules.Allows(kind == TermKind.Sum ? Operators.Add : Operators.Multiply))
            return [];

        _inverts = rules.Allows(kind == TermKind.Sum ? Operators.Subtract : Operators.Divide);

        // With one tile to go, a product can only have it added or subtracted.
        T max = _most;
        if (kind == TermKind.Product && _lastTile != T.Zero)
            _most = high + _lastTile;
        _kind = kind;
        _combinations[0] = kind == TermKind.Sum ? T.Zero : T.One;
        _combinationDivisors[0] = T.One;
        _chain.Kind = kind;
        _wanted.Clear();
        if (low == high && (_isWhole || _lastTile != T.Zero))
            _wanted.List(kind, low, _lastTile);
        Extend(_subset, 0, 0, 0);
        _most = max;
        return pool.Operands.Close();
    }

    /// <param name="previousChoice">The index and the sign of the previous term, as one number. An equal combination of tiles may not choose a lower one.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(int rest, int length, int previousSubset, int previousChoice)
    {
        ArraySegment<Operand<T>>[] lists = _kind == TermKind.Sum ? _addends : _factors;
        int leastOrder = subsets.Order(previousSubset);
        foreach (int subset in subsets.InnerSubsets(rest))
        {
            int left = rest - subset;
            if (subsets.Order(subset) > subsets.Order(left))
                break;
            if (subsets.Order(subset) < leastOrder)
                continue;
            ReadOnlySpan<Operand<T>> operands = lists[subset];
            ReadOnlySpan<Operand<T>> lastOperands = lists[left];
            bool leavesTwoTerms = subsets.Size(left) >= 2 * subsets.Size(subset);
            for (int choice = subset == previousSubset ? previousChoice : 0; choice < operands.Length * 2; choice += _inverts ? 1 : 2)
            {
                (T value, int term) = operands[choice >> 1];
                bool inverted = (choice & 1) != 0;
                int near = _wanted.AreListed ? WantedNear(length, value, inverted, lastOperands) : 0;
                if ((_wanted.AreListed && near == 0 && !leavesTwoTerms) || !Push(value, inverted, 1 << length))
                    continue;

                _chain.Set(length, new Link(term, inverted));
                _isBegun = false;
                int firstLast = left == subset ? choice : 0;
                if (!_wanted.AreListed)
                    Finish(lastOperands, length + 1, firstLast, _least, _most);
                for (; near != 0; near &= near - 1)
                {
                    T wanted = _wanted[BitOperations.TrailingZeroCount(near)];
                    Finish(lastOperands, length + 1, firstLast, wanted, wanted);
                }

                if (leavesTwoTerms)
                    Extend(left, length + 1, subset, choice);
            }
        }
    }

    /// <summary>Returns a mask with a bit for each wanted value that the chain can reach with this term and one last term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int WantedNear(int length, T value, bool inverted, ReadOnlySpan<Operand<T>> lastOperands)
    {
        int all = (1 << length) - 1;
        return _kind == TermKind.Sum
            ? _wanted.NearSum(_combinations[all] + (inverted ? -value : value), lastOperands)
            : _wanted.NearProduct(
                _combinations[all] * (inverted ? T.One : value),
                _combinationDivisors[all] * (inverted ? value : T.One),
                lastOperands
            );
    }

    /// <summary>
    /// Extends the table of combinations with a new term. Returns false if a combination cancels out, which makes the chain padded.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Push(T value, bool inverted, int count)
    {
        bool cancels = false;
        Span<T> earlier = _combinations.AsSpan(0, count);
        Span<T> later = _combinations.AsSpan(count, count);
        if (_kind == TermKind.Sum)
        {
            T addend = inverted ? -value : value;
            for (int combination = 0; combination < earlier.Length; combination++)
            {
                T sum = earlier[combination] + addend;
                later[combination] = sum;
                cancels |= sum == T.Zero;
            }
        }
        else
        {
            (T above, T below) = inverted ? (T.One, value) : (value, T.One);
            T[] divisors = _combinationDivisors;
            for (int combination = 0; combination < earlier.Length; combination++)
            {
                T top = earlier[combination] * above;
                T bottom = divisors[combination] * below;
                later[combination] = top;
                divisors[count + combination] = bottom;
                cancels |= top == bottom;
            }
        }

        return !(cancels && _dropPadding);
    }

    /// <summary>Tries each last term, with each sign, that brings the chain within bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(ReadOnlySpan<Operand<T>> operands, int length, int firstChoice, T min, T max)
    {
        T sofar = _combinations[(1 << length) - 1];
        T divisor = _combinationDivisors[(1 << length) - 1];
        int firstPlain = (firstChoice + 1) >> 1;
        int firstInverted = _inverts ? firstChoice >> 1 : operands.Length;

        // Many chains cannot reach the bounds with even the largest term, and are spared the searches.
        if (operands.IsEmpty || (_kind == TermKind.Sum ? sofar + operands[^1].Value < min : sofar * operands[^1].Value < min * divisor))
            return;
        if (_kind == TermKind.Sum)
        {
            for (
                int index = Math.Max(firstPlain, Operand<T>.FirstAtLeast(operands, min - sofar));
                index < operands.Length && sofar + operands[index].Value <= max;
                index++
            )
                Offer(length, new Link(operands[index].Term, false), sofar + operands[index].Value);
            if (sofar <= min)
                return;
            for (
                int index = Math.Max(firstInverted, Operand<T>.FirstAtLeast(operands, sofar - max));
                index < operands.Length && sofar - operands[index].Value >= min;
                index++
            )
                Offer(length, new Link(operands[index].Term, true), sofar - operands[index].Value);
            return;
        }

        for (
            int index = Math.Max(firstPlain, Operand<T>.FirstAtLeast(operands, ((min * divisor) + sofar - T.One) / sofar));
            index < operands.Length;
            index++
        )
        {
            (T value, T remainder) = Divided(sofar * operands[index].Value, divisor);
            if (value > max)
                break;
            if (remainder == T.Zero)
                Offer(length, new Link(operands[index].Term, false), value);
        }

        (T dividend, T left) = Divided(sofar, divisor);
        for (int index = firstInverted; left == T.Zero && index < operands.Length && operands[index].Value * min <= dividend; index++)
        {
            (T value, T remainder) = T.DivRem(dividend, operands[index].Value);
            if (remainder == T.Zero && value <= max)
                Offer(length, new Link(operands[index].Term, true), value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private void Offer(int length, Link last, T value)
    {
        bool isSolution = _isPermitted && Inside(value);
        bool isTerm = !_isWhole && (_lastTile == T.Zero || MeetsLastTile(value));
        if (!isSolution && !isTerm)
            return;
        if (!_isBegun)
            BeginChain(length);

        OpenChain<T> chain = _chain;
        chain.Set(length, last);
        ref readonly Term<T> term = ref pool[last.Term];
        ValueFilter own = ValueFilter.Of(value);
        if (((_padding | term.Values).Meets(own) || value == T.One) && !Counts(value, length))
            return;

        chain.Close(term, last.Inverted, value, !_isWhole && _tiles.Meets(own) ? BitOfTile(value) : 0);
        isSolution &= !(_dropPadding && (chain.EqualTiles & _unusedTiles) != 0);
        int kept = isTerm || (isSolution && sink.Keeps) ? chain.Keep(term) : 0;
        Chain described = chain.Describe();
        if (isSolution)
            sink.Take(described, chain.Links(), chain.Peak, chain.Technique, kept);
        if (isTerm)
            pool.Price(kept, described);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BeginChain(int length)
    {
        _chain.Begin(length);
        ValueFilter padding = _chain.Inside;

        // The combinations before the fourth are empty or single terms, which the chain's filter has already. A fraction only adds a
        // harmless bit.
        for (int combination = 3; combination < 1 << length; combination++)
            padding |= ValueFilter.Of(
                _kind == TermKind.Sum ? _combinations[combination] : _combinations[combination] / _combinationDivisors[combination]
            );
        _padding = padding;
        _isBegun = true;
    }

    /// <summary>
    /// Whether a chain counts as a distinct solution. These are the exact tests, for the few chains that the Bloom filter cannot
    /// clear.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Counts(T value, int length) =>
        !(_dropPadding && (EqualsEarlierCombination(value, 1 << length) || pool.Holds(_chain.Links(), value)))
        && (_kind != TermKind.Product || value != T.One || pool.IsUpright(_chain.Links()));

    private int BitOfTile(T value)
    {
        if (value > T.CreateTruncating(subsets.Distinct[^1]))
            return 0;

        int index = Array.IndexOf(subsets.Distinct, int.CreateTruncating(value));
        return index < 0 ? 0 : 1 << index;
    }

    /// <summary>Whether some of the earlier terms alone give the value. If so, the others cancel out with the last term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool EqualsEarlierCombination(T value, int count)
    {
        for (int combination = 1; combination < count; combination++)
        {
            if (_combinations[combination] == (_kind == TermKind.Sum ? value : value * _combinationDivisors[combination]))
                return true;
        }

        return false;
    }

    /// <summary>Whether one more step, with the only tile that is left, can bring the value into the wanted range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MeetsLastTile(T value)
    {
        if (_kind == TermKind.Product)
            return Inside(value + _lastTile) || Inside(T.Abs(value - _lastTile));
        if (Inside(value * _lastTile))
            return true;
        (T quotient, T remainder) = T.DivRem(T.Max(value, _lastTile), T.Min(value, _lastTile));
        return remainder == T.Zero && Inside(quotient);
    }

    /// <summary>Divides, unless the divisor is 1. Most products have no divisor, and division is slow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (T Quotient, T Remainder) Divided(T dividend, T divisor) =>
        divisor == T.One ? (dividend, T.Zero) : T.DivRem(dividend, divisor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Inside(T value) => value >= low && value <= high;
}
