using System.Diagnostics;
using System.Text.Json;

namespace CountdownDb.Benchmarks;

/// <summary>Counts and groupings of the standard game in the service, beside DuckDB with the same rows in a table of its own.</summary>
internal static class CountTable
{
    private const int WarmUps = 20;
    private const int Runs = 9;
    private const string Columns =
        "target,large,nearest,distance,operations,peak,solutions,difficulty,level,technique,chance,smallest,largest,primes";

    // The conditions are written so that they mean the same to both. DuckDB's division of whole numbers is //.
    private static readonly (string Where, string By)[] Questions =
    [
        ("level = 4 AND large = 1", ""),
        ("operations >= 5", ""),
        ("level = 5 OR solutions = 1", ""),
        ("technique IN ('divide', 'climb') AND NOT large BETWEEN 1 AND 3", ""),
        ("chance BETWEEN 30 AND 60 AND target % 100 = 0", ""),
        ("difficulty - 10 * operations > 30", ""),
        ("peak / target >= 10 OR solutions % 7 = 0", ""),
        ("", "large"),
        ("", "technique"),
        ("", "level,large"),
        ("", "level,operations"),
        ("operations = 5", "target"),
        ("", "solutions"),
        ("", "large,level,operations,technique"),
    ];

    public static void Print(string program, string duckDb) =>
        Measure.InScratchFolder(folder =>
        {
            (string store, string rows) = (Path.Combine(folder, "store.db"), Path.Combine(folder, "rows.parquet"));
            Measure.Run(program, ["build", "--db", store]);
            Measure.Run(program, ["query", "--distance", "0..", "--limit", "all", "--columns", Columns, "--out", rows, "--db", store]);
            using RunningService service = new(program, store);
            using Process duck = Process.Start(
                new ProcessStartInfo(duckDb, ["-csv", "-noheader"]) { RedirectStandardInput = true, RedirectStandardOutput = true }
            )!;
            Ask(duck, $"CREATE TABLE puzzles AS FROM '{rows}'");
            service.WaitFor("count?level=5", "count");

            Measure.Header("condition", "by", "ours", "DuckDB", "share");
            foreach ((string where, string by) in Questions)
                Compare(service, duck, where, by);

            duck.StandardInput.Close();
            duck.WaitForExit();
            CompareProcesses(program, store, duckDb, rows);
        });

    /// <summary>One count from the command line, where each program must start and open its own file.</summary>
    private static void CompareProcesses(string program, string store, string duckDb, string rows)
    {
        const string Where = "level = 4 AND large = 1";
        string table = Path.ChangeExtension(rows, ".duckdb");
        Measure.Run(duckDb, [table, $"CREATE TABLE puzzles AS FROM '{rows}'"]);
        string Ours() => Measure.Run(program, ["query", "--where", Where, "--count", "--db", store]);
        string Theirs() =>
            Measure.Run(duckDb, ["-readonly", "-csv", "-noheader", table, $"SELECT count(*) FROM puzzles WHERE {Where} AND distance = 0"]);

        Measure.Require(Ours().Trim() == Theirs().Trim(), Where);
        PrintRow($"`{Where}`, as whole processes", by: "", () => Ours(), () => Theirs());
    }

    private static void Compare(RunningService service, Process duck, string where, string by)
    {
        string path = $"count?where={Uri.EscapeDataString(where)}&by={by}";
        string test = $"distance = 0{(where == "" ? "" : $" AND ({where.Replace("/", "//", StringComparison.Ordinal)})")}";
        string sql = $"SELECT {(by == "" ? "" : $"{by}, ")}count(*) FROM puzzles WHERE {test} GROUP BY ALL ORDER BY ALL";
        string Ours() => service.Client.GetStringAsync(path).Result;

        for (int run = 0; run < WarmUps; run++)
            Ours();
        Measure.Require(RowsOf(Ours()).Order().SequenceEqual(Ask(duck, sql).Order()), path);

        PrintRow(where == "" ? "" : $"`{where}`", by, () => Ours(), () => Ask(duck, sql));
    }

    private static void PrintRow(string what, string by, Action ours, Action theirs)
    {
        (double Ours, double Theirs)[] times = [.. Enumerable.Range(0, Runs).Select(_ => (Measure.Seconds(ours), Measure.Seconds(theirs)))];
        double ourTime = Measure.Median(times.Select(run => run.Ours));
        double theirTime = Measure.Median(times.Select(run => run.Theirs));
        Measure.Row(what, by, Measure.Time(ourTime), Measure.Time(theirTime), $"{ourTime / theirTime:0.00}");
    }

    /// <summary>The service's answer, as DuckDB would write it.</summary>
    private static string[] RowsOf(string json)
    {
        using JsonDocument answer = JsonDocument.Parse(json);
        JsonElement[] groups = answer.RootElement.TryGetProperty("items", out JsonElement items)
            ? [.. items.EnumerateArray()]
            : [answer.RootElement];
        return Array.ConvertAll(groups, group => string.Join(',', group.EnumerateObject().Select(field => field.Value)));
    }

    private static List<string> Ask(Process duck, string sql)
    {
        const string End = "end";
        duck.StandardInput.WriteLine($"{sql};\n.print {End}");
        List<string> rows = [];
        while (duck.StandardOutput.ReadLine() is { } row and not End)
            rows.Add(row);
        return rows;
    }
}
