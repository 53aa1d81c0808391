using System.Text.RegularExpressions;
using CountdownDb.Files.Reading.Cells;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>Watches a table's rows go by, for one that sums up those above it.</summary>
internal sealed partial class TotalsRows(int[] tileColumns)
{
    private readonly long[] _sums = new long[tileColumns.Length];
    private int _rows;
    private bool _isUsualLabel;

    public bool IsTotals(SheetRow row)
    {
        // "Total" may also be how every row of a file names its target.
        bool isLabelled = row.Cells.FirstOrDefault(CellText.IsFilled) is { } first && Label().IsMatch(first);
        _isUsualLabel |= isLabelled && _rows == 0;
        if (isLabelled && !_isUsualLabel)
            return true;

        long[] tiles =
            tileColumns.Length > 2 ? Array.ConvertAll(tileColumns, column => long.TryParse(row[column], out long tile) ? tile : 0) : [];
        if (_rows > 1 && tiles.Count(tile => tile > 0) > 2 && tiles.SequenceEqual(_sums))
            return true;
        _rows++;
        for (int index = 0; index < tiles.Length; index++)
            _sums[index] += tiles[index];
        return false;
    }

    [GeneratedRegex(
        @"^\W*(?:(?:grand|sub)[ -]?)?(?:totals?|totaux|sum|average|avg|mean|median)(?!\p{L})(?! ?\p{L})",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Label();
}
