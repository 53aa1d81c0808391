using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;

namespace CountdownDb.Web.Puzzles;

/// <summary>The data that the cards and the table of the Find page share.</summary>
/// <param name="Columns">The table's fields, after the tiles and the target.</param>
internal sealed record FoundView(IReadOnlyList<FoundPuzzle> Puzzles, IReadOnlyList<PuzzleField> Columns, SortOrder<PuzzleRecord>? Order);
