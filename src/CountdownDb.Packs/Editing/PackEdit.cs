namespace CountdownDb.Packs.Editing;

/// <summary>A change that is well formed, and that the pack or its history does not allow.</summary>
internal class EditRefusedException(string message) : Exception(message);

/// <summary>A puzzle that has aired or is scheduled, which goes into a pack only if the user insists.</summary>
internal sealed class PuzzleUsedException(Use use)
    : EditRefusedException($"{use.Puzzle} {use.Predicate}, so nothing was changed. To put it in all the same, add --anyway.");

/// <summary>A pack as a change would leave it, and a sentence that says what was done.</summary>
internal sealed record PackEdit(Pack After, string Summary, bool IsUndo = false)
{
    /// <summary>The pack with this change in its log, or as it was if nothing would change.</summary>
    /// <param name="seen">The revision that the user was looking at. Work that others have done since is not overruled.</param>
    public Pack Logged(Pack before, int? seen)
    {
        PackPatch back = PackPatch.Between(before, After);
        if (back.IsEmpty)
            return before;

        if (before.Released is not null && !IsUndo)
            throw new InputException(
                $"The pack {InputException.Quote(before.Name)} has been released, and can no longer change: create a new one."
            );

        if (before.Changes.LastOrDefault(change => change.Revision > seen && (IsUndo || change.Back.Overlaps(back))) is { } theirs)
            throw new EditRefusedException(
                $"The pack has changed since revision {seen}, so nothing was done: look again, and repeat it if you still want to. "
                    + $"Revision {theirs.Revision}: {theirs.Summary}"
            );

        return After with
        {
            Changes = [.. before.Changes, new PackChange(before.Revision + 1, Dates.Now, Summary, IsUndo, back)],
        };
    }
}
