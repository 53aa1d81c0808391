using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Conditions;

/// <summary>Holds if every one of its conditions does. The cheapest are tried first.</summary>
internal sealed class AllOf(IEnumerable<Condition> conditions) : Condition
{
    public Condition[] Conditions { get; } =
    [.. conditions.SelectMany(one => one is AllOf nested ? nested.Conditions : [one]).OrderBy(one => (int)one.Cost)];

    public bool IsEmpty => Conditions.Length == 0;

    public override IEnumerable<PuzzleField> Fields => Conditions.SelectMany(one => one.Fields);

    public override bool Holds(PuzzleRecord puzzle) => Array.TrueForAll(Conditions, one => one.Holds(puzzle));

    public override void FilterColumn(SetResults results, Span<ulong> chosen)
    {
        foreach (Condition condition in Conditions)
        {
            if (!Bits.Any(chosen))
                return;

            condition.FilterColumn(results, chosen);
        }
    }

    public override bool RulesOut(PuzzleRecord puzzle) => Array.Exists(Conditions, one => one.RulesOut(puzzle));

    public override bool RulesOutSet(PuzzleRecord anyPuzzleOfSet) => Array.Exists(Conditions, one => one.RulesOutSet(anyPuzzleOfSet));

    public override AllOf BindTo(Game game) => new(Conditions.Select(one => one.BindTo(game)));
}
