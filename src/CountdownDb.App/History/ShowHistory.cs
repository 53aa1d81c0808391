using CountdownDb.App.Setup;
using CountdownDb.Packs;
using CountdownDb.Queries.Rows;

namespace CountdownDb.App.History;

/// <summary>Says when puzzles aired or will, and lists the imports.</summary>
internal sealed class ShowHistory(Workspace workspace)
{
    public IEnumerable<Use> All(HistorySearch search) => workspace.History.Find(search);

    public List<Use> Of(Puzzle puzzle) => [.. All(new HistorySearch(puzzle))];

    /// <returns>Some of the lines, and where the next begin, if there are any.</returns>
    public (List<Use> Uses, int? Next) Page(HistorySearch search, int offset, int limit)
    {
        List<Use> uses = [.. workspace.History.Find(search, offset, limit + 1)];
        return uses.Count > limit ? (uses[..limit], offset + limit) : (uses, null);
    }

    public List<Import> Imports() => workspace.Imports.List();

    /// <summary>For each of some puzzles that may not be drawn, the use that weighs most: a broadcast, then a place in a pack, then a withdrawal.</summary>
    public Dictionary<Puzzle, Use> WhyUsed(IEnumerable<Puzzle> puzzles)
    {
        UsedPuzzles used = workspace.History.Used();
        return puzzles
            .Where(puzzle => used.Contains(puzzle.Set, puzzle.Target))
            .SelectMany(puzzle => workspace.History.Find(new HistorySearch(puzzle)))
            .Where(use => use.Status != UseStatus.Freed)
            .OrderBy(use => (use.Status != UseStatus.Aired, !use.IsWaiting))
            .DistinctBy(use => use.Puzzle)
            .ToDictionary(use => use.Puzzle);
    }
}
