using CountdownDb.Packs.Calendars;

namespace CountdownDb;

/// <summary>The numbers and dates of a pack's episodes. In an edit, whatever is not given stays as it is.</summary>
public sealed record PackSchedule
{
    /// <summary>The first episode's number. A new pack starts from 1.</summary>
    public int? FirstEpisode { get; init; }

    /// <summary>The first episode's date. The rest follow on the pack's days.</summary>
    public DateOnly? FirstDate { get; init; }

    /// <summary>The days on which episodes fall. A new pack has Monday to Friday.</summary>
    public IReadOnlyList<DayOfWeek>? Days { get; init; }

    /// <summary>Dates with no episode. An edit adds them to those that the pack has.</summary>
    public IReadOnlyList<DateOnly>? Skip { get; init; }

    internal NumberingChange Change()
    {
        NumberingOptions.FirstEpisode.Check(FirstEpisode);
        if (FirstDate is { Year: < Dates.FirstYear or > Dates.LastYear } date)
            throw NumberingOptions.FirstDate.Refusal(date.Iso(), $"give one from {Dates.FirstYear} to {Dates.LastYear}");

        if (Days is [])
            throw NumberingOptions.Days.Refusal("", "choose at least one day");

        return new NumberingChange(
            FirstEpisode,
            new CalendarChange(
                FirstDate is null ? null : new NewDate(FirstDate),
                Days is null ? null : Weekdays.Of(Days),
                Skip is null ? null : new SkippedDates(Skip, Replace: false)
            )
        );
    }
}
