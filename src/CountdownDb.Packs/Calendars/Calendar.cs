using CountdownDb.Notation;

namespace CountdownDb.Packs.Calendars;

/// <summary>A run of episodes whose dates follow one rule.</summary>
/// <param name="Episode">The first episode of the run, counting from 1.</param>
/// <param name="Date">That episode's date, which may be on any day of the week. Null if the episodes have no dates.</param>
/// <param name="Skipped">Dates with no episode, in order.</param>
internal sealed record CalendarStretch(int Episode, DateOnly? Date, Weekdays Days, FixedList<DateOnly> Skipped)
{
    public DateOnly? DateOf(int episode) => Date is { } first && episode > Episode ? After(first, episode - Episode) : Date;

    /// <summary>Returns the date of the episode that comes <paramref name="episodes"/> after the one on <paramref name="start"/>.</summary>
    public DateOnly After(DateOnly start, int episodes)
    {
        DateOnly date = Days.After(start, episodes);
        foreach (DateOnly skipped in Skipped)
        {
            if (skipped > start && skipped <= date && Days.Has(skipped))
                date = Days.After(date, 1);
        }

        return date;
    }

    /// <summary>Returns the rest of this stretch, beginning at a later episode.</summary>
    public CalendarStretch From(int episode) => this with { Episode = episode, Date = DateOf(episode) };
}

/// <summary>The dates of a pack's episodes. Each postponement begins a new stretch, so that it moves no earlier episode.</summary>
internal sealed record Calendar(FixedList<CalendarStretch> Stretches)
{
    public static Calendar Undated { get; } = Weekly(null);

    /// <summary>Returns the default calendar, which has an episode on every weekday from the first date.</summary>
    public static Calendar Weekly(DateOnly? first) => new([new CalendarStretch(1, first, Weekdays.MondayToFriday, [])]);

    /// <summary>Returns a calendar that gives the episodes these dates. It is on weekdays, unless the dates' own days suit them better.</summary>
    public static Calendar Through(IReadOnlyList<DateOnly?> dates)
    {
        Calendar On(Weekdays days)
        {
            List<CalendarStretch> stretches = [];
            foreach ((int index, DateOnly? date) in dates.Index())
            {
                if (index == 0 || stretches[^1].DateOf(index + 1) != date)
                    stretches.Add(new CalendarStretch(index + 1, date, days, []));
            }

            return new Calendar([.. stretches]);
        }

        DayOfWeek[] ownDays = [.. dates.OfType<DateOnly>().Select(date => date.DayOfWeek)];
        Weekdays[] choices =
            ownDays.Length == 0 ? [Weekdays.MondayToFriday] : [Weekdays.MondayToFriday, Weekdays.All, Weekdays.Of(ownDays)];
        return choices.Select(On).MinBy(calendar => calendar.Stretches.Count)!;
    }

    public DateOnly? DateOf(int episode) => StretchOf(episode).DateOf(episode);

    public CalendarStretch StretchOf(int episode) => Stretches.Last(stretch => stretch.Episode <= episode);

    /// <summary>Returns the dates that are skipped for this episode or any later one.</summary>
    public DateOnly[] SkippedFrom(int episode) =>
        [.. StretchesAfter(episode).Prepend(StretchOf(episode)).SelectMany(stretch => stretch.Skipped).Distinct().Order()];

    /// <summary>Applies a change from one episode on. Later postponements are kept, unless the change gives a new date.</summary>
    public Calendar With(CalendarChange change, int episode)
    {
        CalendarStretch first = StretchOf(episode).From(episode);
        CalendarStretch[] changing = change.Date is { Day: var day }
            ? [first with { Date = day, Skipped = [.. SkippedFrom(episode).Where(date => date != day)] }]
            : [first, .. StretchesAfter(episode)];

        List<CalendarStretch> stretches = [.. Stretches.Where(stretch => stretch.Episode < episode)];
        foreach (CalendarStretch old in changing)
        {
            CalendarStretch next = change.ApplyTo(old);
            CalendarStretch? before = stretches.LastOrDefault();

            // If the earlier episodes now run into this stretch, it moves to the first date after them.
            if (
                old.Episode > episode
                && old.Date > DateOf(old.Episode - 1)
                && before!.DateOf(old.Episode - 1) is { } last
                && next.Date <= last
            )
                next = next with { Date = next.After(last, 1) };

            if (next != before?.From(next.Episode))
                stretches.Add(next);
        }

        return new Calendar([.. stretches]);
    }

    private IEnumerable<CalendarStretch> StretchesAfter(int episode) => Stretches.Where(stretch => stretch.Episode > episode);
}
