namespace CountdownDb.Rules;

/// <summary>The points that the show gives.</summary>
internal static class Scoring
{
    public const int FarthestScoring = 10;

    public static int Points(long distance) =>
        distance switch
        {
            0 => 10,
            <= 5 => 7,
            <= FarthestScoring => 5,
            _ => 0,
        };
}
