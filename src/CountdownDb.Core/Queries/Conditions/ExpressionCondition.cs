using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Where;

namespace CountdownDb.Queries.Conditions;

/// <summary>Holds if an expression is true, or else if it is false. As in SQL, an expression with no value is neither.</summary>
/// <param name="wantsTrue">False for an expression that stands under a NOT.</param>
/// <param name="fitsIn32Bits">Whether every value on the way does. Such numbers are worked out twice as fast.</param>
internal sealed class ExpressionCondition(ValueExpression expression, bool wantsTrue, bool fitsIn32Bits = false) : Condition
{
    private readonly bool _dependsOnSetAlone = expression.Fields.All(one => one.IsOfSet);
    private readonly bool _dependsOnTargetAlone = expression.Fields.All(one => one == PuzzleFields.Target);

    // What depends on the target alone is the same for every set, and so is worked out once.
    private PassingTargets? _passingTargets;

    public override IEnumerable<PuzzleField> Fields => expression.Fields;

    public override ExpressionCondition BindTo(Game game) =>
        new(expression, wantsTrue, expression.LargestIntermediate(game) <= int.MaxValue);

    public override bool Holds(PuzzleRecord puzzle) => Passes(expression.Evaluate(puzzle));

    public override void FilterColumn(SetResults results, Span<ulong> chosen)
    {
        if (_dependsOnSetAlone)
        {
            Span<long> value = stackalloc long[1];
            if (expression.TryEvaluateColumn(results, value) && !Passes(value[0]))
                chosen.Clear();
        }
        else if (_dependsOnTargetAlone)
        {
            Bits.And(chosen, GetPassingTargets(results));
        }
        else
        {
            FilterEachTarget(results, chosen);
        }
    }

    private bool Passes(long value)
    {
        bool hasValue = value != SqlArithmetic.Missing;
        bool isTrue = value != 0;
        return hasValue && isTrue == wantsTrue;
    }

    private ulong[] GetPassingTargets(SetResults results)
    {
        PassingTargets? known = _passingTargets;
        if (known is not null && known.FirstTarget == results.FirstTarget && known.Count == results.Count)
            return known.Bitmap;

        ulong[] bitmap = Bits.AllSet(results.Count);
        FilterEachTarget(results, bitmap);
        _passingTargets = new PassingTargets(results.FirstTarget, results.Count, bitmap);
        return bitmap;
    }

    private void FilterEachTarget(SetResults results, Span<ulong> chosen)
    {
        if (fitsIn32Bits)
            FilterEachTarget<int>(results, chosen);
        else
            FilterEachTarget<long>(results, chosen);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FilterEachTarget<T>(SetResults results, Span<ulong> chosen)
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
    {
        T missing = T.MinValue;
        T[] numbers = ArrayPool<T>.Shared.Rent(results.Count);
        if (expression.TryEvaluateColumn(results, numbers.AsSpan(0, results.Count)))
        {
            for (int word = 0; word < chosen.Length; word++)
            {
                Span<T> values = numbers.AsSpan(word * 64, Math.Min(64, results.Count - (word * 64)));
                if (wantsTrue)
                    chosen[word] &= ~Unpacked.Either<T>(values, T.Zero, missing);
                else
                    chosen[word] &= Unpacked.Either<T>(values, T.Zero, T.Zero);
            }
        }

        ArrayPool<T>.Shared.Return(numbers);
    }

    private sealed record PassingTargets(int FirstTarget, int Count, ulong[] Bitmap);
}
