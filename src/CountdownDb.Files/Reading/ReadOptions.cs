using CountdownDb.Rules;

namespace CountdownDb.Files.Reading;

/// <summary>What the user has said about a file, and what the command needs from it.</summary>
/// <param name="Game">The game that the puzzles are expected to come from.</param>
/// <param name="Say">Told how the file is read, and of anything doubtful.</param>
internal sealed record ReadOptions(Game Game, Action<string> Say)
{
    public GivenColumns Map { get; init; } = GivenColumns.None;

    /// <summary>The target for a row that gives none.</summary>
    public int? Target { get; init; }

    public bool NeedsAnswer { get; init; }
}
