using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
using CountdownDb.App.Setup;
using CountdownDb.Files.Reading;
using CountdownDb.Notation;
using CountdownDb.Packs;

namespace CountdownDb.App.History;

/// <summary>What a file of aired puzzles holds.</summary>
/// <param name="Clashes">A sentence for each place where one of them is waiting in a pack.</param>
internal sealed record AiredFile(string Name, List<Use> Aired, int BadRows, List<string> Clashes);

/// <param name="Number">Null if nothing was saved.</param>
internal sealed record Imported(AiredFile File, long? Number, int Added)
{
    public string Summary =>
        $"Recorded {Plural.Of(Added, "puzzle")} as aired; {File.Aired.Count - Added:N0} already recorded, {Plural.Of(File.BadRows, "bad row")}.";
}

/// <summary>Records the puzzles of a file as aired, with their episodes and dates, so that no pack draws them.</summary>
internal sealed class ImportAired(Workspace workspace, Func<string, string?> valueOf)
{
    private const int MostClashesListed = 100;
    private const int LongestSource = 120;

    /// <summary>How the file is read, and who is told of that.</summary>
    public ReadOptions Options { get; set; } = PuzzleSource.OptionsFrom(workspace, valueOf) with { WantsAirings = true };

    /// <summary>Saves nothing.</summary>
    public AiredFile Read(PuzzleSource source)
    {
        PuzzleReader reader = new(Options, SolveRules.Standard);
        List<Use> aired = new AiredRows(Options).Read([.. reader.Read(source.Open, source.Name)]);
        List<Use> waiting = workspace.History.Waiting(aired.Select(use => use.Puzzle).ToHashSet());
        List<string> clashes =
        [
            .. waiting.Take(MostClashesListed).Select(use => $"Clash: {use.Puzzle} has aired, and {use.Predicate}. Swap it."),
        ];
        if (waiting.Count > MostClashesListed)
            clashes.Add($"There are {waiting.Count - MostClashesListed:N0} more clashes.");

        return new AiredFile(source.Name, aired, reader.BadRows, clashes);
    }

    public Imported Run(PuzzleSource source)
    {
        AiredFile file = Read(source);
        string name = string.Concat(Path.GetFileName(source.Name).Where(letter => !char.IsControl(letter)).Take(LongestSource));
        (long? number, int added) =
            file.Aired.Count == 0 || HistoryOptions.Preview.IsSet(valueOf) ? (null, 0) : workspace.Imports.Add(name, file.Aired);
        return new Imported(file, number, added);
    }
}
