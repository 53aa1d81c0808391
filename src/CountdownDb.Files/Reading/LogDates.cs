using System.Text.RegularExpressions;
using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Packs.Calendars;

namespace CountdownDb.Files.Reading;

/// <summary>Reads all the dates of a file together, and says what had to be assumed.</summary>
internal static partial class LogDates
{
    /// <summary>Returns the date of each text. One order holds for the whole file: whichever reads most of them, or else the day first.</summary>
    public static Dictionary<string, DateOnly?> Read(string[] cells, ReadOptions options)
    {
        Reading[] readings =
        [
            .. Enum.GetValues<DateOrder>().Select(order => new Reading(order, cells)).OrderByDescending(one => one.Count),
        ];
        Reading chosen = readings[0];

        // The usual order goes without saying, unless another would read the whole file too.
        Reading[] others = [.. readings.Skip(1).Where(other => chosen.Order != DateOrder.DayFirst || other.Count == chosen.Count)];
        bool IsAmbiguous(string cell) => chosen.Dates[cell] is not null && others.Any(other => other.Dates[cell] != chosen.Dates[cell]);
        if (Array.Find(cells, IsAmbiguous) is { } example)
            options.Say(
                $"Dates are read with the {FirstPart(chosen.Order)} first: {InputException.Quote(example)} is {chosen.Dates[example]!.Value.InWords()}. If it is not, write them as in 2025-03-04."
            );

        if (Array.Find(cells, cell => chosen.Dates[cell] is not null && TimeInUtc().IsMatch(cell)) is { } inUtc)
            options.Warn(
                Message.Warning(
                    $"times are in UTC, with no local zone, so their UTC day is taken: {InputException.Quote(inUtc)} is {chosen.Dates[inUtc]!.Value.InWords()}. If it is not, write plain dates."
                )
            );

        return chosen.Dates;
    }

    private static string FirstPart(DateOrder order) =>
        order switch
        {
            DateOrder.DayFirst => "day",
            DateOrder.MonthFirst => "month",
            _ => "year",
        };

    [GeneratedRegex(@"[0-9]:[0-9]{2}(?:\.[0-9]+)? ?(?:Z|UTC)$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeInUtc();

    private sealed class Reading(DateOrder order, string[] cells)
    {
        public DateOrder Order => order;

        public Dictionary<string, DateOnly?> Dates { get; } = cells.ToDictionary(cell => cell, cell => AiringText.ReadDate(cell, order));

        public int Count => Dates.Values.Count(date => date is not null);
    }
}
