using CountdownDb.EveryTarget;
using CountdownDb.Queries.Measures;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Aggregating;

/// <summary>Reads one aggregate's values from one set at a time, and adds them to totals. Each thread has its own.</summary>
internal abstract class Accumulator
{
    public static Accumulator For(Aggregate aggregate, Game game)
    {
        bool fitsIn32Bits = aggregate.Of.LargestIntermediate(game) <= int.MaxValue;
        return aggregate.Kind switch
        {
            AggregateKind.Count => new CountAccumulator(aggregate),
            AggregateKind.Max when fitsIn32Bits => new ColumnAccumulator<int, long, Greatest>(aggregate),
            AggregateKind.Max => new ColumnAccumulator<long, Int128, Greatest>(aggregate),
            AggregateKind.SumOverSets => new SetAccumulator(aggregate),
            _ when fitsIn32Bits => new ColumnAccumulator<int, long, Addition>(aggregate),
            _ => new ColumnAccumulator<long, Int128, Addition>(aggregate),
        };
    }

    /// <summary>Returns the total of all of a set's matches.</summary>
    public abstract Int128 TotalOf(MatchedSet set);
}

/// <summary>An accumulator that can also keep a set's puzzles apart, for groups that divide a set.</summary>
internal abstract class PuzzleAccumulator : Accumulator
{
    /// <summary>Makes a set the one that the other methods are about.</summary>
    public abstract void Load(MatchedSet set);

    /// <summary>Returns what one puzzle adds to its group.</summary>
    public abstract Int128 ValueAt(int index);

    /// <summary>Makes a total for each of so many groups. Only this accumulator knows their type.</summary>
    public abstract Array NewCells(int count);

    /// <param name="cellOf">The cell of each of the set's targets.</param>
    public abstract void AddToCells(Array cells, ReadOnlySpan<int> cellOf);

    public abstract Int128 ReadCell(Array cells, int cell);
}

/// <summary>Adds up a fact of the set, once for each set.</summary>
internal sealed class SetAccumulator(Aggregate aggregate) : Accumulator
{
    public override Int128 TotalOf(MatchedSet set) => Bits.Any(set.Meeting(aggregate.Only)) ? set.EvaluateForSet(aggregate.Of) : 0;
}
