using CsvHelper;

namespace CountdownDb.Packs.Input;

/// <summary>Reads CSV, TSV and their kin, or plain lines if no header names the columns.</summary>
internal static class DelimitedText
{
    private const int SniffedLines = 200;
    private const int LongestRecord = 1 << 20;

    public static IEnumerable<InputRow> Read(string text)
    {
        string head = string.Join('\n', Lines(text).Take(SniffedLines).Select(line => line.Cells[0]));

        // The separator is the one that gives the header the most cells.
        (char separator, SheetRow? header) = ",;\t|"
            .Select(separator => (separator, Header: FindHeader(head, separator)))
            .MaxBy(found => found.Header?.Cells.Count ?? 0);
        return SheetReader.Read(header is null ? Lines(text) : Records(text, separator), header, "Line");
    }

    private static SheetRow? FindHeader(string head, char separator)
    {
        List<SheetRow> rows = [];
        try
        {
            foreach (SheetRow row in Records(head, separator))
                rows.Add(row);
        }
        catch (InputException)
        {
            // The head may end inside a quoted cell, or this may be the wrong separator.
        }

        return SheetReader.FindHeader(rows);
    }

    private static IEnumerable<SheetRow> Lines(string text)
    {
        using StringReader reader = new(text);
        for (int number = 1; reader.ReadLine() is { } line; number++)
            yield return new SheetRow(number, [line.Any(letter => letter is not (',' or ';' or '\t' or '"' or ' ')) ? line : ""]);
    }

    private static IEnumerable<SheetRow> Records(string text, char separator)
    {
        CsvReaderOptions options = new()
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
            TrimWhitespace = true,
            MaxRecordSize = LongestRecord,
        };
        using CsvReader reader = CsvReader.Create(new StringReader(text), options);
        for (int line = 0; Next(reader, line);)
        {
            string[] cells = new string[reader.FieldCount];
            for (int at = 0; at < cells.Length; at++)
                cells[at] = reader.GetString(at);
            yield return new SheetRow(line = (int)reader.LineNumber, cells);
        }
    }

    private static bool Next(CsvReader reader, int lastLine)
    {
        try
        {
            return reader.Read();
        }
        catch (CsvFormatException error)
        {
            throw new InputException(
                $"The file cannot be read after line {lastLine}: a quotation mark is not closed, or a row is over 1 MB.",
                error
            );
        }
    }
}
