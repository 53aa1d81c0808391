namespace CountdownDb.Benchmarks;

/// <summary>Packs and worksheets under every mixture of rules.</summary>
internal sealed class RulesTable(string program, string folder)
{
    private static readonly string[] Operators = ["+", "-", "+-", "+*", "*/", "+-*", "+-/", "+-*/"];

    private int _stores;

    public static void Print(string program) => Measure.InScratchFolder(folder => new RulesTable(program, folder).PrintSlowest());

    private void PrintSlowest()
    {
        Measure.Header("tiles", "work", "median", "slowest", "under");
        foreach ((int size, string range) in new[] { (4, "10..99"), (5, "20..500"), (6, "100..999") })
        {
            foreach (string work in (string[])["pack create", "worksheets --sheets 30 --groups 3"])
            {
                string game = $"--game standard --size {size} --range {range}";
                (string Rules, double Seconds)[] times =
                [
                    .. Mixtures(size, range)
                        .Select(rules => (rules, Time($"{work} {game} {rules} --seed 1 --force --out {Path.Combine(folder, "out.pdf")}"))),
                ];
                (string slowest, double seconds) = times.MaxBy(time => time.Seconds);
                Measure.Row(
                    $"{size}",
                    $"`{work}`",
                    Measure.Time(Measure.Median(times.Select(time => time.Seconds))),
                    Measure.Time(seconds),
                    $"`{slowest}`"
                );
            }
        }
    }

    // Subtraction alone cannot reach a target above the tiles, unless a step may be negative.
    private static IEnumerable<string> Mixtures(int size, string range) =>
        Operators
            .SelectMany(signs => (string[])[signs, $"{signs} --min-used {size}"])
            .SelectMany(rules => (string[])[rules, $"{rules} --fractions"])
            .Where(rules => !(range == "100..999" && rules.StartsWith('-') && !rules.EndsWith("--fractions", StringComparison.Ordinal)))
            .Select(rules => $"--operators {rules}");

    private double Time(string command) =>
        Measure.Seconds(() => Measure.Run(program, [.. command.Split(' '), "--db", Path.Combine(folder, $"{_stores++}.db")]));
}
