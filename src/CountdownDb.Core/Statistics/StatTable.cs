using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>One table of statistics.</summary>
/// <param name="Charted">The column to draw against the first, if a chart helps.</param>
internal sealed record StatTable(
    string Key,
    string Title,
    IReadOnlyList<Heading> Headings,
    IReadOnlyList<Cell[]> Rows,
    string? Charted = null
)
{
    /// <summary>How many of the first columns name a row in the chart.</summary>
    public int LabelColumns { get; init; } = 1;

    public FieldList<Cell[]> Fields =>
        new([.. Headings.Select((heading, index) => new Field<Cell[]>(heading.Name, heading.Kind, row => row[index]))]);

    /// <param name="columns">Names with commas between. A name that ends in # is text, [] a list and % a real; the rest are whole numbers.</param>
    public static StatTable Of(string key, string title, string columns, IEnumerable<Cell[]> rows, string? charted = null) =>
        new(
            key,
            title,
            [
                .. columns
                    .Split(',')
                    .Select(column => new Heading(
                        column.TrimEnd('#', '%', '[', ']'),
                        column[^1] switch
                        {
                            '#' => CellKind.Text,
                            ']' => CellKind.Integers,
                            '%' => CellKind.Real,
                            _ => CellKind.Integer,
                        }
                    )),
            ],
            [.. rows],
            charted
        );

    public static Cell Percent(double part, double whole) => Cell.Real(whole == 0 ? null : Math.Round(100 * part / whole, 2));
}
