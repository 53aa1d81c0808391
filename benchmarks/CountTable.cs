using System.Diagnostics;
using System.Globalization;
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

    // DuckDB adds up no flags, so each test is cast for it.
    private static readonly (string Where, string By, string Measures)[] Measured =
    [
        ("", "", "avg(difficulty)"),
        ("", "large", "avg(difficulty), max(peak)"),
        ("", "target", "avg(operations)"),
        ("", "level,large", "count(*), avg(chance)"),
        ("", "technique", "min(difficulty), max(difficulty), avg(solutions)"),
        ("operations = 5", "level", "sum(solutions), avg(target)"),
        ("", "largest", "sum([solutions = 1])"),
        ("", "operations", "avg(difficulty - 10 * operations), max(solutions)"),
        ("level = 5 OR solutions = 1", "smallest", "avg([peak > 1000]), min(target)"),
        ("large = 1", "difficulty", "avg(chance), sum(target % 100)"),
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
                Compare(service, duck, where, by, measures: null);

            CompareProcesses(program, store, duckDb, rows);
            Measure.Header("measures", "by", "ours", "DuckDB", "share");
            (double Ours, double Theirs)[] times = Array.ConvertAll(Measured, one =>
                Compare(service, duck, one.Where, one.By, one.Measures)
            );
            PrintRow("all ten", by: "", times.Sum(time => time.Ours), times.Sum(time => time.Theirs));
            duck.StandardInput.Close();
            duck.WaitForExit();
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
        Time($"`{Where}`, as whole processes", by: "", () => Ours(), () => Theirs());
    }

    /// <param name="measures">The measures, with square brackets around each test, or null for a plain count.</param>
    private static (double Ours, double Theirs) Compare(RunningService service, Process duck, string where, string by, string? measures)
    {
        string ourMeasures = string.Concat((measures ?? "").Where(letter => letter is not ('[' or ']')));
        string theirMeasures = (measures ?? "count(*)")
            .Replace("[", "(", StringComparison.Ordinal)
            .Replace("]", ")::INT", StringComparison.Ordinal);
        string path = $"count?where={Uri.EscapeDataString(where)}&by={by}&measure={Uri.EscapeDataString(ourMeasures)}";
        string test = $"distance = 0{(where == "" ? "" : $" AND ({where.Replace("/", "//", StringComparison.Ordinal)})")}";
        string sql = $"SELECT {(by == "" ? "" : $"{by}, ")}{theirMeasures} FROM puzzles WHERE {test} GROUP BY ALL ORDER BY ALL";
        string Ours() => service.Client.GetStringAsync(path).Result;

        for (int run = 0; run < WarmUps; run++)
            Ours();
        Measure.Require(RowsOf(Ours()).Select(Rounded).Order().SequenceEqual(Ask(duck, sql).Select(Rounded).Order()), path);
        string what = string.Join(" where ", new[] { ourMeasures, where }.Where(text => text != "").Select(text => $"`{text}`"));
        return Time(what, by, () => Ours(), () => Ask(duck, sql));
    }

    /// <summary>Rounds a row's means, whose last digits may differ between the programs.</summary>
    private static string Rounded(string row) =>
        string.Join(
            ',',
            row.Split(',').Select(cell => double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? $"{number:G12}" : cell)
        );

    private static (double Ours, double Theirs) Time(string what, string by, Action ours, Action theirs)
    {
        (double Ours, double Theirs)[] times = [.. Enumerable.Range(0, Runs).Select(_ => (Measure.Seconds(ours), Measure.Seconds(theirs)))];
        double ourTime = Measure.Median(times.Select(run => run.Ours));
        double theirTime = Measure.Median(times.Select(run => run.Theirs));
        PrintRow(what, by, ourTime, theirTime);
        return (ourTime, theirTime);
    }

    private static void PrintRow(string what, string by, double ours, double theirs) =>
        Measure.Row(what, by, Measure.Time(ours), Measure.Time(theirs), $"{ours / theirs:0.00}");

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
