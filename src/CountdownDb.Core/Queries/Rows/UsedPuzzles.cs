using CountdownDb.EveryTarget;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Rows;

/// <summary>The puzzles that have aired, are scheduled or were withdrawn, by their tiles.</summary>
internal sealed class UsedPuzzles(IEnumerable<Puzzle> puzzles)
{
    private readonly ILookup<TileSet, int> _targets = puzzles.ToLookup(puzzle => puzzle.Set, puzzle => puzzle.Target);

    public bool Contains(TileSet tiles, int target) => _targets[tiles].Contains(target);

    public long Count(Func<TileSet, bool> hasSet, NumberRange targets) =>
        _targets.Where(set => hasSet(set.Key)).Sum(set => set.Distinct().LongCount(target => targets.Contains(target)));

    /// <summary>Clears the bits of a set's used targets.</summary>
    public void FilterColumn(SetResults results, Span<ulong> chosen)
    {
        foreach (int index in _targets[results.Set].Select(target => target - results.FirstTarget))
        {
            if (index >= 0 && index < results.Count)
                Bits.Clear(chosen, index);
        }
    }
}
