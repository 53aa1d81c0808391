using CountdownDb.Files.Reading.Cells;
using CountdownDb.Notation;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>Something that could fill a role.</summary>
/// <param name="Given">What --map would call it.</param>
/// <param name="InWords">Such as "in 'Ziel'".</param>
/// <param name="IsDoubtful">It must not be chosen for the user, even if nothing else fits.</param>
internal sealed record Fit(string Given, string InWords, bool IsDoubtful = false);

/// <summary>For each role, all the columns of a table whose contents bear it out.</summary>
internal sealed class ColumnGuess
{
    private const int RowsTried = 20;

    // A column of numbers no higher than this is more likely to count rounds or points.
    private const int HighestRound = 18;

    private readonly Table _table;
    private readonly ReadOptions _options;
    private readonly int[] _free;

    public ColumnGuess(Table table, ReadOptions options)
    {
        _table = table;
        _options = options;
        _free =
        [
            .. table.Columns.Except(table.Gaps).Where(column => IsReadable(column) && !table.CountsRows(column) && !IsBookkeeping(column)),
        ];

        int[] lists =
        [
            .. _free.Where(column =>
                table.Mostly(column, cell => CellText.TryParse(cell) is { Tiles.Count: > 1 } && !CellText.IsSum(cell))
            ),
        ];
        lists = Preferring(lists, column => table.Mostly(column, cell => CellText.TryParse(cell)?.Tiles.Count == options.Game.Size));
        int[] targets = TargetColumns(hasList: lists.Length > 0);
        int[][] tiles = lists.Length > 0 ? [.. lists.Select(column => new[] { column })] : [.. Run(targets)];
        Tiles = [.. tiles.Select(FitOf)];

        int[] working =
        [
            .. _free
                .Except(tiles.SelectMany(columns => columns))
                .Where(column => table.Mostly(column, cell => CellText.IsWorking(cell) && cell.Any(char.IsDigit))),
        ];
        working = [.. working.Where(column => !table.Mostly(column, IsLabelledNumber))];
        Answers =
        [
            .. working.Select(column => FitOf([column]) with { IsDoubtful = ColumnNames.KeyMarks.Any(table.Names[column].Contains) }),
        ];

        if (tiles.Length > 0 && options.Target is null && !table.Mostly(tiles[0][0], PuzzleText.MarksTarget))
            (Targets, LacksTarget) = TargetsBeside(new ColumnMap(table, tiles[0]), [.. targets.Except(tiles[0])], working);
    }

    public List<Fit> Tiles { get; }

    /// <summary>Null if no column is needed for them.</summary>
    public List<Fit>? Targets { get; }

    /// <summary>The file has whole deals and no targets, so one must be given.</summary>
    public bool LacksTarget { get; }

    public List<Fit> Answers { get; }

    private static int[] Preferring(int[] columns, Func<int, bool> isBetter) =>
        Array.FindAll(columns, column => isBetter(column)) is [_, ..] better ? better : columns;

    private static bool IsLabelledNumber(string cell) => CellText.TryParseTarget(cell) is not null;

    // A column of Parquet that cannot be decoded is no use to anyone.
    private bool IsReadable(int column)
    {
        try
        {
            return _table.Cells(column).Any();
        }
        catch (InputException)
        {
            return false;
        }
    }

    private bool IsBookkeeping(int column) => ColumnNames.Bookkeeping.Contains(_table.Names[column]);

    /// <summary>Those that are named for it, or else lie among the game's targets. Beside a list, larger numbers than any tile will do.</summary>
    private int[] TargetColumns(bool hasList)
    {
        int[] numbers = [.. _free.Where(column => _table.Mostly(column, cell => cell.Any(char.IsDigit) && IsLabelledNumber(cell)))];
        bool Mostly(int column, Func<int, bool> holds) =>
            2 * _table.Cells(column).Count(cell => holds(CellText.TryParseTarget(cell) ?? 0)) > _table.Cells(column).Count();
        bool IsInGame(int column) =>
            Mostly(column, number => _options.Game.Targets.Contains(number) && (hasList || number > PuzzleText.LargestUsualTile));
        bool IsLarge(int column) => Mostly(column, number => number > (hasList ? HighestRound : PuzzleText.LargestUsualTile));

        int[] named = Array.FindAll(numbers, column => ColumnNames.Target.Contains(_table.Names[column]));
        if (_options.Target is not null)
            return [];
        if (named.Length > 0)
            return Preferring(named, IsInGame);

        return Preferring(Array.FindAll(numbers, column => IsInGame(column) || IsLarge(column)), IsInGame);
    }

    // Numbers that are no tiles tend to come first, so a run that is too long loses its start.
    private IEnumerable<int[]> Run(int[] targets) =>
        _free
            .Except(targets)
            .Where(column => _table.Mostly(column, CellText.IsLoneNumber))
            .Index()
            .GroupBy(column => column.Item - column.Index, column => column.Item)
            .Where(run => run.Count() > 1)
            .OrderByDescending(run => run.Count())
            .Take(1)
            .Select(run => targets.Length > 0 || _options.Target is not null ? run.TakeLast(_options.Game.Size).ToArray() : [.. run]);

    private (List<Fit>? Fits, bool IsLacking) TargetsBeside(ColumnMap map, int[] columns, int[] working)
    {
        SheetRow[] rows = [.. _table.Sample.Take(RowsTried)];
        bool Mostly(Func<List<long>, SheetRow, bool> holds) =>
            2 * rows.Count(row => PuzzleText.BareList(map.Row("", row).Puzzle) is { } numbers && holds(numbers, row)) > rows.Length;
        bool IsMadeByAnswer(List<long> numbers, SheetRow row) =>
            (map.Row("", row) with { Layout = BareListLayout.AlwaysLast }).TryParse(null) is { } puzzle
            && working.Any(column => CellText.Value(puzzle, row[column], _options.Game) == (uint)puzzle.Target);

        Fit last = new(GivenColumns.Last, $"the last number ({GivenColumns.Last})");
        List<Fit> fits = [.. columns.Select(column => FitOf([column]))];
        if (Mostly(IsMadeByAnswer) || Mostly((numbers, _) => numbers.Count == _options.Game.Size + 1))
            fits.Add(last);

        if (fits.Count == 0 && Mostly((numbers, _) => numbers.Count == _options.Game.Size))
            return (null, true);

        return (
            fits.Count > 0 ? fits : [last with { InWords = $"{last.InWords}, or else one for the whole file", IsDoubtful = true }],
            false
        );
    }

    private Fit FitOf(int[] columns)
    {
        string Name(int column) => GivenColumns.NameOf(column, _table.Headings);
        return new Fit(
            Name(columns[0]) + (columns.Length > 1 ? $"..{Name(columns[^1])}" : ""),
            columns is [var only] && Name(only) == $"{only + 1}" ? $"in column {only + 1}" : $"in {_table.Label(columns)}"
        );
    }
}
