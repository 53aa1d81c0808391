using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Conditions;

/// <summary>Holds if a field has one of some values.</summary>
internal sealed class InRange(FilterableField tested, NumberList values) : Condition
{
    public FilterableField Field => tested;

    public NumberList Values => values;

    public override IEnumerable<PuzzleField> Fields => [tested];

    /// <summary>A column can be tested for only one range at a time, so a list with gaps is tested range by range.</summary>
    private AnyOf EachRange => field ??= new(values.Ranges.Select(range => new InRange(tested, range)));

    public override bool Holds(PuzzleRecord puzzle) => tested.Matches(puzzle, values);

    public override bool RulesOut(PuzzleRecord puzzle) => tested.RulesOut(puzzle, values);

    public override void FilterColumn(SetResults results, Span<ulong> chosen)
    {
        if (tested.Targets != NumberRange.Any)
            PuzzleFields.Target.FilterColumn(tested.Targets, results, chosen);

        if (values.Ranges.Length == 1)
            tested.FilterColumn(values.Ranges[0], results, chosen);
        else
            EachRange.FilterColumn(results, chosen);
    }
}
