using CountdownDb.Statistics;

namespace CountdownDb.Files.Components;

/// <summary>A table's charted column as inline SVG: bars for a few rows, and a line for many.</summary>
internal static class Chart
{
    private const double Left = 48,
        Right = 432,
        Top = 10,
        Bottom = 150;
    private const int MostBars = 40;
    private const int MostPoints = 1_000;
    private const int LabelCharacters = 56;

    public static Html Of(StatTable table)
    {
        if (table.Charted is null || table.Rows.Count == 0)
            return Html.None;
        int column = table.Headings.Index().First(heading => heading.Item.Name == table.Charted).Index;
        (string Label, double Value)[] points =
        [
            .. table
                .Rows.Chunk((table.Rows.Count + MostPoints - 1) / MostPoints)
                .Select(rows => (rows[0][0].ToString(), rows.Average(row => row[column].Value as double? ?? row[column].Number))),
        ];
        double top = RoundUp(points.Max(point => point.Value)),
            step = (Right - Left) / points.Length;
        int labelEvery = (int)Math.Ceiling((double)points.Length * (points.Max(point => point.Label.Length) + 1) / LabelCharacters);
        labelEvery = points.Length > MostBars ? (int)RoundUp(1.3 * labelEvery) : labelEvery;
        string unit = table.Charted.StartsWith("percent", StringComparison.Ordinal) ? "%" : "";

        double X(int at) => Left + (step * (at + 0.5));
        double Y(double value) => Bottom - ((Bottom - Top) * value / top);
        Html Rule(double value) =>
            $"""
                <line x1="{Left}" x2="{Right}" y1="{Y(value):0.#}" y2="{Y(value):0.#}"/>
                <text x="{Left - 5}" y="{Y(value) + 4:0.#}" text-anchor="end">{Short(value)}{unit}</text>
                """;
        Html Bar(double value, int at) =>
            $"""<rect x="{X(at) - (step * 0.38):0.#}" y="{Y(value):0.#}" width="{step * 0.76:0.#}" height="{Bottom - Y(value):0.#}"/>""";
        Html Label(int at) => $"""<text x="{X(at):0.#}" y="166" text-anchor="middle">{points[at].Label}</text>""";

        IEnumerable<Html> marks =
            points.Length > MostBars
                ?
                [
                    Html.Of(
                        $"""<polyline points="{string.Join(' ', points.Select((point, at) => $"{X(at):0.#},{Y(point.Value):0.#}"))}"/>"""
                    ),
                ]
                : points.Select((point, at) => Bar(point.Value, at));
        return $"""
            <svg class="chart" viewBox="0 0 440 172" role="img"
              aria-label="Chart of {table.Charted.Replace('_', ' ')} by {table.Headings[0].Name}. The table below has the figures.">
            {Rule(0)}{Rule(top / 2)}{Rule(top)}
            {marks}
            {Enumerable.Range(0, points.Length).Where(at => at % labelEvery == 0).Select(Label)}
            </svg>
            """;
    }

    private static double RoundUp(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(1, value))));
        return power * ((double[])[1, 2, 4, 5, 6, 8, 10]).First(multiple => multiple * power >= value);
    }

    private static string Short(double value) =>
        value >= 1e6 ? $"{value / 1e6:0.#}M"
        : value >= 1e4 ? $"{value / 1e3:0}k"
        : $"{value:0.#}";
}
