namespace CountdownDb.Tables;

/// <summary>The name and the type of a column of output.</summary>
internal class Heading(string name, CellKind kind)
{
    public string Name => name;

    public CellKind Kind => kind;

    /// <summary>Whether the text is a date such as 2027-01-04, which a workbook then stores as one.</summary>
    public bool IsDate { get; init; }
}

/// <summary>A column of output that knows how to read its value from a row.</summary>
internal class Field<TRow>(string name, CellKind kind, Func<TRow, Cell> read) : Heading(name, kind)
{
    public Func<TRow, Cell> Read => read;

    /// <summary>Returns the same column for a larger row that holds one of these rows.</summary>
    public Field<TOuter> Inside<TOuter>(Func<TOuter, TRow> getInner) => new(Name, Kind, outer => read(getInner(outer))) { IsDate = IsDate };
}
