using CountdownDb.App.Setup;
using CountdownDb.Files.Reading;
using CountdownDb.Rules;
using CountdownDb.Store;

namespace CountdownDb.App.Puzzles;

/// <summary>A file of puzzles, from wherever it comes.</summary>
/// <param name="Name">What to call it in a message.</param>
internal sealed record PuzzleSource(string Name, Func<Stream> Open)
{
    /// <summary>How to read a file of a game's puzzles. What the reader has to say goes to the log.</summary>
    public static ReadOptions OptionsFor(Workspace workspace, Game game, ReadingChoice reading) =>
        new(game, workspace.Log.Inform) { Map = reading.Map, Target = reading.Target ?? game.OnlyTarget };
}
