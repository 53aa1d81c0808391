namespace CountdownDb.Packs.Editing;

/// <summary>
/// What a change brings into the record that cannot all be true, in sentences. Only the user knows which side is wrong, so
/// these are warnings. They come from the pack before and after, so every kind of change gets them, and an undo too.
/// </summary>
internal static class Contradictions
{
    private const int MostOfEachKind = 5;

    /// <param name="usesOf">Gives a puzzle's uses as they were before the change.</param>
    public static IEnumerable<string> Of(Pack before, Pack after, Func<Puzzle, IEnumerable<Use>> usesOf) =>
        [
            .. AiredAndUsedElsewhere(before, after, usesOf).Take(MostOfEachKind),
            .. UncalledAndLogged(before, after).Take(MostOfEachKind),
            .. DatesOutOfOrder(before, after).Take(MostOfEachKind),
        ];

    private static IEnumerable<string> AiredAndUsedElsewhere(Pack before, Pack after, Func<Puzzle, IEnumerable<Use>> usesOf)
    {
        foreach (PackPuzzle was in ThatBecome(UseStatus.Aired, before, after))
        {
            // The pack knows the rivals of its waiting puzzles. One that was freed has been there for any pack to draw.
            IEnumerable<Use> uses = was.Status == UseStatus.Freed ? usesOf(was.Puzzle) : before.Rivals[was.Slot];
            foreach (Use waiting in uses.Where(use => use.IsWaiting))
                yield return $"Clash: {was.Puzzle} has now aired, and {waiting.Predicate}. Swap it there.";
        }
    }

    private static IEnumerable<string> UncalledAndLogged(Pack before, Pack after) =>
        ThatBecome(UseStatus.Freed, before, after)
            .Where(before.IsLogged)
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

    /// <summary>The puzzles, as they were, that stay in their places and change to a status.</summary>
    private static IEnumerable<PackPuzzle> ThatBecome(UseStatus status, Pack before, Pack after) =>
        before
            .Puzzles.Zip(after.Puzzles)
            .Where(pair => pair.First.Status != status && pair.Second.Status == status)
            .Select(pair => pair.First);
}
