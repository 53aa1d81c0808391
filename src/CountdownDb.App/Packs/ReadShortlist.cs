using CountdownDb.App.Puzzles;
using CountdownDb.App.Setup;
using CountdownDb.Files.Reading;
using CountdownDb.Notation;
using CountdownDb.Packs.Recipes;
using CountdownDb.Rules;

namespace CountdownDb.App.Packs;

/// <summary>Reads the puzzles of a file, for a pack to be made from them.</summary>
internal sealed class ReadShortlist(Workspace workspace, GameChoice choice, ReadingChoice reading)
{
    /// <summary>Reads every puzzle. One bad row refuses the file, since leaving it out would move every later puzzle to another round.</summary>
    public List<Puzzle> Run(PuzzleSource source, CancellationToken cancellation)
    {
        Game game = workspace.LatestRated(choice);
        PuzzleReader reader = new(PuzzleSource.OptionsFor(workspace, game, reading) with { Cancellation = cancellation }, game.Rules);
        List<Puzzle> puzzles = [.. reader.Read(source.Open, source.Name).Select(row => row.Puzzle).Take(Recipe.MaxPuzzles + 1)];
        if (reader.BadRows != 0)
            throw new InputException($"{source.Name} has {Plural.Of(reader.BadRows, "bad row")}, so nothing was saved: mend the file.");

        return puzzles;
    }
}
