namespace CountdownDb.Notation;

/// <summary>Writes rough lengths of time and amounts of disk space.</summary>
internal static class Roughly
{
    private const int Minute = 60;
    private const int Hour = 60 * Minute;
    private const int Day = 24 * Hour;
    private const int Year = 365 * Day;

    public static string Time(double seconds) =>
        seconds switch
        {
            < 100 => $"{Math.Max(1, seconds):0} s",
            < 100 * Minute => $"{seconds / Minute:0} minutes",
            < 2 * Day => $"{seconds / Hour:0.#} hours",
            < 2 * Year => $"{seconds / Day:0} days",
            _ => $"{seconds / Year:N0} years",
        };

    public static string Bytes(double bytes) =>
        bytes switch
        {
            < 1e9 => $"{Math.Max(1, bytes / 1e6):0} MB",
            < 1e12 => $"{bytes / 1e9:0.#} GB",
            _ => $"{bytes / 1e12:#,0.#} TB",
        };
}
