namespace CountdownDb.Rules;

/// <summary>The points that the show gives.</summary>
internal static class Scoring
{
    /// <summary>The greatest distance from the target that still wins points.</summary>
    public const int FarthestScoring = 10;

    /// <summary>The points for an answer at this distance from the target.</summary>
    public static int Points(long distance) =>
        distance switch
        {
            0 => 10,
            <= 5 => 7,
            <= FarthestScoring => 5,
            _ => 0,
        };
}
