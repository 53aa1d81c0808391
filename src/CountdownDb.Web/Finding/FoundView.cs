using CountdownDb.App.Queries;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;

namespace CountdownDb.Web.Finding;

/// <summary>One page of Find's results, for its cards or its table.</summary>
/// <param name="Columns">The table's fields, after the tiles and the target.</param>
internal sealed record FoundView(
    IReadOnlyList<FoundPuzzle> Puzzles,
    IReadOnlyList<PuzzleField> Columns,
    RowChoice<PuzzleRecord> Rows,
    ResultPage<PuzzleRecord> Page,
    bool IsTable
)
{
    public SortOrder<PuzzleRecord>? Order => Rows.Sort;
}
