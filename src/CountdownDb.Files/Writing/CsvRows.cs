using CountdownDb.Tables;
using CsvHelper;

namespace CountdownDb.Files.Writing;

/// <summary>CSV in UTF-8. Text that a spreadsheet would run as a formula gets an apostrophe before it.</summary>
internal static class CsvRows
{
    public static void Write(Stream output, IReadOnlyList<Heading> headings, IEnumerable<Cell[]> rows)
    {
        using CsvWriter writer = CsvWriter.Create(
            output,
            new CsvWriterOptions { NewLine = "\n", Injection = CsvInjection.Escape },
            leaveOpen: true
        );
        foreach (Heading heading in headings)
            writer.WriteField(heading.Name);
        writer.EndRecord();
        foreach (Cell[] row in rows)
        {
            foreach (Cell cell in row)
            {
                if (cell.IsNumber)
                    writer.WriteField(cell.Number);
                else
                    writer.WriteField(cell.Value is Rules.TileSet tiles ? tiles.ToString() : cell.ToString());
            }

            writer.EndRecord();
        }
    }
}
