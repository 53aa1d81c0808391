using CountdownDb.Packs.Model;
using CountdownDb.Tables;

namespace CountdownDb.Documents.Exports;

/// <summary>The graphics operator's columns: tile1, tile2 and so on, in the order that they go on the board.</summary>
internal static class GraphicsFields
{
    public static FieldList<(Pack Pack, PackPuzzle Puzzle)> For(int tiles) =>
        new([
            .. PackFields.Puzzles.Pick("number,date,round,large"),
            .. Enumerable.Range(0, tiles).Select(Tile),
            .. PackFields.Puzzles.Pick("target,revision"),
        ]);

    private static Field<(Pack Pack, PackPuzzle Puzzle)> Tile(int index) =>
        new($"tile{index + 1}", CellKind.Integer, row => index < row.Puzzle.Dealt.Count ? row.Puzzle.Dealt[index] : (long?)null);
}
