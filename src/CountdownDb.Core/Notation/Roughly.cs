namespace CountdownDb.Notation;

/// <summary>Rough lengths of time and amounts of disk, in words.</summary>
internal static class Roughly
{
    public static string Time(double seconds) =>
        seconds switch
        {
            < 100 => $"{Math.Max(1, seconds):0} s",
            < 6_000 => $"{seconds / 60:0} minutes",
            < 172_800 => $"{seconds / 3_600:0.#} hours",
            < 63_072_000 => $"{seconds / 86_400:0} days",
            _ => $"{seconds / 31_536_000:N0} years",
        };

    public static string Bytes(double bytes) =>
        bytes switch
        {
            < 1e9 => $"{Math.Max(1, bytes / 1e6):0} MB",
            < 1e12 => $"{bytes / 1e9:0.#} GB",
            _ => $"{bytes / 1e12:#,0.#} TB",
        };
}
