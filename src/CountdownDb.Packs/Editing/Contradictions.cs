using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;

namespace CountdownDb.Packs.Editing;

/// <summary>
/// Finds facts that cannot all be true after a change. Only the user knows which is wrong, so they are warnings. They come from
/// comparing the pack before and after, so every kind of change gets them, and so does an undo.
/// </summary>
internal static class Contradictions
{
    private const int MaxOfEachKind = 5;

    /// <param name="usesOf">Gives a puzzle's uses as they were before the change.</param>
    public static IEnumerable<string> Of(Pack before, Pack after, Func<Puzzle, IEnumerable<Use>> usesOf) =>
        [
            .. AiredAndUsedElsewhere(before, after, usesOf).Take(MaxOfEachKind),
            .. UncalledAndLogged(before, after).Take(MaxOfEachKind),
            .. DatesOutOfOrder(before, after).Take(MaxOfEachKind),
        ];

    private static IEnumerable<string> AiredAndUsedElsewhere(Pack before, Pack after, Func<Puzzle, IEnumerable<Use>> usesOf)
    {
        foreach (PackPuzzle was in ThatBecome(UseStatus.Aired, before, after))
        {
            // The pack has loaded the other uses of its waiting puzzles. A freed puzzle could have been drawn by any pack, so its uses
            // are looked up.
            IEnumerable<Use> uses = was.Status == UseStatus.Freed ? usesOf(was.Puzzle) : before.OtherUses[was.Slot];
            foreach (Use waiting in uses.Where(use => use.IsWaiting))
                yield return $"Clash: {was.Puzzle} has now aired, and {waiting.StatusInWords}. Swap it there.";
        }
    }

    private static IEnumerable<string> UncalledAndLogged(Pack before, Pack after) =>
        ThatBecome(UseStatus.Freed, before, after)
            .Where(before.IsLoggedAsAired)
            .Select(was =>
                $"An imported log lists another pick as aired: {was.Target} in {before.Describe(was.Slot)}. Correct the mark or the log."
            );

    private static IEnumerable<string> DatesOutOfOrder(Pack before, Pack after)
    {
        Numbering was = before.Numbering;
        Numbering now = after.Numbering;
        if (was.Calendar == now.Calendar)
            yield break;

        // Dates rise within a stretch, so they can only go wrong where one begins.
        foreach (int episode in now.Calendar.Stretches.Select(stretch => stretch.Episode).Where(first => first > 1))
        {
            if (now.DateOf(episode - 1) is not { } earlier || now.DateOf(episode) is not { } later || later > earlier)
                continue;

            if (was.DateOf(episode - 1) == earlier && was.DateOf(episode) == later)
                continue;

            int previous = now.NumberOf(episode - 1);
            int number = now.NumberOf(episode);
            yield return later == earlier
                ? $"Episodes {previous} and {number} are now on the same day, {later.InWords()}."
                : $"The episodes are now out of order: {number} is on {later.InWords()}, before {previous} on {earlier.InWords()}.";
        }
    }

    /// <summary>Returns the puzzles whose status changes to this one, as they were before the change.</summary>
    private static IEnumerable<PackPuzzle> ThatBecome(UseStatus status, Pack before, Pack after) =>
        before
            .Puzzles.Zip(after.Puzzles)
            .Where(pair => pair.First.Status != status && pair.Second.Status == status)
            .Select(pair => pair.First);
}
