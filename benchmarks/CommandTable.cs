using CountdownDb.Rules;

namespace CountdownDb.Benchmarks;

/// <summary>
/// Whole commands of an installed tool, with the time and the peak memory that GNU time reports. A baseline, such as the last
/// release, takes turns with it, so that a slow spell of the machine falls on both.
/// </summary>
internal sealed class CommandTable(string[] programs, string folder)
{
    private const string Stored = "tiles,target,nearest,distance,operations";
    private const string Rated = $"id,{Stored},large,peak,solutions,difficulty,level,technique,chance";

    private static readonly (string Command, StoreState Store, int Runs)[] Rows =
    [
        ("solve 3 6 25 50 75 100 --target 952", StoreState.Empty, 11),
        ("solve 2 4 5 6 10 50 --target 120 --all", StoreState.Empty, 11),
        ("check --input answers.csv --out marked.csv", StoreState.Empty, 3),
        ("build --results-only", StoreState.Empty, 5),
        ("build", StoreState.Empty, 3),
        ("census --game primes", StoreState.Empty, 5),
        ("census --game squares", StoreState.Empty, 3),
        ("census --game eight", StoreState.Empty, 1),
        ("query --level 4 --large 1 --count", StoreState.Built, 11),
        ($"query --distance 0.. --limit all --columns {Stored} --out all.csv", StoreState.Built, 3),
        ($"query --distance 0.. --limit all --columns {Rated} --out all.parquet", StoreState.Built, 1),
        ("query --game extended --each-tile 26.. --ops 5.. --random --seed 1 --limit 10", StoreState.Empty, 5),
        ("query --game extended --each-tile 26.. --ops 5.. --estimate --seed 1", StoreState.Empty, 3),
        ("query --game primes --level 5 --estimate --seed 1", StoreState.Empty, 3),
        ("query --game squares --ops 8.. --random --seed 1 --limit 5", StoreState.Empty, 1),
        ("stats --game extended", StoreState.Empty, 3),
        ("pack create --seed 1 --out pack.pdf", StoreState.Empty, 5),
        ("pack create --seed 1 --game extended --each-tile 26.. --level 1", StoreState.Empty, 3),
        ("pack create --seed 1 --episodes 650", StoreState.Empty, 3),
        ("pack create --seed 1", StoreState.Built, 11),
        ("pack list", StoreState.Built, 11),
        ("pack move series --episode 1 --round 3 --to-round 6", StoreState.Built, 11),
        ("pack export series --format csv", StoreState.Built, 11),
        ("pack export series --out deck.pptx", StoreState.Built, 3),
        ("pack export all-picks --out deck.pptx", StoreState.Built, 1),
    ];

    private int _emptyStores;

    private enum StoreState
    {
        Empty,

        /// <summary>It has the standard game with its ratings, and two packs of 130 episodes.</summary>
        Built,
    }

    /// <param name="programs">The tool, and perhaps a baseline.</param>
    /// <param name="only">Text that a command must have to be timed.</param>
    public static void Print(string[] programs, string only) =>
        Measure.InScratchFolder(folder => new CommandTable(programs, folder).Print(only));

    private void Print(string only)
    {
        WriteAnswers(Path.Combine(folder, "answers.csv"), 100_000);
        string[] beside = programs.Length > 1 ? ["baseline", "share", "share of processor time"] : [];
        Measure.Header(["command", "store", "runs", "time", "memory", .. beside]);
        foreach ((string command, StoreState store, int runs) in Rows.Where(row => row.Command.Contains(only, StringComparison.Ordinal)))
            PrintRow(command, store, runs);
    }

    private void PrintRow(string command, StoreState store, int runs)
    {
        List<Cost>[] costs = Array.ConvertAll(programs, _ => new List<Cost>());
        for (int run = 0; run < runs; run++)
        {
            for (int side = 0; side < programs.Length; side++)
                costs[side].Add(Measure.Whole(programs[side], [.. Words(command), "--db", StoreFor(side, store)]));
        }

        double Seconds(int side) => Measure.Median(costs[side].Select(cost => cost.Seconds));
        double ProcessorSeconds(int side) => Measure.Median(costs[side].Select(cost => cost.ProcessorSeconds));
        string[] Cells(int side) => [$"{Seconds(side):0.00} s", $"{costs[side].Max(cost => cost.Megabytes):0} MB"];
        string[] beside =
            programs.Length > 1
                ? [string.Join(", ", Cells(1)), $"{Seconds(0) / Seconds(1):0.00}", $"{ProcessorSeconds(0) / ProcessorSeconds(1):0.00}"]
                : [];
        Measure.Row([$"`{command}`", store.ToString().ToLowerInvariant(), $"{runs}", .. Cells(0), .. beside]);
    }

    /// <summary>A command's files are in the scratch folder, where each run replaces the last one's.</summary>
    private IEnumerable<string> Words(string command)
    {
        string InFolder(string word) =>
            Path.GetExtension(word) is ".csv" or ".parquet" or ".pdf" or ".pptx" ? Path.Combine(folder, word) : word;
        IEnumerable<string> words = command.Split(' ').Select(InFolder);
        return command.Contains("--out", StringComparison.Ordinal) ? words.Append("--force") : words;
    }

    private string StoreFor(int side, StoreState state)
    {
        if (state == StoreState.Empty)
            return Path.Combine(folder, $"empty-{_emptyStores++}.db");

        string store = Path.Combine(folder, $"built-{side}.db");
        if (!File.Exists(store))
        {
            const string Create = "pack create --episodes 130 --seed 1 --name";
            foreach (string command in (string[])["build", $"{Create} series", $"{Create} all-picks --picks all"])
                Measure.Run(programs[side], [.. command.Split(' '), "--db", store]);
        }

        return store;
    }

    // Few of these hit the target, which is the slow case: each needs the best possible answer to compare with.
    private static void WriteAnswers(string path, int count)
    {
        TileSet[] sets = Measure.Sample(Measure.Games.Standard, 13_000);
        File.WriteAllLines(
            path,
            Enumerable
                .Range(0, count)
                .Select(row => (Set: sets[row % sets.Length], Target: 101 + (row * 7 % 899)))
                .Select(row =>
                    $"{row.Set},{row.Target},({row.Set[5]} + {row.Set[0]}) x {row.Set[4]} + {row.Set[3]} * {row.Set[2]} - {row.Set[1]}"
                )
                .Prepend("tiles,target,answer")
        );
    }
}
