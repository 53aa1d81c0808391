using System.Numerics;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Where;

namespace CountdownDb.Queries.Aggregating;

/// <summary>One set's matching puzzles. They are read a column at a time where the results have the column, and otherwise one by one.</summary>
/// <param name="chosen">A bit for each target that matches.</param>
internal sealed class MatchedSet(SetResults results, ulong[] chosen, Game game, CancellationToken cancellation)
{
    private Dictionary<Condition, ulong[]>? _narrowed;
    private PuzzleRecord?[]? _records;
    private SetFacts? _facts;

    public SetResults Results => results;

    public ulong[] Chosen => chosen;

    /// <summary>Returns a set of just one puzzle, for a sample of single puzzles.</summary>
    public static MatchedSet Of(PuzzleRecord puzzle)
    {
        Column miss = Column.Of([SetResults.Miss(puzzle.Target, puzzle.Nearest)]);
        SetResults single = new(puzzle.Tiles, puzzle.Target, 1, puzzle.IsSolvable ? 1 : 0, miss, Column.Of([puzzle.Operations]));
        return new MatchedSet(single, Bits.AllSet(1), puzzle.Set.Game!, puzzle.Set.Cancellation) { _records = [puzzle] };
    }

    /// <summary>Returns the matches that also meet a condition, or all of them if it is null. Each condition is tested once.</summary>
    public ulong[] Meeting(Condition? condition)
    {
        if (condition is null)
            return chosen;

        _narrowed ??= [];
        if (!_narrowed.TryGetValue(condition, out ulong[]? meeting))
            _narrowed[condition] = meeting = Narrow(condition);

        return meeting;
    }

    /// <summary>Works out an expression for the set's first targets. The numbers of those that are not wanted mean nothing.</summary>
    public void Evaluate<T>(ValueExpression expression, ulong[] wanted, Span<T> numbers)
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
    {
        if (!LacksTargetsFor(expression.Fields) && expression.TryEvaluateColumn(results, numbers))
            return;

        numbers.Clear();
        for (int index = Bits.Next(wanted, 0); index >= 0 && index < numbers.Length; index = Bits.Next(wanted, index + 1))
            numbers[index] = ColumnArithmetic<T>.From(expression.Evaluate(RecordAt(index)));
    }

    /// <summary>Works out an expression that depends on the set alone.</summary>
    public long EvaluateForSet(ValueExpression expression)
    {
        Span<long> value = stackalloc long[1];
        Evaluate(expression, Bits.AllSet(1), value);
        return value[0];
    }

    private bool LacksTargetsFor(IEnumerable<PuzzleField> fields) =>
        results.Count != game.TargetCount && fields.Any(one => one is FilterableField { NeedsWholeRange: true });

    private bool HasColumnsFor(Condition condition)
    {
        bool NeedsOperations() => condition.Fields.Any(one => one == PuzzleFields.Operations || one == PuzzleFields.Nearest);

        bool lacksAnalysis = condition.Cost >= FieldCost.Analysed && results.Analysis is null;
        return condition.Cost != FieldCost.Searched && !lacksAnalysis && !(results.Operations is null && NeedsOperations());
    }

    private ulong[] Narrow(Condition condition)
    {
        ulong[] meeting = [.. chosen];
        if (!LacksTargetsFor(condition.Fields))
        {
            condition.FilterColumn(results, meeting);
            if (HasColumnsFor(condition))
                return meeting;
        }

        for (int index = Bits.Next(meeting, 0); index >= 0; index = Bits.Next(meeting, index + 1))
        {
            if (!condition.Admits(RecordAt(index)))
                Bits.Clear(meeting, index);
        }

        return meeting;
    }

    private PuzzleRecord RecordAt(int index)
    {
        cancellation.ThrowIfCancellationRequested();
        _records ??= new PuzzleRecord?[results.Count];
        _facts ??= new SetFacts(results.Set, game.Rules, results, cancellation) { Game = game };
        return _records[index] ??= new PuzzleRecord(_facts, results.FirstTarget + index);
    }
}
