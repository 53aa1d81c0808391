namespace CountdownDb.Packs.Calendars;

/// <summary>A new first date. If <paramref name="Day"/> is null, the episodes lose their dates.</summary>
internal sealed record NewDate(DateOnly? Day);

/// <summary>Dates with no episode. They are added to those that are skipped already, unless they replace them.</summary>
internal sealed record SkippedDates(IReadOnlyList<DateOnly> Dates, bool Replace);

/// <summary>A change that a user asks for in a calendar. A null value leaves that setting as it is.</summary>
internal sealed record CalendarChange(NewDate? Date = null, Weekdays? Days = null, SkippedDates? Skip = null)
{
    private const int MaxSkipped = 1_000;

    /// <summary>
    /// Returns the stretch with the new days and skipped dates. If they rule out its first date, it begins on the next date that they
    /// allow.
    /// </summary>
    public CalendarStretch ApplyTo(CalendarStretch old)
    {
        IReadOnlyList<DateOnly> added = Skip?.Dates ?? [];
        CalendarStretch next = old with
        {
            Days = Days ?? old.Days,
            Skipped = [.. (Skip is { Replace: true } ? [] : old.Skipped).Union(added).Order()],
        };
        if (next.Skipped.Count > MaxSkipped)
            throw new InputException($"A pack skips at most {MaxSkipped:N0} dates: list fewer.");

        // A date that is given outright may be on any day of the week.
        if (next.Date is not { } date)
            return next;

        bool isOnDroppedDay = Date is null && next.Days != old.Days && !next.Days.Has(date);
        return added.Contains(date) || isOnDroppedDay ? next with { Date = next.After(date, 1) } : next;
    }
}
