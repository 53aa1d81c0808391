using CountdownDb.Packs.History;

namespace CountdownDb.Packs.Model;

/// <summary>A line of a pack's log.</summary>
/// <param name="Revision">The revision that the change made.</param>
/// <param name="Summary">What was done, as a sentence.</param>
/// <param name="Replaced">What the change replaced, which an undo puts back.</param>
internal sealed record PackChange(int Revision, string Made, string Summary, bool IsUndo, PackPatch Replaced)
{
    /// <summary>For an undo, the revision that it took back. It is null in changes made by version 1.1, which always took back the last.</summary>
    public int? Undoes { get; init; }

    /// <summary>Warnings for the user who made the change.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The puzzles that the change swapped out. An exchange of two rounds withdraws none, and nor does a new order of tiles.</summary>
    public IEnumerable<Withdrawal> Withdrawals =>
        IsUndo || Replaced.OnlyReordersTiles || Replaced.Puzzles.DistinctBy(puzzle => puzzle.Slot.WholeRound).Count() > 1
            ? []
            : Replaced.Puzzles.Select(puzzle => new Withdrawal(puzzle.Puzzle, puzzle.Slot));
}

/// <summary>How many episodes a pack had before an extension or its undo, and how many after.</summary>
internal sealed record Resizing(int Before, int After)
{
    /// <summary>Whether an episode was added or removed.</summary>
    public bool Covers(int episode) => episode > Math.Min(Before, After) && episode <= Math.Max(Before, After);
}

/// <summary>The parts of a pack that a change replaced, as they were before it.</summary>
/// <param name="Labels">The old labels, or null if they did not change.</param>
/// <param name="Statuses">The old status of each slot where only the status changed.</param>
/// <param name="AltersRelease">Whether the change released the pack, or took a release back.</param>
internal sealed record PackPatch(
    PackLabels? Labels,
    IReadOnlyList<PackPuzzle> Puzzles,
    IReadOnlyDictionary<Slot, UseStatus> Statuses,
    bool AltersRelease
)
{
    /// <summary>Whether the change only put the tiles of <see cref="Puzzles"/> in another order on the board.</summary>
    public bool OnlyReordersTiles { get; init; }

    /// <summary>Null unless the change added episodes or removed them.</summary>
    public Resizing? Resizing { get; init; }

    public IEnumerable<Slot> Slots => Puzzles.Select(puzzle => puzzle.Slot).Concat(Statuses.Keys);

    public bool AltersPrint => Labels is not null || Puzzles.Count > 0 || Resizing?.After < Resizing?.Before;

    public bool IsEmpty => !AltersPrint && Statuses.Count == 0 && !AltersRelease && Resizing is null;

    /// <summary>Whether this added or removed episodes that the other patch changed, or that its own new episodes follow on from.</summary>
    public bool ResizesUnder(PackPatch other) =>
        Resizing is not null && (other.Resizing is not null || other.Slots.Any(slot => Resizing.Covers(slot.Episode)));

    public static PackPatch Between(Pack before, Pack after)
    {
        (PackPuzzle Was, PackPuzzle Is)[] changed = [.. before.Puzzles.Zip(after.Puzzles).Where(pair => pair.First != pair.Second)];
        static bool OnlyStatusDiffers((PackPuzzle Was, PackPuzzle Is) pair) => pair.Was == pair.Is with { Status = pair.Was.Status };
        PackPuzzle[] replaced = [.. changed.Where(pair => !OnlyStatusDiffers(pair)).Select(pair => pair.Was)];
        return new PackPatch(
            before.Labels == after.Labels ? null : before.Labels,
            replaced,
            changed.Where(OnlyStatusDiffers).ToDictionary(pair => pair.Was.Slot, pair => pair.Was.Status),
            before.Released != after.Released
        )
        {
            OnlyReordersTiles = replaced.Length > 0 && changed.All(pair => pair.Was.Puzzle == pair.Is.Puzzle),
            Resizing = before.Episodes == after.Episodes ? null : new Resizing(before.Episodes, after.Episodes),
        };
    }
}
