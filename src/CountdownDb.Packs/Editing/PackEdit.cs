using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;

namespace CountdownDb.Packs.Editing;

/// <summary>A change that is well formed, and that the pack or its history does not allow.</summary>
internal class EditRefusedException(Message said, ProblemCode code = ProblemCode.EditRefused) : ProblemException(code, said);

/// <summary>A puzzle that has aired or is scheduled, which goes into a pack only if the user insists.</summary>
internal sealed class PuzzleUsedException(Use use)
    : EditRefusedException(
        $"{use.Puzzle} {use.StatusInWords}, so nothing was changed.{Remedy.GiveOptions.Joined(" To put it in all the same, add ", ".", $"{Anyway.Bare}")}",
        ProblemCode.PuzzleUsed
    )
{
    public static OptionInfo<bool?> Anyway { get; } = OptionInfo.Flag("anyway", "Put it in even if it has aired or is scheduled");
}

/// <summary>Someone else has changed the same thing since the user looked. The message says what they did.</summary>
/// <param name="shownUpTo">The revision that the user has been told about once they have read the message.</param>
internal sealed class EditConflictException(Message said, int shownUpTo) : EditRefusedException(said, ProblemCode.ChangedMeanwhile)
{
    public int ShownUpTo => shownUpTo;
}

/// <summary>The pack as it would be after a change, and a sentence that says what was done.</summary>
/// <param name="Undoes">For an undo, the revision that it takes back.</param>
internal sealed record PackEdit(Pack After, string Summary, int? Undoes = null)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>
    /// The rounds that the user gave an answer for. Someone else's change to one of them is a conflict, even if this change leaves
    /// the round as it is.
    /// </summary>
    public IReadOnlyCollection<Slot> AnsweredRounds { get; init; } = [];

    /// <summary>Returns the changed pack with this change added to its log, or the old pack if nothing would change.</summary>
    /// <param name="seen">The revision that the user was looking at. The change is refused if it would overrule a later one.</param>
    /// <param name="usesOf">Looks up any puzzle's uses in the history.</param>
    public Pack AppendToLog(Pack before, int? seen, TimeProvider clock, Func<Puzzle, IEnumerable<Use>> usesOf)
    {
        PackPatch back = PackPatch.Between(before, After);
        if (back.IsEmpty)
            return before;

        if (Undoes is null)
            before.RefuseIfReleased();

        PackChange own = new(before.Revision + 1, clock.Timestamp(), Summary, IsUndo: Undoes is not null, back)
        {
            Undoes = Undoes,
            Warnings = [.. Warnings, .. AiredRecord.Alterations(before, this), .. Contradictions.Of(before, After, usesOf)],
        };
        Pack logged = After with { Changes = [.. before.Changes, own] };
        bool Overrules(PackChange theirs) =>
            own.IsUndo || logged.Overlap(theirs, own) || theirs.Replaced.Slots.Any(slot => AnsweredRounds.Contains(slot.WholeRound));

        PackChange[] unseen = [.. before.Changes.Where(change => change.Revision > seen && Overrules(change))];
        if (unseen.Length != 0)
            throw Conflict(seen!.Value, unseen, before.Revision);

        return logged;
    }

    private static EditConflictException Conflict(int seen, PackChange[] unseen, int latest)
    {
        const int MaxListed = 10;
        string listed = string.Join(' ', unseen.TakeLast(MaxListed).Select(change => $"Revision {change.Revision}: {change.Summary}"));
        return new EditConflictException(
            $"The pack has changed since revision {seen}, so nothing was done: look again, and repeat it if you still want to. {listed}",
            latest
        );
    }
}
