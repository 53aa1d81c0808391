using System.Globalization;
using MiniExcelLibs;

namespace CountdownDb.Files.Reading;

/// <summary>Reads puzzles from an xlsx workbook: every visible sheet whose columns fit, or else the first that has any rows.</summary>
internal sealed class WorkbookInput(byte[] bytes, string name, ReadOptions options)
{
    private readonly string _unreadable = $"{name} cannot be read as an xlsx workbook: open it and save it again, as xlsx or CSV.";

    public static bool Recognises(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    public IEnumerable<InputRow> Read()
    {
        List<SheetPart> sheets = Guarded(() => WorkbookParts.Worksheets(bytes, name));
        if (sheets.FindAll(sheet => sheet.IsHidden) is { Count: > 0 } hidden)
            options.Warn($"Warning: hidden sheets are not read, and {name} has {Names(hidden)}. Unhide any that you want.");
        Opened[] filled =
        [
            .. sheets.Where(sheet => !sheet.IsHidden).Select(sheet => Open(sheet, sheets.Count > 1)).Where(sheet => sheet.Head.Count > 0),
        ];

        Dictionary<SheetPart, IEnumerable<InputRow>> read = [];
        InputException? refusal = null;
        foreach (Opened sheet in filled.Where(sheet => sheet.Header is not null))
        {
            try
            {
                read[sheet.Sheet] = sheet.Reader.ReadColumns(Rows(sheet.Sheet), sheet.Table);
            }
            catch (InputException error)
            {
                refusal ??= error;
            }
        }

        if (
            read.Count == 0
            && Array.Find(filled, sheet => sheet.Header is null && sheet.Table.Sample.Count > 0) is { } bare
            && refusal is null
        )
            read[bare.Sheet] =
                options.Map == GivenColumns.None
                    ? bare.Reader.ReadTyped(Rows(bare.Sheet), bare.Head, [bare.Table])
                    : bare.Reader.ReadColumns(Rows(bare.Sheet), bare.Table);
        if (read.Count == 0 && refusal is not null)
            throw refusal;
        if (filled.Select(sheet => sheet.Sheet).Except(read.Keys).ToList() is { Count: > 0 } passed)
            options.Warn($"Warning: no columns of puzzles were found in {Names(passed)}, so nothing there is read.");
        return read.Values.SelectMany(rows => rows);
    }

    private static string Names(List<SheetPart> sheets) =>
        $"the sheet{(sheets.Count > 1 ? "s" : "")} {string.Join(", ", sheets.Select(sheet => InputException.Quote(sheet.Name)))}";

    // A spreadsheet turns "1 2 3" or "3-6-25" into a date. The tiles are gone by then, and a date never reads as tiles.
    private static string Text(object? cell) =>
        cell is DateTime date
            ? date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    private Opened Open(SheetPart sheet, bool hasOthers)
    {
        string quoted = InputException.Quote(sheet.Name);
        SheetReader reader = new(hasOthers ? $"{name}, sheet {quoted}" : name, hasOthers ? $"Sheet {quoted}, row" : "Row", options);
        List<SheetRow> head = SheetReader.Head(Rows(sheet));
        SheetRow? header = HeaderFinder.Find(head, options.Map);
        return new Opened(sheet, reader, head, header, reader.TableOf(head, header));
    }

    private IEnumerable<SheetRow> Rows(SheetPart sheet)
    {
        using IEnumerator<object> rows = Guarded(() =>
            MiniExcel.Query(new MemoryStream(bytes), useHeaderRow: false, sheet.Name, ExcelType.XLSX).GetEnumerator()
        );
        using SheetFormulas? formulas = options.NeedsAnswer ? Guarded(() => new SheetFormulas(bytes, sheet.Part)) : null;
        for (int line = 1; Guarded(rows.MoveNext); line++)
        {
            SheetRow row = new(line, [.. ((IDictionary<string, object?>)rows.Current).Values.Select(Text)]);
            yield return formulas is null ? row : row with { Formulas = Guarded(() => formulas.Of(row)) };
        }
    }

    private T Guarded<T>(Func<T> read) => PuzzleFile.Guarded(_unreadable, read);

    private sealed record Opened(SheetPart Sheet, SheetReader Reader, List<SheetRow> Head, SheetRow? Header, Table Table);
}
