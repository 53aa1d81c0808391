using CountdownDb.App.Setup;
using CountdownDb.Files.Reading;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.App.Puzzles;

/// <summary>A file of puzzles, from wherever it comes.</summary>
/// <param name="Name">What to call it in a message.</param>
internal sealed record PuzzleSource(string Name, Func<Stream> Open)
{
    /// <summary>How to read a file, by the options map and target, and by the game.</summary>
    public static ReadOptions OptionsFrom(Workspace workspace, Func<string, string?> valueOf)
    {
        Game game = workspace.GameFrom(valueOf);
        return new(game, workspace.Say)
        {
            Map = GivenColumns.Parse(valueOf("map")),
            Target = valueOf("target") is { } target ? PuzzleText.ParseTarget(target) : game.OnlyTarget,
        };
    }
}
