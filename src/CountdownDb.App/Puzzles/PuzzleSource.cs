using CountdownDb.App.Setup;
using CountdownDb.Files.Reading;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.App.Puzzles;

/// <summary>A file of puzzles, from wherever it comes.</summary>
/// <param name="Name">What to call it in a message.</param>
internal sealed record PuzzleSource(string Name, Func<Stream> Open)
{
    /// <summary>A reader that goes by the options map and target, and by the game and its rules.</summary>
    public static PuzzleReader NewReader(Workspace workspace, Func<string, string?> valueOf, bool needsAnswer = false)
    {
        Game game = workspace.GameFrom(valueOf);
        ReadOptions options = new(game, workspace.Say)
        {
            Map = GivenColumns.Parse(valueOf("map")),
            Target = valueOf("target") is { } target ? PuzzleText.ParseTarget(target) : null,
            NeedsAnswer = needsAnswer,
        };
        return new PuzzleReader(options, SolveRules.Read(valueOf, game.Squares));
    }
}
