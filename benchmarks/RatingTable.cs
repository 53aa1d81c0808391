namespace CountdownDb.Benchmarks;

/// <summary>What it costs to rate a game, and to find puzzles like another, beside an earlier release.</summary>
internal static class RatingTable
{
    private const int Runs = 3;
    private const string Like = "4-6-7-8-9-75:638";

    public static void Print(string program, string baseline) =>
        Measure.InScratchFolder(folder =>
        {
            string[] programs = [program, baseline];
            string StoreOf(int side) => Path.Combine(folder, $"{side}.db");
            Cost Build(int side, string options)
            {
                Array.ForEach(Directory.GetFiles(folder, $"{side}.db*"), File.Delete);
                return Measure.Whole(
                    programs[side],
                    [.. $"build {options}".Split(' ', StringSplitOptions.RemoveEmptyEntries), "--db", StoreOf(side)]
                );
            }

            void RequireSame(string query) =>
                Measure.Require(
                    programs
                        .Select((path, side) => Measure.Run(path, [.. query.Split(' '), "--db", StoreOf(side)]).Split("Solving all")[0])
                        .Distinct()
                        .Count() == 1,
                    query
                );

            Measure.Header(
                "command",
                "time",
                "processor",
                "memory",
                "baseline's time",
                "its processor",
                "its memory",
                "share of processor"
            );
            foreach (string options in (string[])["--game primes --contains 7,13", ""])
            {
                Row($"build {options}".Trim(), side => Build(side, options));
                RequireSame($"query {options} --count --by difficulty,technique,tease".Replace("  ", " ", StringComparison.Ordinal));
            }

            Row($"query --like {Like} --count", side =>
                Measure.Whole(programs[side], ["query", "--like", Like, "--count", "--db", StoreOf(side)])
            );
            RequireSame($"query --like {Like} --count");
        });

    // The two programs take turns, so that a slow spell of the machine falls on both.
    private static void Row(string command, Func<int, Cost> run)
    {
        Cost[][] turns = [.. Enumerable.Range(0, Runs).Select(_ => new[] { run(0), run(1) })];
        Cost Typical(int side) =>
            new(
                Measure.Median(turns.Select(turn => turn[side].Seconds)),
                Measure.Median(turns.Select(turn => turn[side].ProcessorSeconds)),
                turns.Max(turn => turn[side].Megabytes)
            );

        static string[] Cells(Cost cost) => [Measure.Time(cost.Seconds), Measure.Time(cost.ProcessorSeconds), $"{cost.Megabytes:0} MB"];

        (Cost ours, Cost theirs) = (Typical(0), Typical(1));
        Measure.Row([$"`{command}`", .. Cells(ours), .. Cells(theirs), $"{ours.ProcessorSeconds / theirs.ProcessorSeconds:0.00}"]);
    }
}
