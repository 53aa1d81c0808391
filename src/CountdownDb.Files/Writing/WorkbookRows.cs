using CountdownDb.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Cell = CountdownDb.Tables.Cell;

namespace CountdownDb.Files.Writing;

/// <summary>An xlsx workbook with real numbers and a frozen header. Text is stored as text, so it is never a formula.</summary>
internal static class WorkbookRows
{
    /// <summary>A sheet's rows, less the header.</summary>
    public const int MaxRows = 1_048_575;

    // A spreadsheet keeps 15 digits of a number.
    private const long LargestExact = 999_999_999_999_999;

    public static InputException TooManyRows() =>
        new($"A workbook holds at most {MaxRows:N0} rows: set a lower limit, or write .csv or .parquet.");

    public static void Write(Stream output, IReadOnlyList<Heading> headings, IEnumerable<Cell[]> rows)
    {
        // Some readers need each cell to say where it is.
        SpreadCheetahOptions options = new() { WriteCellReferenceAttributes = true, DocumentProperties = null };
        using Spreadsheet workbook = Spreadsheet.CreateNewAsync(output, options).AsTask().GetAwaiter().GetResult();
        Wait(workbook.StartWorksheetAsync("Countdown", Layout(headings)));
        Wait(
            workbook.AddHeaderRowAsync(
                [.. headings.Select(heading => heading.Name)],
                workbook.AddStyle(new Style { Font = { Bold = true } })
            )
        );
        foreach ((int count, Cell[] row) in rows.Index())
            Wait(workbook.AddRowAsync(count < MaxRows ? Array.ConvertAll(row, Stored) : throw TooManyRows()));
        Wait(workbook.FinishAsync());
    }

    // The rows must be found on the caller's own thread, so each write is waited for and none is awaited.
    private static void Wait(ValueTask writing) => writing.AsTask().GetAwaiter().GetResult();

    private static WorksheetOptions Layout(IReadOnlyList<Heading> headings)
    {
        WorksheetOptions layout = new() { FrozenRows = 1, AutoFilter = new($"A1:{SpreadsheetUtility.GetColumnName(headings.Count)}1") };
        foreach ((int index, Heading heading) in headings.Index())
            layout.Column(index + 1).Width = Width(heading);
        return layout;
    }

    private static DataCell Stored(Cell cell)
    {
        if (cell is { IsNumber: true, Number: <= LargestExact })
            return new DataCell((double)cell.Number);

        return cell.Value switch
        {
            null => default,
            bool flag => new DataCell(flag),
            double number => new DataCell(number),
            _ => new DataCell(cell.ToString()),
        };
    }

    private static int Width(Heading heading) =>
        heading.Kind switch
        {
            CellKind.Texts => 64,
            CellKind.Words => 36,
            CellKind.Text => heading.Name is "expression" or "method" or "reason" ? 36 : 22,
            CellKind.Integers => 20,
            _ => Math.Max(9, heading.Name.Length + 4),
        };
}
