using CountdownDb.App.Setup;
using CountdownDb.Files.Printing;
using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Sheets;
using CountdownDb.Queries.Planning;
using CountdownDb.Searching;

namespace CountdownDb.App.Packs;

/// <param name="IsKept">Whether to save the sheets as a pack, so that their questions never come again.</param>
internal sealed record SheetRequest(SheetChoice Choice, string? Title, long Seed, bool IsKept);

/// <summary>
/// Draws worksheets. They never give away a puzzle that a pack has. They use no puzzle up, unless no repeats are asked for, and then
/// they are saved as a pack.
/// </summary>
internal sealed class MakeWorksheets(Workspace workspace, SheetRequest request)
{
    private readonly string _title = PackLabels.ReadTitle(request.Title ?? Phrases.English["sheet-title"]);

    public SheetPlan Plan { get; } = SheetPlan.Of(request.Choice, workspace.ResolveScope);

    public long Seed => request.Seed;

    public bool IsKept => request.IsKept;

    /// <summary>Returns a warning if some questions are on more than one sheet.</summary>
    public static string? RepeatsWarning(Pack sheets)
    {
        int different = sheets.Puzzles.DistinctBy(puzzle => puzzle.Puzzle).Count();
        if (different < sheets.Puzzles.Count)
            return $"There are only {Plural.Of(different, "question")} like this, so some are on more than one sheet.";

        return null;
    }

    /// <summary>Returns the sheets that <see cref="Run"/> would give now, and saves nothing.</summary>
    public Pack Preview(SearchControl control)
    {
        using GameSources stored = workspace.Games.OpenRated(Plan.Question.Game);
        List<PackPuzzle> puzzles = new SheetDealer(Plan, stored, workspace.History.Used(), control).Deal(Seed, mayRepeat: !IsKept);
        string name = IsKept ? PackLabels.NextName(workspace.Packs.List().Select(pack => pack.Name), "sheets") : "sheets";
        return new Pack(
            new PackLabels(name, _title, Numbering.Default),
            Seed,
            Plan.Recipe.ToSaved().WithGroups(Plan.Groups),
            workspace.Clock.Timestamp(),
            puzzles
        );
    }

    public Pack Run(SearchControl control)
    {
        while (true)
        {
            Pack sheets = Preview(control);
            if (!IsKept)
                return sheets;

            if (workspace.Packs.TryAdd(sheets) is { } saved)
                return saved;
        }
    }
}
