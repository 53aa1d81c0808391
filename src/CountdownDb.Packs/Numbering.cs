using CountdownDb.Rules;

namespace CountdownDb.Packs;

/// <summary>The numbers and dates of a pack's episodes. Numbers count up, and each date is the weekday after the last.</summary>
internal sealed record Numbering(int FirstEpisode, DateOnly? FirstDate)
{
    public const int HighestNumber = 999_999_999;

    public static Numbering Plain { get; } = new(1, null);

    public int NumberOf(int episode) => FirstEpisode + episode - 1;

    public DateOnly? DateOf(int episode)
    {
        if (FirstDate is not { } first || episode == 1)
            return FirstDate;

        // A first episode at the weekend is followed by Monday, as Friday's is.
        int sinceMonday = ((int)first.DayOfWeek + 6) % 7;
        int weekdays = Math.Min(sinceMonday, 4) + episode - 1;
        return first.AddDays((weekdays / 5 * 7) + (weekdays % 5) - sinceMonday);
    }

    /// <summary>With whichever of first-episode and first-date the options give. The date "none" removes the dates.</summary>
    public Numbering With(Func<string, string?> valueOf) =>
        new(
            valueOf("first-episode") is { } number ? (int)Numbers.Parse(number, "first-episode", 1, HighestNumber) : FirstEpisode,
            valueOf("first-date") switch
            {
                null => FirstDate,
                "none" => null,
                var date => Dates.Parse(date, "first-date"),
            }
        );
}
