namespace CountdownDb.Packs;

/// <summary>A line of a pack's log.</summary>
/// <param name="Revision">The revision that it made.</param>
/// <param name="Summary">What was done, as a sentence.</param>
/// <param name="Back">What it replaced.</param>
internal sealed record PackChange(int Revision, string Made, string Summary, bool IsUndo, PackPatch Back);

/// <summary>The parts of a pack that a change replaced, as they were before it.</summary>
/// <param name="Labels">Null if they did not change.</param>
/// <param name="Statuses">Of the places where nothing else changed.</param>
/// <param name="Withdrawn">How many puzzles had been withdrawn.</param>
/// <param name="AltersRelease">The change released the pack, or took that back.</param>
internal sealed record PackPatch(
    PackLabels? Labels,
    IReadOnlyList<PackPuzzle> Puzzles,
    IReadOnlyDictionary<Slot, UseStatus> Statuses,
    int Withdrawn,
    bool AltersRelease
)
{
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
            before.Withdrawn.Count,
            before.Released != after.Released
        );
    }

    /// <summary>Whether two changes are to the same thing, so that the later would overrule the earlier.</summary>
    public bool Overlaps(PackPatch other) => (Labels is not null && other.Labels is not null) || Slots.Intersect(other.Slots).Any();

    public Pack ApplyTo(Pack pack) =>
        pack.With([
            .. Puzzles,
            .. pack
                .Puzzles.Where(puzzle => Statuses.ContainsKey(puzzle.Slot))
                .Select(puzzle => puzzle with { Status = Statuses[puzzle.Slot] }),
        ]) with
        {
            Labels = Labels ?? pack.Labels,
            Withdrawn = [.. pack.Withdrawn.Take(Withdrawn)],
            Released = AltersRelease ? null : pack.Released,
        };
}
