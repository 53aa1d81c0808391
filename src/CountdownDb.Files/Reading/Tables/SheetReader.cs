using CountdownDb.Files.Reading.Cells;
using CountdownDb.Rules;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>Reads rows of cells as puzzles: by their columns, or each row as typed text. Both decide at once, and read on demand.</summary>
/// <param name="title">What to call the sheet in a message.</param>
/// <param name="place">What it calls a row: "Line" or "Row".</param>
internal sealed class SheetReader(string title, string place, ReadOptions options)
{
    public static List<SheetRow> Head(IEnumerable<SheetRow> rows) => [.. rows.Where(row => !row.IsBlank).Take(Table.SampleRows)];

    public IEnumerable<InputRow> ReadColumns(IEnumerable<SheetRow> rows, Table table)
    {
        ColumnMap columns = new ColumnChooser(table, options).Choose();
        options.Say($"Reading {title}: {columns.Describe()}.");
        Range extent = columns.Extent;
        bool hasSides = table.Gaps.Any(gap => gap < table.Headings.Count - 1);
        WarnOfOtherPuzzles(table, columns);
        bool IsInTable(SheetRow row) =>
            (!hasSides && row.Unsaved is null) || row.Cells.Take(extent).Any(CellText.IsFilled) || columns.HasUnsavedPuzzle(row);
        IEnumerable<SheetRow> body = rows.Where(row => !row.Repeats(table.Headings) && IsInTable(row));
        return Body(body, table, columns.Tiles, new Section(isGrid: true), row => columns.Row(PlaceOf(row), row));
    }

    /// <param name="splits">The ways to see the first rows as cells, in case they are a table after all.</param>
    public IEnumerable<InputRow> ReadTyped(IEnumerable<SheetRow> rows, IReadOnlyList<SheetRow> head, IEnumerable<Table> splits)
    {
        if (TargetLines.For(head) is { } targetLines)
        {
            options.Say($"In {title}, a target that has a {Unit} to itself goes with the tiles beside it.");
            rows = targetLines.Join(rows);
            head = Head(rows);
            splits = [Table.Of(title, head, header: null, options.Target)];
        }

        Table whole = Table.Of(title, head, header: null, options.Target);
        if (whole.Sample.Count == 0 && head.Count > 1)
            throw new InputException($"{title} has no line with a puzzle in it: write each as in '25 50 75 100 3 6 -> 952'.");
        foreach (Table table in splits)
            RefuseIfMoreThanPuzzles(table, options);
        if (whole.Sample.Count > 0 && options.NeedsAnswer)
            throw new ColumnAdvice(splits.MaxBy(table => table.Headings.Count)!, options).Refusal(
                "has no header to say where the answers are"
            );
        BareListLayout? layout = BareListLayout.For(whole.Sample.Select(row => row.Typed), options);
        bool isNumbered = layout is { HasLeadingNumber: true };
        if (whole.Sample.Count > 0)
            options.Say(
                $"Reading {title}: a typed puzzle in each {Unit}{(isNumbered ? $", {layout!.InWords}" : "")}{(whole.Sample.Count < head.Count ? ", below a title" : "")}."
            );

        if (
            !isNumbered
            && splits.Any(table =>
                table.Headings.Count > 2 && table.CountsRows(0) && table.Sample.All(row => CellText.IsLoneNumber(row[0]))
            )
        )
            options.Warn(
                Message.Warning(
                    $"the first number goes up by one in each {Unit}. If it is no tile, say which columns are{Remedy.GiveOptions.Joined(" with ", about: $"{ReadingOptions.Map.Bare}")}."
                )
            );
        options.Saw?.Invoke(splits.MaxBy(table => table.Headings.Count)!, null);
        InputRow Read(SheetRow row) =>
            row.Unsaved is null
                ? InputRow.Typed(PlaceOf(row), row.Typed, layout)
                : InputRow.Bad(PlaceOf(row), $"A cell is {SheetRow.UnsavedAdvice}.");
        return Body(rows, whole, [], new Section(isGrid: false), Read);
    }

    private string Unit => place == "Line" ? "line" : "row";

    /// <summary>Typed text would run the other cells into the tiles, where one cell has them all or a side table follows.</summary>
    public static void RefuseIfMoreThanPuzzles(Table table, ReadOptions options)
    {
        bool HasOtherCells(SheetRow row)
        {
            int[] lists = [.. row.Cells.Where(CellText.IsList).Select(CellText.CountNumbers)];
            if (row.Filled <= 1 || lists.Length != 1)
                return false;

            int? tilesRead = CellText.TryParse(row.Typed, options.Target)?.Tiles.Count;
            return tilesRead is null ? row.Filled > 2 : tilesRead > lists[0] && tilesRead != options.Game.Size;
        }

        int gap = table.Gaps.FirstOrDefault(column => column > 2);
        bool hasSideTable =
            gap > 0
            && table.Columns.Skip(gap).Except(table.Gaps).Count() > 1
            && !table.Sample.All(row => CellText.TryParse(row.Typed, options.Target)?.Tiles.Count == options.Game.Size);
        if (hasSideTable || 2 * table.Sample.Count(HasOtherCells) > table.Sample.Count)
            throw new ColumnAdvice(table, options).Refusal("has no header, and has more in it than tiles and targets");
    }

    private string PlaceOf(SheetRow row) => $"{place} {row.Line}";

    /// <summary>Warns of each column that is not read, and that has other puzzles than those of its rows.</summary>
    private void WarnOfOtherPuzzles(Table table, ColumnMap columns)
    {
        bool HoldsAnother(SheetRow row, int column)
        {
            if (CellText.CountNumbers(row[column]) < options.Game.Size || CellText.IsSum(row[column]))
                return false;

            TileSet? tiles = CellText.TryParse(row[column])?.Tiles;
            return tiles is not null
                && tiles.Count == options.Game.Size
                && options.Game.Pool.CanDeal(tiles)
                && !tiles.Equals(columns.Row("", row).TryParse(options.Target)?.Set);
        }

        foreach (int column in table.Columns.Except([.. columns.Tiles, columns.Answer ?? -1]))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (table.Sample.FirstOrDefault(row => HoldsAnother(row, column)) is { } example)
                options.Warn(
                    Message.Warning(
                        $"{table.Label(column)} looks like more puzzles, and is not read ({PlaceOf(example)} has {InputException.Quote(example[column])}). To read it, choose it as the tiles."
                    )
                );
        }
    }

    /// <summary>Reads the rows from the table's first on, and in a log any heading above that.</summary>
    private IEnumerable<InputRow> Body(
        IEnumerable<SheetRow> rows,
        Table table,
        int[] tileColumns,
        Section section,
        Func<SheetRow, InputRow> read
    )
    {
        TotalsRows totals = new(tileColumns);
        int first = table.Sample.Count > 0 ? table.Sample[0].Line : int.MaxValue;
        foreach (SheetRow row in rows)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (row.IsBlank)
                continue;

            if (options.WantsAirings && row.Filled <= 2 && AiringText.AsHeading(row.Typed) is { } heading)
                yield return new InputRow(PlaceOf(row), "")
                {
                    Kind = RowKind.Heading,
                    Airing = heading,
                    Section = section,
                };
            else if (row.Line >= first && totals.IsTotals(row))
                options.Warn(Message.Warning($"{PlaceOf(row)} looks like a row of totals, and was left out."));
            else if (row.Line >= first)
                yield return read(row) with
                {
                    Section = section,
                };
        }
    }
}
