using CountdownDb.Statistics;
using CountdownDb.Tables;

namespace CountdownDb.Documents.Components;

/// <summary>Where a table's charted column goes in a picture: as bars for a few rows, and as a line for many.</summary>
internal sealed class ChartLayout
{
    public const double Left = 48;
    public const double Right = 432;
    public const double Bottom = 150;

    private const double Top = 10;
    private const int MaxBars = 40;
    private const int MaxPoints = 1_000;
    private const int LabelCharacters = 56;

    public ChartLayout(StatTable table)
    {
        string charted = table.Charted!;
        Description = $"Chart of {charted.Replace('_', ' ')} by {table.Headings[0].Name}. The table below has the figures.";
        (string Label, double Value)[] values = Averaged(table);
        double highest = RoundUp(values.Max(point => point.Value));
        double step = (Right - Left) / values.Length;
        double Y(double value) => Bottom - ((Bottom - Top) * value / highest);

        string unit = charted.StartsWith("percent", StringComparison.Ordinal) ? "%" : "";
        Rules = [.. new[] { 0, highest / 2, highest }.Select(value => new Rule(Y(value), Abbreviated(value) + unit))];
        Points = [.. values.Select((point, index) => new Point(Left + (step * (index + 0.5)), Y(point.Value), point.Label))];
        BarWidth = step * 0.76;
    }

    public string Description { get; }

    public Rule[] Rules { get; }

    public Point[] Points { get; }

    public double BarWidth { get; }

    public bool IsLine => Points.Length > MaxBars;

    /// <summary>As many points as there is room to label, at even gaps.</summary>
    public IEnumerable<Point> Labelled
    {
        get
        {
            double crowding = Math.Ceiling((double)Points.Length * (Points.Max(point => point.Label.Length) + 1) / LabelCharacters);
            int gap = (int)(IsLine ? RoundUp(1.3 * crowding) : crowding);
            return Points.Where((_, index) => index % gap == 0);
        }
    }

    private static (string Label, double Value)[] Averaged(StatTable table)
    {
        int column = table.Headings.Index().First(heading => heading.Item.Name == table.Charted).Index;
        double Value(Cell[] row) => row[column].Value as double? ?? row[column].Number;
        return
        [
            .. table
                .Rows.Chunk((table.Rows.Count + MaxPoints - 1) / MaxPoints)
                .Select(rows => (string.Join('/', rows[0].Take(table.LabelColumns)), rows.Average(Value))),
        ];
    }

    private static double RoundUp(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(1, value))));
        return power * ((double[])[1, 2, 4, 5, 6, 8, 10]).First(multiple => multiple * power >= value);
    }

    private static string Abbreviated(double value)
    {
        if (value >= 1e6)
            return $"{value / 1e6:0.#}M";
        if (value >= 1e4)
            return $"{value / 1e3:0}k";

        return $"{value:0.#}";
    }

    internal sealed record Rule(double Y, string Label);

    internal sealed record Point(double X, double Y, string Label);
}
