namespace CountdownDb.Packs.Calendars;

/// <summary>The dates from one to another, both included.</summary>
internal sealed record DateRange(DateOnly First, DateOnly Last)
{
    /// <summary>Reads a date, or two with dots between. Either end may be left open.</summary>
    public static DateRange Parse(string text, OptionInfo option)
    {
        string[] ends = text.Split("..", 2, StringSplitOptions.TrimEntries);
        DateOnly End(string date, DateOnly open) => date == "" && ends.Length > 1 ? open : Dates.Parse(date, option);

        DateRange range = new(End(ends[0], DateOnly.MinValue), End(ends[^1], DateOnly.MaxValue));
        return range.First <= range.Last ? range : throw option.Refusal(text, "give the earlier date first");
    }

    public bool Contains(DateOnly date) => date >= First && date <= Last;
}
