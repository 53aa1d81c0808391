using CountdownDb.Files.Reading.Cells;
using CountdownDb.Notation;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>Joins a line of tiles to the line beside it that has only their target.</summary>
internal sealed class TargetLines
{
    private readonly bool _isTargetFirst;
    private readonly int _linesApart;

    private TargetLines(bool isTargetFirst, int linesApart)
    {
        _isTargetFirst = isTargetFirst;
        _linesApart = linesApart;
    }

    /// <summary>
    /// Learns from a file's first rows which half comes first, and how far apart the halves are. The nearest pair shows
    /// that, so a line whose other half is missing cannot take its neighbour's. Returns null if there are no such pairs.
    /// </summary>
    public static TargetLines? For(IReadOnlyList<SheetRow> head)
    {
        List<TargetLines> pairs = [];
        foreach ((SheetRow above, SheetRow below) in head.Zip(head.Skip(1)))
        {
            if (IsPair(tiles: above, target: below))
                pairs.Add(new TargetLines(isTargetFirst: false, below.Line - above.Line));
            else if (IsPair(tiles: below, target: above))
                pairs.Add(new TargetLines(isTargetFirst: true, below.Line - above.Line));
        }

        return pairs.MinBy(pair => pair._linesApart);
    }

    public IEnumerable<SheetRow> Join(IEnumerable<SheetRow> rows)
    {
        SheetRow? above = null;
        foreach (SheetRow row in rows.Where(row => !row.IsBlank))
        {
            if (above is not null && TryJoin(above, row) is { } joined)
            {
                yield return joined;
                above = null;
                continue;
            }

            if (above is not null)
                yield return above;

            above = row;
        }

        if (above is not null)
            yield return above;
    }

    private static bool IsPair(SheetRow tiles, SheetRow target) =>
        PuzzleText.TargetAlone(target.Typed) is not null && CellText.TryParse(tiles.Typed) is { Tiles.Count: > 2, Target: null };

    private SheetRow? TryJoin(SheetRow above, SheetRow below)
    {
        SheetRow tiles = _isTargetFirst ? below : above;
        SheetRow target = _isTargetFirst ? above : below;
        if (below.Line - above.Line > _linesApart || !IsPair(tiles, target))
            return null;

        return new SheetRow(above.Line, [$"{tiles.Typed} target {PuzzleText.TargetAlone(target.Typed)}"]);
    }
}
