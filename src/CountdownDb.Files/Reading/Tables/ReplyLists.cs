using CountdownDb.Files.Reading.Cells;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>Tells a column of lists of replies from one of lists of steps. A last step cannot stand without those before it.</summary>
internal static class ReplyLists
{
    private const int RowsTried = 20;

    public static bool AreIn(ColumnMap map, ReadOptions options)
    {
        int column = map.Answer!.Value;
        var lists = map
            .Table.Sample.Select(row => (Row: row, Items: row.Items?.Invoke(column)))
            .Where(one => one.Items is not null)
            .ToList();
        int Vote(SheetRow row, IReadOnlyList<string> items)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            Puzzle? puzzle = map.Row("", row).TryParse(options.Target);
            if (CellText.Value(puzzle, items[^1], options.Game) is not null)
                return 1;
            if (CellText.Value(puzzle, row[column], options.Game) is not null)
                return -1;

            return 0;
        }

        int lead = lists.Where(one => one.Items!.Count > 1).Take(RowsTried).Sum(one => Vote(one.Row, one.Items!));

        // If nothing is right either way, a step is one line with one "=" at most, and a list of replies has a plural name.
        bool LooksWhole(string item) =>
            item.Contains('\n', StringComparison.Ordinal)
            || item.Count(letter => letter == '=') > 1
            || item.Contains("answer", StringComparison.OrdinalIgnoreCase);
        return lists.Count > 0
            && (
                lead != 0
                    ? lead > 0
                    : map.Table.Names[column].EndsWith('s') && map.Table.Names[column] != "steps"
                        || lists.Exists(one => one.Items!.Count(LooksWhole) > 1)
            );
    }
}
