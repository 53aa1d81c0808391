namespace CountdownDb.Benchmarks.Fitting;

/// <summary>The share of rounds solved against their chance, as SVG.</summary>
internal static class CalibrationChart
{
    public static string Of(Fifth[] fifths) =>
        $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 380" width="400" font-family="sans-serif" font-size="12" text-anchor="middle">
            <title>Rounds solved against their chance, on series that were not fitted</title>
            <rect width="400" height="380" fill="#fff"/>
            {string.Join('\n', Enumerable.Range(0, 6).Select(step => Rule(20 * step)))}
            <path d="M{X(0)} {Y(0)}L{X(100)} {Y(100)}" stroke="#777" stroke-dasharray="4"/>
            {string.Join('\n', fifths.Select(Point))}
            <text x="{X(50)}" y="368">mean chance, in each fifth of its range (%)</text>
            <text transform="translate(18 {Y(50)}) rotate(-90)">rounds solved (%), with 95% intervals</text>
            </svg>

            """;

    private static int X(double percent) => (int)Math.Round(60 + (3.1 * percent));

    private static int Y(double percent) => (int)Math.Round(330 - (3.1 * percent));

    private static string Rule(int percent) =>
        $"""<path d="M{X(0)} {Y(percent)}H{X(100)}M{X(percent)} {Y(0)}V{Y(100)}" stroke="#ddd"/><text x="{X(percent)}" y="348">{percent}</text><text x="44" y="{Y(percent) + 4}">{percent}</text>""";

    private static string Point(Fifth fifth)
    {
        double margin = 1.96 * Math.Sqrt(fifth.Solved * (100 - fifth.Solved) / fifth.Rounds);
        int x = X(fifth.Predicted);
        return $"""<path d="M{x} {Y(fifth.Solved - margin)}V{Y(fifth.Solved + margin)}" stroke="#143d8d" stroke-width="2"/><circle cx="{x}" cy="{Y(fifth.Solved)}" r="4" fill="#143d8d"/>""";
    }
}
