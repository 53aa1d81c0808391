using CountdownDb.App.Puzzles;
using CountdownDb.App.Setup;
using CountdownDb.Files.Reading;
using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Notation;
using CountdownDb.Packs.History;
using CountdownDb.Rules;

namespace CountdownDb.App.History;

/// <param name="IsPreview">Whether to read the file and save nothing.</param>
internal sealed record ImportRequest(GameChoice Game, ReadingChoice Reading, bool IsPreview = false);

/// <param name="Rounds">How many of the pack's rounds the file lists that are not yet marked as aired.</param>
internal sealed record LoggedPack(string Pack, string Key, int Rounds)
{
    public string Summary => $"It lists {Plural.Of(Rounds, "round")} of the pack {InputException.Quote(Pack)} in their own episodes.";
}

/// <summary>What a file of aired puzzles holds.</summary>
/// <param name="Clashes">A warning for each of the file's puzzles that is waiting in a pack and has aired elsewhere, or that a pack marks as a pick that was not called.</param>
/// <param name="Logged">The packs whose own broadcasts the file lists.</param>
internal sealed record AiredFile(string Name, List<Use> Aired, int BadRows, List<string> Clashes, List<LoggedPack> Logged)
{
    /// <summary>The first rows of each sheet, as they will be saved.</summary>
    public required List<(string Place, Use Use)> Examples { get; init; }

    /// <summary>The puzzles that lack an episode or a date, though the file has those.</summary>
    public required RowPlaces Incomplete { get; init; }

    /// <summary>A sentence about those puzzles with a space before it, or empty text if there are none.</summary>
    public string IncompleteSummary =>
        Incomplete.Count == 0 ? "" : $" The episode or the date is missing for {Plural.Of(Incomplete.Count, "puzzle")} ({Incomplete}).";
}

/// <param name="Number">The import's number, or null if nothing was saved.</param>
internal sealed record Imported(AiredFile File, long? Number, int Added)
{
    public string Summary =>
        $"Recorded {Plural.Of(Added, "puzzle")} as aired; {File.Aired.Count - Added:N0} already recorded, {Plural.Of(File.BadRows, "bad row")}.{File.IncompleteSummary}";
}

/// <summary>Records the puzzles of a file as aired, with their episodes and dates, so that no pack draws them.</summary>
internal sealed class ImportAired(Workspace workspace, ImportRequest request)
{
    private const int MaxClashesListed = 100;
    private const int ExamplesOfSheet = 6;
    private const int MaxSourceLength = 120;

    /// <summary>How the file is read, and where the reader's notes go.</summary>
    public ReadOptions Options { get; set; } = PuzzleSource.OptionsFor(workspace, workspace.LatestRated(request.Game), request.Reading);

    /// <summary>Reads the file and compares it with the packs. It saves nothing.</summary>
    public AiredFile Read(PuzzleSource source, CancellationToken cancellation)
    {
        ReadOptions options = Options with { Cancellation = cancellation };
        Log log = new LogReader(options, SolveRules.Standard).Read(source.Open, source.Name);
        List<Use> aired = log.Rows.ConvertAll(row => row.Use);
        ILookup<Puzzle, Use> records = aired.ToLookup(use => use.Puzzle);
        List<Use> waiting = workspace.History.Waiting(records.Contains);
        bool IsOwnBroadcast(Use use) => records[use.Puzzle].Any(use.IsSameBroadcast);
        string Clash(Use use) =>
            $"Clash: {use.Puzzle} has aired, and {use.StatusInWords}. Swap it{(records[use.Puzzle].Any(use.MayBeSameBroadcast) ? ", or mark it as aired if that was this broadcast" : "")}.";

        string[] all = [.. waiting.Where(use => !IsOwnBroadcast(use)).Select(Clash), .. OtherPicks(records)];
        List<string> clashes = [.. all.Take(MaxClashesListed)];
        if (all.Length > MaxClashesListed)
            clashes.Add($"There are {all.Length - MaxClashesListed:N0} more clashes.");

        List<LoggedPack> logged =
        [
            .. waiting
                .Where(IsOwnBroadcast)
                .GroupBy(use => use.PackKey!)
                .Select(own => new LoggedPack(own.First().Pack!, own.Key, own.Count())),
        ];
        var sheets = log.Rows.GroupBy(row => row.Place[..row.Place.LastIndexOf(' ')]);
        return new AiredFile(source.Name, aired, log.BadRows, clashes, logged)
        {
            Incomplete = log.Incomplete,
            Examples = [.. sheets.SelectMany(sheet => sheet.Take(ExamplesOfSheet))],
        };
    }

    public Imported Run(PuzzleSource source, CancellationToken cancellation)
    {
        AiredFile file = Read(source, cancellation);
        string name = string.Concat(Path.GetFileName(source.Name).Where(letter => !char.IsControl(letter)).Take(MaxSourceLength));
        (long? number, int added) =
            file.Aired.Count == 0 || request.IsPreview ? (null, 0) : workspace.Imports.Add(name, file.Aired, cancellation);
        return new Imported(file, number, added);
    }

    /// <summary>Returns a warning for each puzzle that the file lists as aired, in a round where its pack marks another pick.</summary>
    private IEnumerable<string> OtherPicks(ILookup<Puzzle, Use> records) =>
        workspace
            .History.Uncalled(records.Contains)
            .Where(uncalled => records[uncalled.Puzzle].Any(uncalled.MayBeSameBroadcast))
            .Select(uncalled =>
                $"The file lists {uncalled.Puzzle} as aired, but another pick is marked as aired{uncalled.PlaceInWords}. Correct the mark or the file."
            );
}
