using System.Globalization;
using System.IO.Compression;
using MiniExcelLibs;

namespace CountdownDb.Packs.Input;

/// <summary>Reads puzzles from an xlsx workbook: every sheet that has a header, or else the first that has any rows.</summary>
internal static class WorkbookInput
{
    private const long MostUnpackedBytes = 1L << 30;

    public static bool Recognises(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    public static IEnumerable<InputRow> Read(byte[] bytes, string name)
    {
        List<string> sheets = Guarded(name, () =>
        {
            using ZipArchive archive = new(new MemoryStream(bytes));
            return archive.Entries.Sum(entry => (double)entry.Length) <= MostUnpackedBytes
                ? MiniExcel.GetSheetNames(new MemoryStream(bytes))
                : throw new InputException($"{name} unpacks to more than 1 GB: split it, or save it as CSV.");
        });
        List<(string Sheet, SheetRow? Header)> chosen =
        [
            .. sheets
                .Select(sheet => (sheet, Header: SheetReader.FindHeader(Rows(bytes, name, sheet))))
                .Where(found => found.Header is not null),
        ];
        if (chosen.Count == 0)
            chosen.AddRange(
                sheets.Where(sheet => Rows(bytes, name, sheet).Any(row => !row.IsBlank)).Take(1).Select(sheet => (sheet, (SheetRow?)null))
            );
        return chosen.SelectMany(found =>
            SheetReader.Read(
                Rows(bytes, name, found.Sheet),
                found.Header,
                sheets.Count > 1 ? $"Sheet {InputException.Quote(found.Sheet)}, row" : "Row"
            )
        );
    }

    private static IEnumerable<SheetRow> Rows(byte[] bytes, string name, string sheet)
    {
        using IEnumerator<object> rows = Guarded(name, () =>
            MiniExcel.Query(new MemoryStream(bytes), useHeaderRow: false, sheet, ExcelType.XLSX).GetEnumerator()
        );
        for (int line = 1; Guarded(name, rows.MoveNext); line++)
            yield return new SheetRow(line, [.. ((IDictionary<string, object?>)rows.Current).Values.Select(Text)]);
    }

    // A spreadsheet turns "1 2 3" or "3-6-25" into a date. The tiles are gone by then, so the row must fail.
    private static string Text(object? cell) => cell is DateTime ? "date" : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    /// <summary>The library throws whatever a broken file happens to cause.</summary>
    private static T Guarded<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw new InputException($"{name} cannot be read as an xlsx workbook: open it and save it again, as xlsx or CSV.", error);
        }
    }
}
