using System.Globalization;
using System.Text.RegularExpressions;
using CountdownDb.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Cell = CountdownDb.Tables.Cell;

namespace CountdownDb.Files.Writing;

/// <summary>An xlsx workbook with real numbers and a frozen header. Text is stored as text, so it is never a formula.</summary>
internal static partial class WorkbookRows
{
    /// <summary>A sheet's rows, less the header.</summary>
    public const int MaxRows = 1_048_575;

    private const int MaxCellLength = 32_767;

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
                [.. headings.Select(heading => StoredText(heading, heading.Name))],
                workbook.AddStyle(new Style { Font = { Bold = true } })
            )
        );
        StyleId dateStyle = workbook.AddStyle(new Style { Format = NumberFormat.Custom("yyyy-mm-dd") });
        StyledCell[] stored = new StyledCell[headings.Count];
        foreach ((int count, Cell[] row) in rows.Index())
        {
            if (count == MaxRows)
                throw TooManyRows();

            for (int column = 0; column < stored.Length; column++)
                stored[column] = Stored(headings[column], row[column], dateStyle);

            Wait(workbook.AddRowAsync(stored));
        }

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

    private static StyledCell Stored(Heading heading, Cell cell, StyleId dateStyle)
    {
        if (cell is { IsNumber: true, Number: <= LargestExact })
            return new StyledCell((double)cell.Number, null);

        return cell.Value switch
        {
            null => default,
            bool flag => new StyledCell(flag, null),
            double number => new StyledCell(number, null),
            string date when heading.IsDate => new StyledCell(
                DateTime.ParseExact(date, "yyyy-MM-dd", CultureInfo.InvariantCulture),
                dateStyle
            ),
            _ => new StyledCell(StoredText(heading, cell.ToString()), null),
        };
    }

    private static string StoredText(Heading heading, string text)
    {
        if (text.Length > MaxCellLength)
            throw new InputException(
                $"A cell of a workbook holds at most {MaxCellLength:N0} characters, and one under {InputException.Quote(heading.Name)} has {text.Length:N0}: leave that column out, or write .csv or .jsonl."
            );

        // A spreadsheet reads _x0041_ as the letter A, unless its first underscore is written in the same way.
        return EscapeStart().Replace(XmlCharacters.MakeLegal(text), "_x005F_");
    }

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex EscapeStart();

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
