using CountdownDb.Files.Reading.Cells;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>A table's headings and its first rows, which are enough to tell what each column holds.</summary>
/// <param name="Title">What to call it in a message: the file, or one of its sheets.</param>
/// <param name="Headings">Empty texts if there is no header.</param>
internal sealed record Table(string Title, IReadOnlyList<string> Headings, IReadOnlyList<SheetRow> Sample)
{
    public const int SampleRows = 200;

    /// <summary>No column past this is looked at, so that one stray cell far to the right costs nothing.</summary>
    public const int MaxColumns = 1_024;

    /// <summary>Whether it is parted by a separator, so that one inside a value gives its row too many cells.</summary>
    public bool MaySpill { get; init; }

    /// <summary>Its place among a workbook's sheets, from 0, and its name there.</summary>
    public (int At, string Name)? Sheet { get; init; }

    /// <summary>What to add to its counts of days to get the usual ones.</summary>
    public int DaysBehind { get; init; }

    /// <summary>Stops a long look through a wide table's columns.</summary>
    public CancellationToken Cancellation { get; init; }

    public string[] Names { get; } = [.. Headings.Select(ColumnNames.Plain)];

    public IEnumerable<int> Columns => Enumerable.Range(0, Headings.Count);

    public bool HasHeader { get; } = Headings.Any(CellText.IsFilled);

    /// <summary>Columns with no heading and nothing below, which part one table from another at its side.</summary>
    public int[] Gaps => field ??= [.. Columns.Where(column => !CellText.IsFilled(Headings[column]) && !Cells(column).Any())];

    /// <summary>The table under a header, or for want of one, from the first row that is no title.</summary>
    /// <param name="target">The target of a row that gives none.</param>
    /// <param name="isGrid">Whether it is a sheet, whose header is as wide as any row even where it is blank.</param>
    public static Table Of(string title, IReadOnlyList<SheetRow> head, SheetRow? header, int? target, bool isGrid = false)
    {
        if (header is null)
            return WithoutHeader(title, [.. head.SkipWhile(row => HeaderFinder.IsTitle(row, target))]);

        SheetRow[] sample = [.. head.Where(row => row.Line > header.Line && !row.Repeats(header.Cells))];
        int width = sample.Where(_ => isGrid).Append(header).Max(row => row.Cells.Count);
        return new Table(title, [.. Enumerable.Range(0, width).Select(column => header[column])], sample) { MaySpill = !isGrid };
    }

    public static Table WithoutHeader(string title, IReadOnlyList<SheetRow> sample) =>
        new(title, [.. Enumerable.Repeat("", sample.Select(row => row.Cells.Count).DefaultIfEmpty().Max())], sample);

    public IEnumerable<string> Cells(int column)
    {
        Cancellation.ThrowIfCancellationRequested();
        return Sample.Select(row => row[column]).Where(CellText.IsFilled);
    }

    /// <summary>Whether half of a column's filled cells pass a test.</summary>
    public bool Mostly(int column, Func<string, bool> test)
    {
        int passed = Cells(column).Count(test);
        return passed > 0 && 2 * passed >= Cells(column).Count(cell => !OtherRounds.IsLetters(cell));
    }

    /// <summary>The columns between the gaps on each side of one.</summary>
    public Range BlockOf(int column) =>
        (Gaps.LastOrDefault(gap => gap < column, -1) + 1)..Gaps.FirstOrDefault(gap => gap > column, Headings.Count);

    /// <summary>Whether a column counts the rows: 7, 8, 9 and so on.</summary>
    public bool CountsRows(int column)
    {
        int?[] numbers = [.. Cells(column).Select(cell => int.TryParse(cell, out int number) ? number : (int?)null)];
        return numbers.Length > 2 && numbers.Zip(numbers.Skip(1)).All(pair => pair.First is not null && pair.Second == pair.First + 1);
    }

    public string Label(int column) =>
        CellText.IsFilled(Headings[column]) ? InputException.Quote(Headings[column].Trim()) : $"column {column + 1}";

    public string Label(IReadOnlyList<int> columns) =>
        columns.Count > 2 && columns[^1] - columns[0] == columns.Count - 1
            ? $"{Label(columns[0])} to {Label(columns[^1])}"
            : string.Join(" and ", columns.Select(Label));
}
