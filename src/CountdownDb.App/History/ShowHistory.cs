using CountdownDb.App.Setup;
using CountdownDb.Packs.History;
using CountdownDb.Queries.Rows;

namespace CountdownDb.App.History;

/// <summary>Says when puzzles have aired or will air, and lists the imports.</summary>
internal sealed class ShowHistory(Workspace workspace)
{
    public IEnumerable<Use> All(HistorySearch search) => workspace.History.Find(search);

    public List<Use> Of(Puzzle puzzle) => [.. All(new HistorySearch(puzzle))];

    /// <summary><returns>One page of lines, and the offset of the next page if there is one.</returns></summary>
    public (List<Use> Uses, int? Next) Page(HistorySearch search, int offset, int limit)
    {
        List<Use> uses = [.. workspace.History.Find(search, offset, limit + 1)];
        return uses.Count > limit ? (uses[..limit], offset + limit) : (uses, null);
    }

    public List<Import> Imports() => workspace.Imports.List();

    /// <summary>
    /// Returns the reason why each used puzzle among these may not be drawn. A broadcast comes before a place in a pack, and that
    /// before a withdrawal.
    /// </summary>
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
