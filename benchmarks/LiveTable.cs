namespace CountdownDb.Benchmarks;

/// <summary>Commands that must solve as they go, beside an earlier release.</summary>
internal sealed class LiveTable(string folder)
{
    private int _stores;

    public static void Print(string program, string baseline) =>
        Measure.InScratchFolder(folder =>
        {
            LiveTable table = new(folder);
            void Row(string command, int baselineRuns) =>
                Measure.Row(
                    $"`{command}`",
                    table.Cost(program, command, runs: 3),
                    baselineRuns == 0 ? "" : table.Cost(baseline, command, baselineRuns)
                );

            Measure.Header("command", "time and memory", "baseline");
            Row("query --game extended --each-tile 26.. --ops 5.. --estimate", baselineRuns: 0);
            Row("query --game primes --level 5 --estimate", baselineRuns: 0);
            Row("query --game squares --ops 8.. --random --limit 5", baselineRuns: 1);
            Row("pack create --game extended --each-tile 26.. --level 1", baselineRuns: 1);
            Row("pack create --episodes 650", baselineRuns: 1);
        });

    private string Cost(string program, string command, int runs)
    {
        (double Seconds, double Megabytes)[] costs = [.. Enumerable.Range(0, runs).Select(_ => Once(program, command))];
        return $"{Measure.Median(costs.Select(cost => cost.Seconds)):0.00} s, {costs.Max(cost => cost.Megabytes):N0} MB";
    }

    // The store is as after first use.
    private (double, double) Once(string program, string command)
    {
        string[] store = ["--db", Path.Combine(folder, $"{_stores++}.db")];
        Measure.Run(program, ["build", "--results-only", .. store]);
        return Measure.Whole(program, [.. command.Split(' '), "--seed", "1", .. store]);
    }
}
