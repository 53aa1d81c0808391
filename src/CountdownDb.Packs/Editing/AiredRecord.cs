using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;

namespace CountdownDb.Packs.Editing;

/// <summary>A change would alter the record of a broadcast, and the user has not yet been warned of that.</summary>
internal sealed class AiredRecordException(string warning) : EditRefusedException($"{warning} Nothing has been changed yet.")
{
    public string Warning => warning;
}

/// <summary>Describes what a change would do to the record of what has aired.</summary>
internal static class AiredRecord
{
    private const int MaxListed = 4;

    /// <summary>Returns a sentence about aired episodes that get a new date or number, and one about broadcasts that are taken back.</summary>
    public static IEnumerable<string> Alterations(Pack before, PackEdit edit)
    {
        Numbering was = before.Numbering;
        Numbering now = edit.After.Numbering;
        int[] moved =
        [
            .. before
                .Puzzles.Where(puzzle => puzzle.Status == UseStatus.Aired)
                .Select(puzzle => puzzle.Episode)
                .Distinct()
                .Where(episode => was != now && DescribeEpisode(was, episode) != DescribeEpisode(now, episode)),
        ];
        if (moved is [var first, ..])
            yield return $"This changes the record of {Plural.Of(moved.Length, "episode")} that aired: {DescribeEpisode(was, first)} becomes {DescribeEpisode(now, first)}"
                + (moved.Length > 1 ? ", and so on." : ".");

        // An undo is left out, because its own summary already says which marks it takes back.
        string[] unaired =
        [
            .. before
                .Puzzles.Zip(edit.After.Puzzles)
                .Where(pair => edit.Undoes is null && pair.First.Status == UseStatus.Aired && pair.Second.Status != UseStatus.Aired)
                .Select(pair => $"{pair.First.Target} in {before.Describe(pair.First.Slot)}"),
        ];
        if (unaired.Length > 0)
            yield return $"This takes back {Plural.Of(unaired.Length, "broadcast")} that the pack records: {Plural.List(unaired, MaxListed)}.";
    }

    /// <summary>Refuses an edit that alters the record, unless the user has accepted exactly this warning.</summary>
    public static void RequireAccepted(this PackEdit edit, Pack before, string? accepted)
    {
        if (string.Join(' ', Alterations(before, edit)) is { Length: > 0 } warning && warning != accepted)
            throw new AiredRecordException(warning);
    }

    private static string DescribeEpisode(Numbering numbering, int episode) =>
        $"episode {numbering.NumberOf(episode)} {(numbering.DateOf(episode) is { } date ? $"on {date.Brief()}" : "with no date")}";
}
