using System.Collections.Concurrent;
using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Conditions;

/// <summary>
/// Stands before a test for the highest strain, and changes no answer. That strain is rare in a small game, so a draw tries many puzzles
/// of each set. It needs a large product, and one quick pass over a set shows nearly all of its methods to have none.
/// </summary>
/// <param name="targets">The targets that will be asked about.</param>
internal sealed class MayBeGruelling(NumberRange targets) : Condition
{
    // In a larger game a draw seldom meets a set twice, and what is remembered would take too much memory.
    private const int MaxPuzzles = 30_000_000;

    /// <summary>For each set that has been met, a bit for each target whose method is known to have no large product.</summary>
    private readonly ConcurrentDictionary<TileSet, ulong[]> _mildTargets = [];

    public override IEnumerable<PuzzleField> Fields => [PuzzleFields.Strain];

    /// <summary>Whether it can help a search of so many puzzles by these conditions.</summary>
    public static bool Suits(AllOf conditions, double puzzles) =>
        puzzles <= MaxPuzzles
        && conditions.Conditions.Any(one => one is InRange { Field: StrainField } test && test.Values.Span.Min >= Strain.Highest);

    public override bool Holds(PuzzleRecord puzzle)
    {
        if (!targets.Contains(puzzle.Target))
            return true;

        ulong[] mild = _mildTargets.GetOrAdd(puzzle.Tiles, _ => FindMildTargets(puzzle.Set));
        return !Bits.Has(mild, puzzle.Target - (int)targets.Min);
    }

    public override void FilterColumn(SetResults results, Span<ulong> chosen) { }

    private ulong[] FindMildTargets(SetFacts set)
    {
        bool?[] passesLimit = set.Model.HavePeakAbove(Strain.LargestFairProduct, set.Tiles, set.Rules, targets, set.Cancellation);
        ulong[] mild = new ulong[Bits.WordsFor(passesLimit.Length)];
        for (int index = 0; index < passesLimit.Length; index++)
        {
            if (passesLimit[index] == false)
                Bits.Set(mild, index);
        }

        return mild;
    }
}
