namespace CountdownDb.Files.Reading;

/// <summary>Refuses a table, with its columns and the --map that its contents suggest. The user decides whether that is right.</summary>
internal sealed class ColumnAdvice(Table table, ReadOptions options)
{
    private const int MostListed = 30;

    /// <param name="cause">What is wrong, as words that follow the table's title.</param>
    /// <param name="misfit">Columns that had the right names and the wrong contents.</param>
    public InputException Refusal(string cause, ColumnMap? misfit = null)
    {
        options.Saw?.Invoke(table, null);
        return new($"{table.Title} {cause}{Example(misfit)}. {Listing()} {Remedy()}");
    }

    private string Example(ColumnMap? misfit)
    {
        if (misfit is null || table.Sample.Count == 0)
            return "";
        InputRow row = misfit.Row("", table.Sample[0]);
        try
        {
            _ = row.Parse(options.Target ?? (misfit.Target is null ? 1 : null));
            return "";
        }
        catch (InputException error)
        {
            return $" (under {table.Label(misfit.Target is { } target ? [target] : misfit.Tiles)}: {error.Message.TrimEnd('.')})";
        }
    }

    private string Listing()
    {
        string Item(int column) =>
            table.HasHeader ? table.Label(column) : $"{column + 1} {InputException.Quote(table.Cells(column).First().Trim())}";
        int[] columns = [.. table.Columns.Except(table.Gaps)];
        return $"Its columns {(table.HasHeader ? "are" : "begin")} {string.Join(", ", columns.Take(MostListed).Select(Item))}"
            + (columns.Length > MostListed ? $" and {columns.Length - MostListed:N0} more." : ".");
    }

    private string Remedy()
    {
        int[] free =
        [
            .. table.Columns.Where(column => !table.CountsRows(column) && !ColumnNames.Bookkeeping.Contains(table.Names[column])),
        ];
        int? list = Likeliest(free.Where(column => table.Mostly(column, HoldsTiles)), column =>
            table.Mostly(column, HoldsWholeDeal) ? 1 : 0
        );
        int[] numbers = [.. free.Where(column => table.Mostly(column, CellText.IsLoneNumber))];
        bool needsTarget = options.Target is null && !(list is { } whole && table.Mostly(whole, Notation.PuzzleText.MarksTarget));
        int? target = needsTarget ? Likeliest(numbers, LikenessToTarget) : null;
        int[] tiles = list is { } one ? [one] : LongestRun(numbers.Where(column => column != target));
        if (tiles.Length == 0)
            return "If any hold puzzles, say which: --map tiles=COLUMN,target=COLUMN";

        int? answer = Likeliest(free.Except(tiles).Where(column => table.Mostly(column, CellText.IsWorking)), _ => 0);
        string map =
            $"tiles={Name(tiles[0])}{(tiles.Length > 1 ? $"..{Name(tiles[^1])}" : "")}"
            + (target is null ? "" : $",target={Name(target.Value)}")
            + (options.NeedsAnswer ? $",answer={(answer is null ? "COLUMN" : Name(answer.Value))}" : "");
        return $"If this is right, add it: --map {(map.Contains(' ', StringComparison.Ordinal) ? $"\"{map}\"" : map)}"
            + (needsTarget && target is null ? " --target N" : "");
    }

    private static bool HoldsTiles(string cell) => CellText.TryParse(cell) is { Tiles.Count: > 1 };

    private bool HoldsWholeDeal(string cell) => CellText.TryParse(cell)?.Tiles.Count == options.Game.Size;

    // Its name, then lying among the game's targets, then being large.
    private (bool, bool, double) LikenessToTarget(int column) =>
        (
            ColumnNames.Target.Contains(table.Names[column]),
            table.Mostly(column, cell => options.Game.Targets.Contains(CellText.TryParseTarget(cell) ?? 0)),
            table.Cells(column).Average(cell => CellText.TryParseTarget(cell) ?? 0)
        );

    private static int? Likeliest<TLikeness>(IEnumerable<int> columns, Func<int, TLikeness> likeness) =>
        columns.OrderByDescending(likeness).Cast<int?>().FirstOrDefault();

    // Numbers that are no tiles tend to come first, so a run that is too long loses its start.
    private int[] LongestRun(IEnumerable<int> columns) =>
        columns.Index().GroupBy(column => column.Item - column.Index, column => column.Item).MaxBy(run => run.Count()) is { } longest
        && longest.Count() > 1
            ? [.. longest.TakeLast(options.Game.Size)]
            : [];

    private string Name(int column) => GivenColumns.NameOf(column, table.Headings);
}
