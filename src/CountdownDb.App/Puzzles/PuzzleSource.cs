using CountdownDb.App.Setup;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Rules;
using CountdownDb.Store.Opening;

namespace CountdownDb.App.Puzzles;

/// <summary>A file of puzzles, whether it is on the disk, uploaded or piped in.</summary>
/// <param name="Name">What to call the file in a message.</param>
internal sealed record PuzzleSource(string Name, Func<Stream> Open)
{
    /// <summary>Returns the options for reading a file of a game's puzzles. The reader's notes go to the log.</summary>
    public static ReadOptions OptionsFor(Workspace workspace, Game game, ReadingChoice reading) =>
        new(game, workspace.Log.Inform) { Map = reading.Map, Target = reading.Target ?? game.OnlyTarget };
}
