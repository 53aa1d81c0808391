using CountdownDb.Rules;

namespace CountdownDb.Analysis;

/// <summary>
/// How a value stands to the two beside it, in one byte: 0 if neither can be made, and otherwise its tease plus 1.
/// The tease is how much easier the easier of them is.
/// </summary>
internal static class Neighbours
{
    public const byte OfIsland = 0;
    public const byte OfNoTease = 1;

    /// <param name="easiest">The least difficulty of a neighbour that can be made, or null if neither can.</param>
    public static byte Of(int difficulty, int? easiest) =>
        easiest is { } min ? (byte)(OfNoTease + Math.Max(0, difficulty - min)) : OfIsland;

    public static int Tease(long neighbours) => (int)Math.Max(0, neighbours - OfNoTease);

    /// <summary>The bytes of the values whose tease is in a range.</summary>
    public static NumberRange WithTease(NumberRange tease) =>
        tease.IsEmpty
            ? tease
            : new(
                tease.Min == 0 ? OfIsland : Math.Min(tease.Min, byte.MaxValue) + OfNoTease,
                Math.Min(tease.Max, byte.MaxValue) + OfNoTease
            );
}
