namespace CountdownDb.Store.Games;

/// <summary>The store's record of a game or a part.</summary>
/// <param name="Definition">The key of the game or the part.</param>
internal sealed record GameRecord(long Id, string Name, string Definition)
{
    /// <summary>The value of <see cref="Wanted"/> while the game's rows are being removed.</summary>
    public const string Discard = "discard";

    /// <summary>Whether every set has its results.</summary>
    public bool HasResults { get; init; }

    /// <summary>
    /// The rating model's number once the analysis is complete. It is null until then, and 0 while old ratings are being renewed.
    /// </summary>
    public long? AnalysisModel { get; init; }

    /// <summary>The name of the last stage that a build was asked for, or <see cref="Discard"/>, or null.</summary>
    public string? Wanted { get; init; }

    /// <summary>Whether a user has stopped the build.</summary>
    public bool IsPaused { get; init; }

    public bool IsBeingDiscarded => Wanted == Discard;
}
