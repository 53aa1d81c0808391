using CountdownDb.App.Puzzles;
using CountdownDb.App.Setup;
using CountdownDb.Files.Reading;

namespace CountdownDb.App.Packs;

/// <summary>Records the puzzles of a file as aired, so that no pack draws them.</summary>
internal sealed class ImportAired(Workspace workspace, Func<string, string?> valueOf)
{
    public (int Added, int Known, int BadRows) Run(PuzzleSource source)
    {
        PuzzleReader reader = PuzzleSource.NewReader(workspace, valueOf);
        List<Puzzle> puzzles = [.. reader.Read(source.Open, source.Name).Select(row => row.Puzzle)];
        int added = puzzles.Count == 0 ? 0 : workspace.Packs.MarkAired(puzzles);
        return (added, puzzles.Count - added, reader.BadRows);
    }
}
