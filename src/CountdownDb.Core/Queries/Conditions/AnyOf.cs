using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Conditions;

/// <summary>Holds if at least one of its conditions does. The cheapest are tried first.</summary>
internal sealed class AnyOf(IEnumerable<Condition> conditions) : Condition
{
    private const int MaxWordsOnStack = 64;

    public Condition[] Conditions { get; } =
    [.. conditions.SelectMany(one => one is AnyOf nested ? nested.Conditions : [one]).OrderBy(one => (int)one.Cost)];

    public override IEnumerable<PuzzleField> Fields => Conditions.SelectMany(one => one.Fields);

    public override bool Holds(PuzzleRecord puzzle) => Array.Exists(Conditions, one => one.Holds(puzzle));

    public override void FilterColumn(SetResults results, Span<ulong> chosen)
    {
        Span<ulong> scratch = chosen.Length <= MaxWordsOnStack ? stackalloc ulong[2 * chosen.Length] : new ulong[2 * chosen.Length];
        Span<ulong> chosenBefore = scratch[..chosen.Length];
        Span<ulong> passingOne = scratch[chosen.Length..];
        chosen.CopyTo(chosenBefore);
        chosen.Clear();
        foreach (Condition condition in Conditions)
        {
            chosenBefore.CopyTo(passingOne);
            condition.FilterColumn(results, passingOne);
            Bits.Or(chosen, passingOne);
        }
    }

    public override bool RulesOut(PuzzleRecord puzzle) => Array.TrueForAll(Conditions, one => one.RulesOut(puzzle));

    public override bool RulesOutSet(PuzzleRecord anyPuzzleOfSet) => Array.TrueForAll(Conditions, one => one.RulesOutSet(anyPuzzleOfSet));

    public override AnyOf BindTo(Game game) => new(Conditions.Select(one => one.BindTo(game)));
}
