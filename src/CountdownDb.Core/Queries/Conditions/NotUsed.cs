using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;

namespace CountdownDb.Queries.Conditions;

/// <summary>Holds if the puzzle has not aired, is not scheduled and was not withdrawn.</summary>
internal sealed class NotUsed(UsedPuzzles used) : Condition
{
    public override IEnumerable<PuzzleField> Fields => [PuzzleFields.Id];

    public override bool Holds(PuzzleRecord puzzle) => !used.Contains(puzzle.Tiles, puzzle.Target);

    public override void FilterColumn(SetResults results, Span<ulong> chosen) => used.FilterColumn(results, chosen);
}
