using System.Text;
using CountdownDb.Files.Writing.Parquets;
using CountdownDb.Queries.Rows;
using CountdownDb.Tables;

namespace CountdownDb.Files.Writing;

/// <summary>Writes rows in any row format, streaming them.</summary>
internal static class RowWriter
{
    public static void Write<TRow>(Stream output, OutputFormat format, IReadOnlyList<Field<TRow>> fields, IEnumerable<TRow> rows)
    {
        if (format == OutputFormat.Parquet && fields is IReadOnlyList<Field<PuzzleRecord>> ofPuzzles)
            ParquetRows.Write(output, ofPuzzles, (IEnumerable<PuzzleRecord>)rows);
        else
            Write(output, format, fields, Cells(fields, rows));
    }

    /// <param name="rows">A row's array may be filled again for the next row.</param>
    public static void Write(Stream output, OutputFormat format, IReadOnlyList<Heading> headings, IEnumerable<Cell[]> rows)
    {
        switch (format)
        {
            case OutputFormat.Table:
                TableRows.Write(output, headings, rows);
                break;
            case OutputFormat.Csv or OutputFormat.CsvForExcel:
                output.Write(format == OutputFormat.CsvForExcel ? Encoding.UTF8.Preamble : []);
                CsvRows.Write(output, headings, rows);
                break;
            case OutputFormat.Json or OutputFormat.Jsonl:
                JsonRows.Write(output, headings, rows, asArray: format == OutputFormat.Json);
                break;
            case OutputFormat.Xlsx:
                WorkbookRows.Write(output, headings, rows);
                break;
            case OutputFormat.Parquet:
                ParquetRows.Write(output, headings, rows);
                break;
            case OutputFormat.Sqlite:
                SqliteRows.Write(output, headings, rows);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format), format, "This is no row format.");
        }
    }

    public static Cell[] Read<TRow>(IReadOnlyList<Field<TRow>> fields, TRow row) => [.. fields.Select(field => field.Read(row))];

    private static IEnumerable<Cell[]> Cells<TRow>(IReadOnlyList<Field<TRow>> fields, IEnumerable<TRow> rows)
    {
        Func<TRow, Cell>[] readers = [.. fields.Select(field => field.Read)];
        Cell[] cells = new Cell[readers.Length];
        foreach (TRow row in rows)
        {
            for (int index = 0; index < cells.Length; index++)
                cells[index] = readers[index](row);
            yield return cells;
        }
    }
}
