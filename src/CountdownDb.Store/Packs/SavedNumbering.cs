using System.Text.Json;
using System.Text.Json.Serialization;
using CountdownDb.Packs.Calendars;

namespace CountdownDb.Store.Packs;

/// <summary>A pack's numbers and dates as they are stored. The names in the JSON are part of the store's format.</summary>
internal static partial class SavedNumbering
{
    /// <summary>Returns the value of the column "calendar". It is null if the first number and the first date say everything.</summary>
    public static string? CalendarText(this Numbering numbering)
    {
        if (numbering == Numbering.Weekly(numbering.FirstEpisode, numbering.FirstDate))
            return null;

        return JsonSerializer.Serialize(
            new SavedCalendar(
                [.. numbering.Runs.Select(run => new SavedRun(run.Episode, run.Number))],
                [.. numbering.Calendar.Stretches.Select(one => new SavedStretch(one.Episode, one.Date, $"{one.Days}", [.. one.Skipped]))]
            ),
            CalendarJson.Default.SavedCalendar
        );
    }

    public static Numbering Read(int firstEpisode, string? firstDate, string? calendar)
    {
        if (calendar is null)
            return Numbering.Weekly(firstEpisode, Dates.FromIso(firstDate));

        SavedCalendar saved = JsonSerializer.Deserialize(calendar, CalendarJson.Default.SavedCalendar)!;
        return new Numbering(
            [.. saved.Numbers.Select(run => new NumberRun(run.Episode, run.Number))],
            new Calendar([
                .. saved.Dates.Select(one => new CalendarStretch(
                    one.Episode,
                    one.Date,
                    NumberingOptions.Days.Parse(one.Days)!.Value,
                    [.. one.Skipped]
                )),
            ])
        );
    }

    private sealed record SavedRun(int Episode, int Number);

    private sealed record SavedStretch(int Episode, DateOnly? Date, string Days, DateOnly[] Skipped);

    private sealed record SavedCalendar(SavedRun[] Numbers, SavedStretch[] Dates);

    [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
    [JsonSerializable(typeof(SavedCalendar))]
    private sealed partial class CalendarJson : JsonSerializerContext;
}
