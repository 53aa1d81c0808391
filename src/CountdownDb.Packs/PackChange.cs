namespace CountdownDb.Packs;

/// <summary>A line of a pack's log.</summary>
/// <param name="Revision">The revision that it made.</param>
/// <param name="Summary">What was done, as a sentence.</param>
/// <param name="Back">What it replaced.</param>
internal sealed record PackChange(int Revision, string Made, string Summary, bool IsUndo, PackPatch Back)
{
    /// <summary>For an undo, the revision that it took back. Version 1.1 kept none, since it always took back the last.</summary>
    public int? Undoes { get; init; }

    /// <summary>What its maker should know, in sentences.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The puzzles that it swapped out. An exchange, which spans two rounds, withdraws none, and nor does a new order of tiles.</summary>
    public IEnumerable<Withdrawal> Withdrew =>
        IsUndo || Back.OnlyReordersTiles || Back.Puzzles.DistinctBy(puzzle => puzzle.Slot.WholeRound).Count() > 1
            ? []
            : Back.Puzzles.Select(puzzle => new Withdrawal(puzzle.Puzzle, puzzle.Slot));
}

/// <summary>The parts of a pack that a change replaced, as they were before it.</summary>
/// <param name="Labels">Null if they did not change.</param>
/// <param name="Statuses">Of the places where nothing else changed.</param>
/// <param name="AltersRelease">The change released the pack, or took that back.</param>
internal sealed record PackPatch(
    PackLabels? Labels,
    IReadOnlyList<PackPuzzle> Puzzles,
    IReadOnlyDictionary<Slot, UseStatus> Statuses,
    bool AltersRelease
)
{
    /// <summary>Whether <see cref="Puzzles"/> stayed where they were, with their tiles in another order on the board.</summary>
    public bool OnlyReordersTiles { get; init; }

    public IEnumerable<Slot> Slots => Puzzles.Select(puzzle => puzzle.Slot).Concat(Statuses.Keys);

    public bool AltersPrint => Labels is not null || Puzzles.Count > 0;

    public bool IsEmpty => !AltersPrint && Statuses.Count == 0 && !AltersRelease;

    public static PackPatch Between(Pack before, Pack after)
    {
        (PackPuzzle Was, PackPuzzle Is)[] changed = [.. before.Puzzles.Zip(after.Puzzles).Where(pair => pair.First != pair.Second)];
        var byKind = changed.ToLookup(pair => pair.Was == pair.Is with { Status = pair.Was.Status }, pair => pair.Was);
        return new PackPatch(
            before.Labels == after.Labels ? null : before.Labels,
            [.. byKind[false]],
            byKind[true].ToDictionary(puzzle => puzzle.Slot, puzzle => puzzle.Status),
            before.Released != after.Released
        )
        {
            OnlyReordersTiles = byKind.Contains(false) && changed.All(pair => pair.Was.Puzzle == pair.Is.Puzzle),
        };
    }
}
