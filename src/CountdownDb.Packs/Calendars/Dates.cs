using System.Globalization;
using System.Text.RegularExpressions;

namespace CountdownDb.Packs.Calendars;

/// <summary>The order of the parts in a date such as 03/04/05.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>Dates as they are stored, typed and printed.</summary>
internal static partial class Dates
{
    public const int FirstYear = 1900;
    public const int LastYear = 2999;

    /// <summary>Returns the present time in the form that the store keeps.</summary>
    public static string Timestamp(this TimeProvider clock) =>
        clock.GetUtcNow().ToString("yyyy-MM-ddTHH:mm:ssZ", CultureInfo.InvariantCulture);

    /// <summary>Returns the present time in Unix milliseconds, which a studio game's clock uses.</summary>
    public static long Milliseconds(this TimeProvider clock) => clock.GetUtcNow().ToUnixTimeMilliseconds();

    /// <summary>Returns the date in the computer's own time zone.</summary>
    public static DateOnly Today(this TimeProvider clock) => DateOnly.FromDateTime(clock.GetLocalNow().DateTime);

    public static string Iso(this DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static string InWords(this DateOnly date) => date.ToString("dddd d MMMM yyyy", CultureInfo.InvariantCulture);

    public static string Brief(this DateOnly date) => date.ToString("ddd d MMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>Returns the local day of a time that <see cref="Timestamp"/> gave.</summary>
    public static string DayOf(string moment) => DateOnly.FromDateTime(DateTime.Parse(moment, CultureInfo.InvariantCulture)).Brief();

    public static DateOnly? FromIso(string? text) => text is null ? null : DateOnly.ParseExact(text, "O", CultureInfo.InvariantCulture);

    /// <summary>Reads a date such as 2027-01-04. An error calls the value by <paramref name="name"/>.</summary>
    public static DateOnly Parse(string text, Message name)
    {
        if (DateOnly.TryParseExact(text.Trim(), "yyyy-M-d", out DateOnly date) && date.Year is >= FirstYear and <= LastYear)
            return date;

        throw new InputException(
            ProblemCode.BadValue,
            $"{name} cannot be {InputException.Quote(text)}: give a year, month and day, as in 2027-01-04."
        );
    }

    /// <summary>Reads a date as people and spreadsheets write one, or returns null. Any weekday, time or "th" is ignored.</summary>
    public static DateOnly? TryParseTyped(string text, DateOrder order)
    {
        string[] parts =
        [
            .. NumberOrWord()
                .Matches(IgnoredWords().Replace(text, " "))
                .Select(part => part.Value is [> '9', _, _, _, ..] word ? word[..3] : part.Value),
        ];
        string figures = order == DateOrder.MonthFirst ? "M d" : "d M";
        string brief = order == DateOrder.YearFirst ? "yy M d" : $"{figures} yy";
        string[] formats = ["yyyy M d", "yyyyMMdd", $"{figures} yyyy", brief, "d MMM yyyy", "d MMM yy", "MMM d yyyy"];
        return DateOnly.TryParseExact(string.Join(' ', parts), formats, out DateOnly date) && date.Year is >= FirstYear and <= LastYear
            ? date
            : null;
    }

    [GeneratedRegex(
        @"\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=[0-9])(?:st|nd|rd|th)\b|[T ][0-9]{1,2}:[0-9]{2}.*",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex IgnoredWords();

    [GeneratedRegex(@"[0-9]+|\p{L}+")]
    private static partial Regex NumberOrWord();
}
