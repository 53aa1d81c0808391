namespace CountdownDb.Files.Reading.Cells;

/// <summary>A row of cells, from any kind of file.</summary>
internal sealed record SheetRow(int Line, IReadOnlyList<string> Cells)
{
    /// <summary>The words that follow "is" in a message about a cell whose formula was never worked out.</summary>
    public const string UnsavedAdvice = "a formula with no saved value: opening the workbook in a spreadsheet and saving it mends that";

    /// <summary>The columns whose cells are formulas with no saved value, or null if there are none. Those cells are empty text.</summary>
    public IReadOnlyList<int>? Unsaved { get; init; }

    /// <summary>By column, the sums that were typed as formulas. The cells have only their values.</summary>
    public IReadOnlyDictionary<int, string>? Formulas { get; init; }

    /// <summary>By column, the items of those cells that are lists. Null for a cell that is none.</summary>
    public Func<int, IReadOnlyList<string>?>? Items { get; init; }

    /// <summary>The row as if it had been typed.</summary>
    public string Typed => CellText.WithoutExponents(string.Join(' ', Cells.Where(cell => cell.Length > 0)).Trim());

    /// <summary>An empty row, a comment, or the rule under a table's header.</summary>
    public bool IsBlank
    {
        get
        {
            if (Cells.All(IsEmptyOrRule))
                return Unsaved is null;

            string first = Cells[0].Trim();
            bool isHeadingForRowNumbers = first == "#" && Cells.Count > 1;
            return IsComment(first) && !isHeadingForRowNumbers;
        }
    }

    public int Filled => Cells.Count(CellText.IsFilled);

    /// <summary>How many cells there are up to the last that is filled.</summary>
    public int Width => Cells.Count - Cells.Reverse().TakeWhile(string.IsNullOrWhiteSpace).Count();

    public string this[int column] => column < Cells.Count ? Cells[column] : "";

    public bool IsUnsaved(int column) => Unsaved?.Contains(column) == true;

    /// <summary>Whether it is a header over again, whatever blank cells either ends in.</summary>
    public bool Repeats(IReadOnlyList<string> header) =>
        Enumerable.Range(0, Math.Max(Cells.Count, header.Count)).All(column => this[column] == (header.ElementAtOrDefault(column) ?? ""));

    private static bool IsEmptyOrRule(string cell) =>
        string.IsNullOrWhiteSpace(cell) || (cell.AsSpan().Trim("-=:|+ ").IsEmpty && cell.AsSpan().ContainsAny('-', '='));

    // "#12" numbers a round, and "#DIV/0!" is a spreadsheet's error, which must be reported.
    private static bool IsComment(string text) =>
        text is ['#'] or ['#', ' ' or '#', ..] or ['#', _, >= 'a' and <= 'z', ..] && text is not [_, >= '0' and <= '9', ..];
}
