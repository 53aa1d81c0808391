using CountdownDb.Rules;

namespace CountdownDb.Analysis;

/// <summary>
/// Says in one byte how a value compares with the two beside it. The byte is 0 if neither can be made, and is otherwise the tease
/// plus 1. The tease is how much easier the easier of the two is.
/// </summary>
internal static class Neighbours
{
    public const byte OfIsland = 0;
    public const byte OfNoTease = 1;

    /// <param name="easiest">The least difficulty of a neighbour that can be made, or null if neither can.</param>
    public static byte Of(int difficulty, int? easiest) =>
        easiest is { } min ? (byte)(OfNoTease + Math.Max(0, difficulty - min)) : OfIsland;

    public static int Tease(long neighbours) => (int)Math.Max(0, neighbours - OfNoTease);

    /// <summary>Returns the range of bytes that stands for a range of teases.</summary>
    public static NumberRange WithTease(NumberRange tease) =>
        tease.IsEmpty
            ? tease
            : new(
                tease.Min == 0 ? OfIsland : Math.Min(tease.Min, byte.MaxValue) + OfNoTease,
                Math.Min(tease.Max, byte.MaxValue) + OfNoTease
            );
}
