using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;

namespace CountdownDb.Packs.Editing;

/// <summary>Changes a pack's name, title, episode numbers and dates, and describes the change.</summary>
internal static class Relabelling
{
    private const int MaxDatesListed = 5;

    public static PackEdit Relabel(this Pack pack, PackLabels labels)
    {
        Pack after = pack with { Labels = labels };
        foreach ((int number, int episodes) in labels.Numbering.NumbersOf(pack.Episodes).CountBy(number => number))
        {
            if (episodes > 1)
                throw new InputException($"Two of the pack's episodes would have the number {number}: choose another.");
        }

        string?[] changes =
        [
            labels.Name == pack.Name ? null : $"Named it {InputException.Quote(labels.Name)}.",
            labels.Title == pack.Title ? null : $"Gave it the title {InputException.Quote(labels.Title)}.",
            DescribeNewNumbers(pack, labels.Numbering),
            .. DescribeNewDays(pack.Numbering.Calendar, labels.Numbering.Calendar, pack.Episodes),
            DescribeNewDates(pack, labels.Numbering),
        ];
        string summary = string.Join(' ', changes.OfType<string>());
        return new PackEdit(after, summary.Length > 0 ? summary : "Changed its calendar, and no episode moved.");
    }

    private static string? DescribeNewNumbers(Pack pack, Numbering now) =>
        FirstEpisodeWhere(pack, episode => now.NumberOf(episode) != pack.Numbering.NumberOf(episode)) switch
        {
            0 => null,
            1 => $"Numbered it from episode {now.FirstEpisode}.",
            var episode => $"Gave episode {pack.Numbering.NumberOf(episode)} the number {now.NumberOf(episode)}, and the rest follow.",
        };

    private static string? DescribeNewDates(Pack pack, Numbering now) =>
        FirstEpisodeWhere(pack, episode => now.DateOf(episode) != pack.Numbering.DateOf(episode)) switch
        {
            0 => null,
            1 => now.FirstDate is { } date ? $"Dated it from {date.InWords()}." : "Removed its dates.",
            var episode => now.DateOf(episode) is { } date
                ? $"Moved episode {now.NumberOf(episode)} to {date.InWords()}, and the rest follow."
                : $"Removed its dates from episode {now.NumberOf(episode)} on.",
        };

    private static IEnumerable<string> DescribeNewDays(Calendar was, Calendar now, int lastEpisode)
    {
        static string Listed(DateOnly[] dates) => Plural.List(dates.Select(Dates.Brief), MaxDatesListed);

        Weekdays days = now.StretchOf(lastEpisode).Days;
        if (days != was.StretchOf(lastEpisode).Days)
            yield return $"Episodes now fall {days.InWords}.";

        DateOnly[] added = [.. now.SkippedFrom(1).Except(was.SkippedFrom(1))];
        if (added.Length > 0)
            yield return $"It skips {Listed(added)}.";

        DateOnly[] removed = [.. was.SkippedFrom(1).Except(now.SkippedFrom(1))];
        if (removed.Length > 0)
            yield return $"It no longer skips {Listed(removed)}.";
    }

    /// <summary>Returns the first episode for which the test holds, or 0 if there is none.</summary>
    private static int FirstEpisodeWhere(Pack pack, Func<int, bool> holds) => Enumerable.Range(1, pack.Episodes).FirstOrDefault(holds);
}
