namespace CountdownDb.Tables;

/// <summary>Sorts rows by cells that hold numbers. A missing value is the lowest, as in SQLite, and equal rows keep their order.</summary>
internal sealed class CellOrder<TRow>(IEnumerable<(Func<TRow, Cell> Read, bool Descending)> keys)
{
    private static readonly Comparer<Cell> ByValue = Comparer<Cell>.Create(Compare);

    private readonly (Func<TRow, Cell> Read, bool Descending)[] _keys = [.. keys];

    /// <summary>Returns the first rows of the order.</summary>
    public IEnumerable<TRow> First(IEnumerable<TRow> rows, long limit)
    {
        IOrderedEnumerable<TRow>? sorted = null;
        foreach ((Func<TRow, Cell> read, bool descending) in _keys)
        {
            if (sorted is not null)
                sorted = sorted.CreateOrderedEnumerable(read, ByValue, descending);
            else
                sorted = descending ? rows.OrderByDescending(read, ByValue) : rows.OrderBy(read, ByValue);
        }

        return (sorted ?? rows).Take(int.CreateSaturating(limit));
    }

    private static int Compare(Cell one, Cell other)
    {
        if (one.IsNumber && other.IsNumber)
            return one.Number.CompareTo(other.Number);

        if (one.Value is double || other.Value is double)
            return Nullable.Compare(one.Value as double?, other.Value as double?);

        return Nullable.Compare(WholeNumberIn(one), WholeNumberIn(other));
    }

    private static Int128? WholeNumberIn(Cell cell) => cell.IsNumber ? cell.Number : cell.Value as Int128?;
}
