namespace CountdownDb.Packs.Calendars;

/// <summary>A change that a user asks for in a pack's episode numbers and dates. A null value leaves that setting as it is.</summary>
internal sealed record NumberingChange(int? FirstEpisode, CalendarChange Calendar)
{
    public static NumberingChange None { get; } = new(null, new CalendarChange());

    /// <summary>Returns this change, with any value that it lacks taken from the other.</summary>
    public NumberingChange Over(NumberingChange under) =>
        new(
            FirstEpisode ?? under.FirstEpisode,
            new(Calendar.Date ?? under.Calendar.Date, Calendar.Days ?? under.Calendar.Days, Calendar.Skip ?? under.Calendar.Skip)
        );
}

/// <summary>The options that number and date episodes.</summary>
internal static class NumberingOptions
{
    /// <summary>The word that a user gives in place of a date, to remove the dates.</summary>
    public const string None = "none";

    public static OptionInfo<int?> FirstEpisode { get; } =
        OptionInfo.Number("first-episode", "The first episode's number (default: 1)", 1, Numbering.HighestNumber) with
        {
            Label = "First episode's number",
            Example = "1",
        };

    public static OptionInfo<NewDate> FirstDate { get; } =
        new("first-date", "YYYY-MM-DD", "The first episode's date; the rest follow on the pack's days", (text, option) =>
            new NewDate(text == None ? null : Dates.Parse(text, option))
        )
        {
            Label = "First episode's date",
        };

    public static OptionInfo<Weekdays?> Days { get; } =
        new("days", "DAYS", "The days on which episodes fall, such as tue,thu or all (default: mon-fri)", (text, option) =>
            Weekdays.Parse(text, option)
        )
        {
            Label = "Days with an episode",
            Repeats = true,
            Suggestions = () => ["all", "mon-fri"],
            TakesOthers = true,
        };

    public static OptionInfo<SkippedDates> Skip { get; } =
        new("skip", "DATE,DATE", "Dates with no episode", ParseSkipped)
        {
            Label = "Dates with no episode",
            Example = "2027-03-26, 2027-03-29",
            Repeats = true,
        };

    public static NumberingChange Read(OptionValues given) =>
        new(given.Get(FirstEpisode), new CalendarChange(given.Get(FirstDate), given.Get(Days), given.Get(Skip)));

    private static SkippedDates ParseSkipped(string text, OptionInfo option)
    {
        string[] words = text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries);
        return new([.. words.Where(word => word != None).Select(word => Dates.Parse(word, option))], Replace: words.Contains(None));
    }
}
