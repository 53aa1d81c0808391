namespace CountdownDb.Benchmarks;

/// <summary>What a change to a pack costs with no history and with a long one.</summary>
internal static class EditTable
{
    private const int HistoryRows = 200_000;

    public static void Print(string[] programs) =>
        Measure.InScratchFolder(folder =>
        {
            string log = Path.Combine(folder, "aired.csv");
            File.WriteAllLines(log, AiredRows().Prepend("episode,date,puzzle"));
            Measure.Header("a new title", "small store", $"{HistoryRows:N0} rows of history", "ratio");
            foreach ((string name, string path) in ((string[])["now", "baseline"]).Zip(programs))
            {
                string[] stores = [Path.Combine(folder, $"{name}-small.db"), Path.Combine(folder, $"{name}-large.db")];
                Array.ForEach(stores, store => Measure.Run(path, ["pack", "create", "--name", "week", "--seed", "1", "--db", store]));
                Measure.Require(
                    Measure.Run(path, ["pack", "import", log, "--db", stores[1]]).Contains($"{HistoryRows:N0} puzzles"),
                    "the import"
                );

                Row($"{name}, whole command", runs: 7, (store, run) =>
                    Measure.Run(path, ["pack", "edit", "week", "--title", $"{run}", "--db", stores[store]])
                );

                using RunningService small = new(path, stores[0]),
                    large = new(path, stores[1]);
                RunningService[] services = [small, large];
                Array.ForEach(services, service => service.WaitFor("packs", "week"));
                Row($"{name}, in the service", runs: 31, (store, run) =>
                    services[store].Post("packs/week/edit", $$"""{"title": "Title {{run}}"}""")
                );
            }
        });

    public static void PrintExtension(string program) =>
        Measure.InScratchFolder(folder =>
        {
            string[] stores = [Path.Combine(folder, "new.db"), Path.Combine(folder, "old.db")];
            foreach ((string store, int days) in stores.Zip([7, 3_652]))
            {
                Measure.Run(program, ["build", "--db", store]);
                Measure.Run(
                    program,
                    [.. $"pack create --recipe daily --name p --first-date 2027-01-04 --seed 1 --episodes {days}".Split(' '), "--db", store]
                );
            }

            Measure.Header("a week more of `daily`", "a new pack", "a pack of ten years", "ratio");
            Row("whole command", runs: 7, (store, _) =>
                Measure.Run(program, ["pack", "extend", "p", "--episodes", "7", "--db", stores[store]])
            );
        });

    // The two stores take turns, so that a slow spell of the machine falls on both.
    private static void Row(string name, int runs, Action<int, int> edit)
    {
        (double Small, double Large)[] times =
        [
            .. Enumerable.Range(0, runs).Select(run => (Measure.Seconds(() => edit(0, run)), Measure.Seconds(() => edit(1, run)))),
        ];
        (double small, double large) = (Measure.Median(times.Select(run => run.Small)), Measure.Median(times.Select(run => run.Large)));
        Measure.Row($"{name} (median of {runs})", Measure.Time(small), Measure.Time(large), $"{large / small:0.00}");
    }

    private static IEnumerable<string> AiredRows() =>
        Measure
            .Sample(Measure.Games.Standard, HistoryRows / 20)
            .SelectMany(set => Enumerable.Range(0, 20).Select(at => new Puzzle(set, 101 + (40 * at))))
            .Select((puzzle, at) => $"{1 + (at / 4)},{new DateOnly(1900, 1, 1).AddDays(at / 4):yyyy-MM-dd},{puzzle.Id}");
}
