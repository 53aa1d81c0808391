namespace CountdownDb.Notation;

internal static class Plural
{
    /// <summary>"1 pack", "1,200 packs".</summary>
    public static string Of(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
