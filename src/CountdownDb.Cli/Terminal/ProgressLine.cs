using System.Diagnostics;
using CountdownDb.Notation;
using CountdownDb.Worker;

namespace CountdownDb.Cli.Terminal;

/// <summary>One line of standard error that is rewritten as work goes on. It shows in a terminal only, and has no colour.</summary>
internal sealed class ProgressLine(Streams streams)
{
    private const int BarWidth = 16;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly Lock _lock = new();
    private long _lastDrawn = Stopwatch.GetTimestamp();
    private int _drawnWidth;

    public void Show(JobProgress job)
    {
        string bar = new string('█', (int)(job.Fraction * BarWidth)).PadRight(BarWidth, '░');
        string pace = job.SecondsLeft is { } left ? $"  {job.SetsPerSecond:#,0.#} sets/s  {Roughly.Time(left)} left" : "";
        Show($"{job.Spec.StageName} {bar} {Math.Floor(job.Fraction * 100)}%{pace}  {job.Detail}");
    }

    public void Show(string text)
    {
        lock (_lock)
        {
            if (!streams.ErrorIsTerminal || Stopwatch.GetElapsedTime(_lastDrawn) < Interval)
                return;

            // A line that wrapped could not be rewritten.
            string line = text[..Math.Min(text.Length, Math.Max(40, Console.WindowWidth) - 1)];
            streams.Error.Write($"\r{line.PadRight(_drawnWidth)}");
            _lastDrawn = Stopwatch.GetTimestamp();
            _drawnWidth = line.Length;
        }
    }

    /// <summary>Takes the line away, so that something else can be written.</summary>
    public void Clear()
    {
        if (_drawnWidth == 0)
            return;
        lock (_lock)
        {
            streams.Error.Write($"\r{new string(' ', _drawnWidth)}\r");
            _drawnWidth = 0;
        }
    }
}
