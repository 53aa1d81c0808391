using CountdownDb.Packs.Model;

namespace CountdownDb.Packs.Editing;

/// <summary>Takes back one change, and keeps any later changes to other things.</summary>
internal static class Undoing
{
    /// <param name="revision">The revision that the change made, or null for the last change that has not been undone.</param>
    public static PackEdit Undo(this Pack pack, int? revision)
    {
        PackChange change = RequireUndoable(pack, revision);
        PackPatch back = change.Replaced;
        List<Withdrawal> withdrawn = [.. pack.Withdrawn];
        foreach (Withdrawal withdrawal in change.Withdrawals)
            withdrawn.RemoveAt(withdrawn.LastIndexOf(withdrawal));

        IEnumerable<PackPuzzle> remarked = pack
            .Puzzles.Where(puzzle => back.Statuses.ContainsKey(puzzle.Slot))
            .Select(puzzle => puzzle with { Status = back.Statuses[puzzle.Slot] });
        Pack after = pack.With([.. back.Puzzles, .. remarked]) with
        {
            Labels = pack.Labels.With(pack.LabelsAlteredBy(change), back.Labels ?? pack.Labels),
            Withdrawn = withdrawn,
            Released = back.AltersRelease ? null : pack.Released,
        };
        if (back.Resizing is { Before: var length })
            after = after with { Puzzles = [.. after.Puzzles.Where(puzzle => puzzle.Episode <= length)] };

        return new PackEdit(after, $"Undid this: {change.Summary}", change.Revision);
    }

    private static PackChange RequireUndoable(Pack pack, int? revision)
    {
        PackChange change = pack.ChangesInEffect().FindLast(one => revision is null || one.Revision == revision)
            ?? throw new EditRefusedException(WhyNothingToUndo(pack, revision));
        if (pack.ChangeBlocking(change) is { } later)
            throw new EditRefusedException(
                $"Revision {change.Revision} cannot be undone, since a later change rests on it: undo that first. Revision {later.Revision}: {later.Summary}"
            );

        return change;
    }

    private static string WhyNothingToUndo(Pack pack, int? revision)
    {
        if (revision is null)
            return $"The pack {InputException.Quote(pack.Name)} has no change to undo.";

        return pack.ChangeTo(revision.Value) is { IsUndo: false }
            ? $"Revision {revision} has been undone already."
            : $"Revision {revision} made no change that can be undone.";
    }
}
