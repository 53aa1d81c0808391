namespace CountdownDb.Packs.Input;

/// <summary>A row of cells, from a workbook or from delimited text.</summary>
internal sealed record SheetRow(int Line, IReadOnlyList<string> Cells)
{
    public bool IsBlank =>
        Cells.All(string.IsNullOrWhiteSpace) || (Cells[0].Trim() is var first && IsComment(first) && !(first == "#" && Cells.Count > 1));

    // "#12" numbers a round, and "#DIV/0!" is a spreadsheet's error, which must be reported.
    private static bool IsComment(string text) =>
        text is ['#'] or ['#', ' ' or '#', ..] or ['#', _, >= 'a' and <= 'z', ..] && text is not [_, >= '0' and <= '9', ..];
}

/// <summary>Reads rows of cells as puzzles: under a header if there is one, and otherwise each row as typed text.</summary>
internal static class SheetReader
{
    /// <summary>How far down a header is looked for.</summary>
    public const int HeaderRows = 20;

    /// <summary>The first row that names the tiles. A title that happens to be "Numbers" gives way to a fuller row below it.</summary>
    public static SheetRow? FindHeader(IEnumerable<SheetRow> rows) =>
        rows.Where(row => !row.IsBlank)
            .Take(HeaderRows)
            .TakeWhile(row => !IsWholePuzzle(row))
            .Where(row => ColumnMap.From(row.Cells) is not null)
            .MaxBy(row => row.Cells.Count(cell => !string.IsNullOrWhiteSpace(cell)));

    /// <param name="place">What the file calls a row: "Line" or "Row".</param>
    public static IEnumerable<InputRow> Read(IEnumerable<SheetRow> rows, SheetRow? header, string place)
    {
        ColumnMap? columns = header is null ? null : ColumnMap.From(header.Cells);
        bool hasBegun = false;
        foreach (SheetRow row in rows)
        {
            if (row.IsBlank || row.Line <= header?.Line || (header is not null && row.Cells.SequenceEqual(header.Cells)))
                continue;

            // With no header, lines of words above the first puzzle are a title.
            hasBegun |= columns is not null || row.Cells.Sum(CountNumbers) > 1 && !IsDated(row);
            if (hasBegun)
                yield return columns?.Row($"{place} {row.Line}", row.Cells)
                    ?? new InputRow($"{place} {row.Line}", string.Join(' ', row.Cells).Trim());
        }
    }

    private static int CountNumbers(string text) =>
        text.Where((letter, at) => char.IsDigit(letter) && (at == 0 || !char.IsDigit(text[at - 1]))).Count();

    // A title may hold a date or a week's number, but a puzzle has more numbers than words.
    private static bool IsDated(SheetRow row) =>
        !IsWholePuzzle(row) && row.Cells.Sum(CountNumbers) <= 3 && row.Cells.Sum(cell => cell.Count(char.IsLetter)) > 6;

    private static bool IsWholePuzzle(SheetRow row)
    {
        try
        {
            return row.Cells.Sum(CountNumbers) > 1 && Notation.PuzzleText.Parse(string.Join(' ', row.Cells)).Target is not null;
        }
        catch (InputException)
        {
            return false;
        }
    }
}
