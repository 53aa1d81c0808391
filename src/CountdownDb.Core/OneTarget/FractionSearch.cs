using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.OneTarget;

/// <summary>
/// The search where a step may give any rational number. It too has tables for small subsets and goes backward for the
/// rest. But no value is too large or too small to matter here, so it has none of <see cref="WholeSearch{T}"/>'s bounds.
/// </summary>
internal sealed class FractionSearch<T> : TargetSearch
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>
{
    private readonly int _largestTabulated;
    private readonly Subsets _subsets;
    private readonly int[] _permitted;
    private readonly Move[] _moves;
    private readonly Dictionary<Fraction<T>, Way>?[] _tables;
    private readonly CancellationToken _cancellation;
    private Dictionary<int, int>? _wholeValues;

    public FractionSearch(TileSet tiles, SolveRules rules, CancellationToken cancellation)
        : base(tiles, rules)
    {
        _largestTabulated = tiles.Count < 6 ? 3 : 4;
        Move[] moves =
        [
            new(Operation.Add),
            new(Operation.Subtract),
            new(Operation.Subtract, true),
            new(Operation.Multiply),
            new(Operation.Divide),
            new(Operation.Divide, true),
        ];
        _subsets = new Subsets(tiles);
        _cancellation = cancellation;
        _moves = Array.FindAll(moves, move => rules.Allows(Expression.RuleFor(move.Operation)));
        _permitted = Array.FindAll(_subsets.InnerSubsets(_subsets.Whole), subset => rules.Permits(_subsets.Tiles(subset)));
        _tables = new Dictionary<Fraction<T>, Way>[_subsets.Count];
    }

    public override bool Reaches(int value) => Exact(value) is not null;

    public override Expression? Exact(int value)
    {
        if (IsPlainlyOutOfReach(value))
            return null;

        Fraction<T> wanted = Fraction<T>.Whole(T.CreateTruncating(value));
        (int Subset, Way Way)? best = null;
        foreach (int subset in _permitted.TakeWhile(subset => best is null || _subsets.Size(subset) == _subsets.Size(best.Value.Subset)))
        {
            if (Find(subset, wanted) is { } way && (best is null || way.Beats(best.Value.Way)))
                best = (subset, way);
        }

        return best is null ? null : Explain(best.Value.Subset, wanted);
    }

    public override Dictionary<int, int> ValuesBetween(int low, int high) =>
        WholeValues().Where(value => value.Key >= low && value.Key <= high).ToDictionary();

    protected override int? LeastDistance(int target) => WholeValues().Keys.Min(value => (int?)Math.Abs(value - target));

    /// <summary>Returns the best way in which all of a subset's tiles make a value, or null if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Way? Find(int subset, Fraction<T> value)
    {
        if (_subsets.Size(subset) <= _largestTabulated)
            return Table(subset).TryGetValue(value, out Way known) ? known : null;

        Way? best = null;
        foreach (int side in SmallerSides(subset))
        {
            foreach ((Fraction<T> one, Way oneWay) in Table(side))
            {
                foreach (Move move in _moves)
                {
                    // Zero times any number, or divided by any, is zero. The whole set is never asked for zero, so the other side has a
                    // table to choose from.
                    bool anyWillDo =
                        one.IsZero && value.IsZero && (move.Operation == Operation.Multiply || move == new Move(Operation.Divide, true));
                    Fraction<T>? partner = anyWillDo ? Plainest(subset - side, move) : move.Partner(one, value);
                    if (partner is not { } other || Find(subset - side, other) is not { } otherWay)
                        continue;

                    Way way = Way.Of(move, side, one, oneWay, other, otherWay, value);
                    if (best is null || way.Beats(best.Value))
                        best = way;
                }
            }
        }

        return best;
    }

    private Fraction<T>? Plainest(int subset, Move move) =>
        Table(subset)
            .Where(made => move.Operation == Operation.Multiply || !made.Key.IsZero)
            .OrderBy(made => made.Value.Peak)
            .Select(made => (Fraction<T>?)made.Key)
            .FirstOrDefault();

    private Dictionary<Fraction<T>, Way> Table(int subset) => _tables[subset] ??= Tabulate(subset, onlyWhole: false);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Dictionary<Fraction<T>, Way> Tabulate(int subset, bool onlyWhole)
    {
        Dictionary<Fraction<T>, Way> table = [];
        if (_subsets.Tiles(subset) is [var tile])
            table[Fraction<T>.Whole(T.CreateTruncating(tile))] = new Way { Peak = T.CreateTruncating(tile) };

        foreach (int side in SmallerSides(subset))
        {
            foreach ((Fraction<T> one, Way oneWay) in Table(side))
            {
                foreach ((Fraction<T> other, Way otherWay) in Table(subset - side))
                {
                    foreach (Move move in _moves)
                    {
                        if (move.Result(one, other) is not { } value || (onlyWhole && !value.IsPositiveWhole))
                            continue;

                        Way way = Way.Of(move, side, one, oneWay, other, otherWay, value);
                        ref Way known = ref CollectionsMarshal.GetValueRefOrAddDefault(table, value, out bool isKnown);
                        if (!isKnown || way.Beats(known))
                            known = way;
                    }
                }
            }
        }

        return table;
    }

    private Dictionary<int, int> WholeValues()
    {
        if (_wholeValues is not null)
            return _wholeValues;

        Dictionary<int, int> steps = [];
        foreach (int subset in _permitted)
        {
            foreach (Fraction<T> value in (subset == _subsets.Whole ? Tabulate(subset, onlyWhole: true) : Table(subset)).Keys)
            {
                if (value.IsPositiveWhole && value.Top <= T.CreateTruncating(Limits.Result))
                    steps.TryAdd(int.CreateTruncating(value.Top), _subsets.Size(subset) - 1);
            }
        }

        _wholeValues = steps;
        return steps;
    }

    private ReadOnlySpan<int> SmallerSides(int subset)
    {
        _cancellation.ThrowIfCancellationRequested();
        int[] sides = _subsets.InnerSubsets(subset);
        int count = 0;
        while (_subsets.Order(sides[count]) <= _subsets.Order(subset - sides[count]))
            count++;

        return sides.AsSpan(0, count);
    }

    private Expression Explain(int subset, Fraction<T> value)
    {
        if (_subsets.Tiles(subset) is [var tile])
            return Expression.Tile((uint)tile);

        Way way = Find(subset, value)!.Value;
        Expression one = Explain(way.Side, way.One);
        Expression other = Explain(subset - way.Side, way.Other);
        bool commutes = way.Move.Operation is Operation.Add or Operation.Multiply;
        bool isOneFirst = commutes ? one.Number.Magnitude > other.Number.Magnitude : way.Move.IsSmallerFirst;
        return Expression.Step(way.Move.Operation, isOneFirst ? one : other, isOneFirst ? other : one, fractions: true);
    }

    /// <summary>A step between one number, from the smaller side of a split, and another from the larger.</summary>
    private readonly record struct Move(Operation Operation, bool IsSmallerFirst = false)
    {
        public Fraction<T>? Result(Fraction<T> one, Fraction<T> other) =>
            IsSmallerFirst ? Fraction<T>.Apply(Operation, one, other) : Fraction<T>.Apply(Operation, other, one);

        /// <summary>Returns the number that would give a result together with this one, or null unless there is exactly one.</summary>
        public Fraction<T>? Partner(Fraction<T> one, Fraction<T> result) =>
            Operation switch
            {
                Operation.Add => Fraction<T>.Apply(Operation.Subtract, result, one),
                Operation.Subtract => Fraction<T>.Apply(IsSmallerFirst ? Operation.Subtract : Operation.Add, one, result),
                _ when one.IsZero => null,
                Operation.Multiply => Fraction<T>.Apply(Operation.Divide, result, one),
                _ => Fraction<T>.Apply(IsSmallerFirst ? Operation.Divide : Operation.Multiply, one, result),
            };
    }

    /// <summary>A value's last step, with what the whole working costs.</summary>
    /// <param name="OddSteps">How many results are not positive whole numbers. Of two ways with the same peak, the one with fewer is shown.</param>
    private readonly record struct Way(T Peak, int OddSteps, Move Move, int Side, Fraction<T> One, Fraction<T> Other)
    {
        public static Way Of(Move move, int side, Fraction<T> one, in Way oneWay, Fraction<T> other, in Way otherWay, Fraction<T> value) =>
            new(
                T.Max(value.Magnitude, T.Max(oneWay.Peak, otherWay.Peak)),
                oneWay.OddSteps + otherWay.OddSteps + (value.IsPositiveWhole ? 0 : 1),
                move,
                side,
                one,
                other
            );

        public bool Beats(in Way other) => Peak < other.Peak || (Peak == other.Peak && OddSteps < other.OddSteps);
    }
}
