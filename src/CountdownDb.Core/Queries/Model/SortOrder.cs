using CountdownDb.Queries.Fields;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Model;

/// <summary>A field to sort by, and the direction.</summary>
internal sealed record SortColumn<TRow>(Field<TRow> Field, bool Descending)
{
    /// <summary>As the sort option spells it, such as level:desc.</summary>
    public override string ToString() => Descending ? $"{Field.Name}:desc" : Field.Name;
}

/// <summary>The fields to sort by. Each decides among the rows that are equal in those before it.</summary>
internal sealed class SortOrder<TRow>
{
    private SortOrder(SortColumn<TRow>[] columns)
    {
        Columns = columns;
        Fields = Array.ConvertAll(columns, column => column.Field);
    }

    public IReadOnlyList<SortColumn<TRow>> Columns { get; }

    public IReadOnlyList<Field<TRow>> Fields { get; }

    /// <summary>Returns the order by some columns, or null if there are none. A field that comes again changes nothing.</summary>
    public static SortOrder<TRow>? By(params IEnumerable<SortColumn<TRow>> columns)
    {
        SortColumn<TRow>[] distinct = [.. columns.DistinctBy(column => column.Field.Name)];
        foreach (SortColumn<TRow> column in distinct)
        {
            bool isSortable =
                column.Field is { Kind: CellKind.Integer or CellKind.Flag or CellKind.Integers } or PuzzleField { SortKey: not null };
            if (!isSortable)
                throw new InputException(
                    ProblemCode.BadValue,
                    $"Rows cannot be sorted by {column.Field.Name}: sort by a number, tiles or technique."
                );
        }

        return distinct.Length == 0 ? null : new SortOrder<TRow>(distinct);
    }

    public override string ToString() => string.Join(',', Columns);
}
