using CountdownDb.Rules;

namespace CountdownDb.Benchmarks;

/// <summary>Commands that must solve as they go, beside an earlier release.</summary>
internal sealed class LiveTable(string folder)
{
    private int _stores;

    public static void Print(string program, string baseline, Yardstick? yardstick) =>
        Measure.InScratchFolder(folder =>
        {
            LiveTable table = new(folder);
            void Row(string command, int baselineRuns, int runs = 3) =>
                Measure.Row(
                    $"`{command}`",
                    table.Cost(program, command, runs),
                    baselineRuns == 0 ? "" : table.Cost(baseline, command, baselineRuns)
                );

            Measure.Header("command", "time and memory", "baseline");
            Row("query --game extended --each-tile 26.. --ops 5.. --estimate", baselineRuns: 0);
            Row("query --game primes --level 5 --estimate", baselineRuns: 0);
            Row("stats --game primes", baselineRuns: 0);
            Row("stats --game extended", baselineRuns: 0);
            Row("query --game squares --ops 8.. --random --limit 5", baselineRuns: 1);
            Row("pack create --game extended --each-tile 26.. --level 1", baselineRuns: 1);
            Row("pack create --episodes 650", baselineRuns: 1);
            Row("pack create --episodes 10000", baselineRuns: 0, runs: 1);
            if (yardstick is not null)
                table.PrintCensus(program, baseline, yardstick);
        });

    // In turn, so that a slow spell of the machine falls on all three.
    private void PrintCensus(string program, string baseline, Yardstick yardstick)
    {
        const string Census = "census --game primes --threads 1";
        Game primes = Measure.Games.Named("primes");
        long solvable = EngineTable.Solvable(primes);
        double[][] shares =
        [
            .. Enumerable
                .Range(0, 7)
                .Select(_ => yardstick.Seconds(primes, solvable))
                .Select(native => new[] { Once(program, Census).Seconds / native, Once(baseline, Census).Seconds / native }),
        ];
        string Median(int column) => $"{Measure.Median(shares.Select(share => share[column])):0.00}";
        Measure.Row($"`{Census}`, as a share of the yardstick's time (median of 7)", Median(0), Median(1));
    }

    private string Cost(string program, string command, int runs)
    {
        (double Seconds, double Megabytes)[] costs = [.. Enumerable.Range(0, runs).Select(_ => Once(program, command))];
        return $"{Measure.Median(costs.Select(cost => cost.Seconds)):0.00} s, {costs.Max(cost => cost.Megabytes):N0} MB";
    }

    // The store is as after first use.
    private (double Seconds, double Megabytes) Once(string program, string command)
    {
        string[] store = ["--db", Path.Combine(folder, $"{_stores++}.db")];
        Measure.Run(program, ["build", "--results-only", .. store]);
        string[] words = command.Split(' ');
        return Measure.Whole(program, words[0] is "query" or "pack" ? [.. words, "--seed", "1", .. store] : [.. words, .. store]);
    }
}
