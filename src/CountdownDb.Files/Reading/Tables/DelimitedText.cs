using System.Text.RegularExpressions;
using CountdownDb.Files.Reading.Cells;
using CsvHelper;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>Reads CSV, TSV, columns lined up with spaces and their kin, or plain lines if there are no columns.</summary>
internal static partial class DelimitedText
{
    private const int MaxRecordLength = 1 << 20;
    private const int SniffedCharacters = 2 * MaxRecordLength;

    // A list of tiles has commas or spaces inside it, so those are the last to be taken for what parts the columns.
    private static readonly Func<string, IEnumerable<SheetRow>>[] Splitters =
    [
        .. "\t;|,".Select(separator => (Func<string, IEnumerable<SheetRow>>)(text => Records(text, separator))),
        text => Spaced(text, WideGap()),
        text => Spaced(text, AnyGap()),
    ];

    public static IEnumerable<InputRow> Read(string text, string name, ReadOptions options)
    {
        SheetReader reader = new(name, "Line", options);
        string start = text.Length <= SniffedCharacters ? text : text[..(text.LastIndexOf('\n', SniffedCharacters) + 1)];
        Split[] splits =
        [
            .. Splitters.Select((splitter, index) => Try(splitter, start, options.Map, isSpaced: index >= Splitters.Length - 2)),
        ];

        // The separator is the one that gives the header the most cells.
        if (splits.Where(split => split.Header is not null).MaxBy(split => split.Header!.Filled) is { } headed)
            return reader.ReadColumns(headed.Rows(text), Table.Of(name, headed.Head, headed.Header, options.Target));
        Table[] tables = [.. splits.Select(split => Table.Of(name, split.Head, header: null, options.Target))];
        if (options.Map.NamesNoColumn || string.IsNullOrWhiteSpace(text))
            return reader.ReadTyped(Lines(text), SheetReader.Head(Lines(text)), tables);
        int best = Enumerable.Range(0, tables.Length).MaxBy(index => Agreement(tables[index], options.Map));
        return reader.ReadColumns(splits[best].Rows(text), tables[best]);
    }

    private static Split Try(Func<string, IEnumerable<SheetRow>> splitter, string start, GivenColumns map, bool isSpaced)
    {
        List<SheetRow> head = [];
        try
        {
            foreach (SheetRow row in splitter(start).Where(row => !row.IsBlank).Take(Table.SampleRows))
                head.Add(row);
        }
        catch (InputException)
        {
            // The start may end inside a quoted cell, or this may be the wrong separator.
        }

        SheetRow? header = HeaderFinder.Find(head, map);
        return new Split(splitter, head, header is not null && isSpaced && !IsSpacedHeader(header, head, map) ? null : header);
    }

    // Any title is words with spaces between. A header has one for each number below, and a name that is known.
    private static bool IsSpacedHeader(SheetRow header, List<SheetRow> head, GivenColumns map) =>
        head.Find(row => row.Line > header.Line)?.Cells.Count == header.Cells.Count
        && !header.Cells.Any(cell => cell.AsSpan().ContainsAny(",;|"))
        && (
            map.IsNamedIn(header.Cells)
            || header
                .Cells.Select(ColumnNames.Plain)
                .Any(name => ColumnNames.Target.Contains(name) || ColumnNames.Bookkeeping.Contains(name))
        );

    /// <summary>How well the columns of --map fit one way of parting the lines: rows with tiles there, then being there at all.</summary>
    private static (int, bool) Agreement(Table table, GivenColumns map)
    {
        if (map.All.All(given => GivenColumns.Find(given, table.Headings) is not null) && map.Tiles is not null)
            return (table.Sample.Count(row => HoldsTiles(row, GivenColumns.Find(map.Tiles, table.Headings)!)), true);

        return (0, false);
    }

    private static bool HoldsTiles(SheetRow row, int[] columns) =>
        CellText.TryParse(string.Join(' ', columns.Select(column => row[column]))) is { Tiles.Count: > 1 };

    private static IEnumerable<SheetRow> Spaced(string text, Regex gap) =>
        Lines(text).Select(line => line with { Cells = gap.Split(line[0].Trim(), Table.MaxColumns) });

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
            MaxRecordSize = MaxRecordLength,
        };
        using CsvReader reader = CsvReader.Create(new StringReader(text), options);
        int line = 0;
        while (Next(reader, line))
        {
            string[] cells = new string[Math.Min(reader.FieldCount, Table.MaxColumns)];
            for (int index = 0; index < cells.Length; index++)
                cells[index] = reader.GetString(index);
            line = (int)reader.LineNumber;
            yield return new SheetRow(line, cells);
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

    [GeneratedRegex(@"\s{2,}")]
    private static partial Regex WideGap();

    [GeneratedRegex(@"\s+")]
    private static partial Regex AnyGap();

    /// <summary>One way to part the lines into cells, with the first rows and the header that it gives.</summary>
    private sealed record Split(Func<string, IEnumerable<SheetRow>> Rows, List<SheetRow> Head, SheetRow? Header);
}
