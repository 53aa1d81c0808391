namespace CountdownDb.Packs.Model;

/// <summary>Reads a pack's log: which changes are still in effect, and which changed the same thing.</summary>
internal static class PackLog
{
    /// <summary>Returns the changes that have not been undone, oldest first.</summary>
    public static List<PackChange> ChangesInEffect(this Pack pack)
    {
        List<PackChange> standing = [];
        foreach (PackChange change in pack.Changes)
        {
            if (!change.IsUndo)
                standing.Add(change);
            else
                standing.RemoveAt(standing.FindLastIndex(one => one.Revision == (change.Undoes ?? one.Revision)));
        }

        return standing;
    }

    /// <summary>Returns the change that made a revision, or null if there is none.</summary>
    public static PackChange? ChangeTo(this Pack pack, int revision) => pack.Changes.ElementAtOrDefault(revision - 2);

    /// <summary>
    /// Returns which labels a change altered. A change saves only the old labels, so the new ones come from the next change, or from
    /// the pack.
    /// </summary>
    public static LabelParts LabelsAlteredBy(this Pack pack, PackChange change) =>
        change.Replaced.Labels?.PartsThatDiffer(
            pack.Changes.Skip(change.Revision - 1).FirstOrDefault(later => later.Replaced.Labels is not null)?.Replaced.Labels
                ?? pack.Labels
        )
        ?? LabelParts.None;

    /// <summary>Whether two changes altered the same thing, so that the later overrules the earlier.</summary>
    public static bool Overlap(this Pack pack, PackChange one, PackChange other) =>
        (pack.LabelsAlteredBy(one) & pack.LabelsAlteredBy(other)) != 0
        || one.Replaced.Slots.Intersect(other.Replaced.Slots).Any()
        || one.Replaced.ResizesUnder(other.Replaced)
        || other.Replaced.ResizesUnder(one.Replaced);

    /// <summary>Returns a later change that must be undone before this one can be, or null if there is none.</summary>
    public static PackChange? ChangeBlocking(this Pack pack, PackChange change) =>
        pack.ChangesInEffect()
            .FindLast(later => later.Revision > change.Revision && (later.Replaced.AltersRelease || pack.Overlap(change, later)));
}
