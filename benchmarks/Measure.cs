using System.Diagnostics;
using System.Globalization;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Sets;

namespace CountdownDb.Benchmarks;

/// <summary>What one run of a program took.</summary>
internal sealed record Cost(double Seconds, double ProcessorSeconds, double Megabytes);

/// <summary>Timing, seeded samples, and rows of a Markdown table.</summary>
internal static class Measure
{
    public static GameCatalog Games { get; } = new();

    public static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static void InScratchFolder(Action<string> work)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("countdowndb-benchmark");
        try
        {
            work(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public static double Median(IEnumerable<double> values) => Percentile(values, 0.5);

    public static double Percentile(IEnumerable<double> values, double share) =>
        values.Order().ToArray() is var sorted ? sorted[(int)(sorted.Length * share)] : 0;

    public static TileSet[] Sample(Game game, int count)
    {
        SetSpace space = SetSpace.Of(game);
        Shuffle shuffle = new(space.Count, seed: 1);
        return [.. Enumerable.Range(0, count).Select(place => space[shuffle.At((uint)place)])];
    }

    public static string Time(double seconds) =>
        seconds switch
        {
            < 1e-3 => $"{seconds * 1e6:G3} µs",
            < 1 => $"{seconds * 1e3:G3} ms",
            _ => $"{seconds:G3} s",
        };

    public static void Header(params string[] cells)
    {
        Row(cells);
        Row([.. cells.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>A time counts only if the answer was right.</summary>
    public static void Require(bool holds, string what)
    {
        if (!holds)
            throw new InvalidOperationException($"Wrong answer: {what}.");
    }

    /// <summary>Runs a program under GNU time.</summary>
    public static Cost Whole(string program, IEnumerable<string> arguments)
    {
        string lastLine = Run("/usr/bin/time", ["-f", "\n%e %U %S %M", program, .. arguments]).TrimEnd().Split('\n')[^1];
        double[] figures = Array.ConvertAll(lastLine.Split(' '), figure => double.Parse(figure, CultureInfo.InvariantCulture));
        return new Cost(Seconds: figures[0], ProcessorSeconds: figures[1] + figures[2], Megabytes: figures[3] / 1e3);
    }

    /// <summary>Runs a program to its end, and returns what it wrote to both streams.</summary>
    public static string Run(string program, IEnumerable<string> arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Require(process.ExitCode == 0, $"{program} failed with {errors.Result}");
        return output + errors.Result;
    }
}
