using System.Runtime.Intrinsics;
using CountdownDb.Analysis;

namespace CountdownDb.Ratings.QuickRating;

/// <summary>
/// What the solutions of one value add up to. One instruction keeps the least of three numbers:
/// <code>
///   lane 0    [ rank | effort | technique ]        the plainest solution, and of equals the one with the lowest technique
///   lane 1    [ rank | effort | 7 − technique ]    the same, with the highest: if the two differ, there is a tie
///   lane 2    [ tiles | peak ]                     the least peak among the solutions with the fewest tiles
/// </code>
/// </summary>
internal struct QuickTally
{
    public const int PeakBits = 28;
    public const int TechniqueBits = 3;
    public const int TechniqueMask = (1 << TechniqueBits) - 1;
    public const int RankShift = 20;

    public Vector128<int> Least;
    public double Chances;
    public int Solutions;
    public Tricks Tricks;

    public static QuickTally Empty => new() { Least = Vector128.Create(int.MaxValue), Tricks = Tricks.All };

    public readonly Technique Technique => (Technique)(Least[0] & TechniqueMask);

    /// <summary>Whether two techniques are equally plain to the hundredth, so that the rounding of their exact efforts decides.</summary>
    public readonly bool HasTiedTechniques => (Least[0] & TechniqueMask) != (~Least[1] & TechniqueMask);

    public readonly int Peak => Least[2] & ((1 << PeakBits) - 1);
}
