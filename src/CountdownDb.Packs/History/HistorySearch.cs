using System.Globalization;
using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;

namespace CountdownDb.Packs.History;

/// <summary>Selects lines of the history. A line must meet every condition that is given.</summary>
internal sealed record HistorySearch(Puzzle? Puzzle = null, UseStatus? Status = null, SearchText? Text = null);

/// <summary>Text that was typed to search the history. Each property gives one possible reading of it, or null.</summary>
internal sealed record SearchText(string Words)
{
    private static readonly string[] Months = ["MMMM", "MMM"];

    // A leap year, so that the 29th of February is a day.
    private const string AnyYear = "2000";

    /// <summary>The text as an episode's number, alone or after a word such as "episode".</summary>
    public long? Episode => NumberAfter("", "episode", "ep.", "ep", "#");

    /// <summary>The text as a target, alone or after the word "target".</summary>
    public long? Target => NumberAfter("", "target");

    /// <summary>
    /// The text as a day or a month, written as a pattern in which ? stands for any digit. If it has no year, it matches every year.
    /// </summary>
    public string? DatePattern =>
        Dates.TryParseTyped(Words, DateOrder.DayFirst)?.Iso()
        ?? Read(Words, ["yyyy-M", .. Months.Select(month => $"{month} yyyy")], "yyyy-MM-??")
        ?? Read($"{Words} {AnyYear}", [.. Months.Select(month => $"{month} yyyy")], "????-MM-??")
        ?? Read($"{Words} {AnyYear}", [.. Months.SelectMany(month => (string[])[$"d {month} yyyy", $"{month} d yyyy"])], "????-MM-dd");

    /// <summary>The text as some or all of a puzzle's tiles, perhaps with its target.</summary>
    public TypedPuzzle? Typed
    {
        get
        {
            try
            {
                return (Episode ?? Target) is null && DatePattern is null ? PuzzleText.Parse(Words) : null;
            }
            catch (InputException)
            {
                return null;
            }
        }
    }

    /// <summary>Whether to look for the text in the names of packs and files. Plain numbers are not, since they would match too many.</summary>
    public bool MayBeInName => (Episode ?? Target) is null && Typed is null && (DatePattern is null || Words.Any(char.IsLetter));

    private static string? Read(string text, string[] formats, string pattern) =>
        DateOnly.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date)
            ? date.ToString(pattern, CultureInfo.InvariantCulture)
            : null;

    private long? NumberAfter(params string[] labels) =>
        labels
            .Where(label => Words.StartsWith(label, StringComparison.OrdinalIgnoreCase))
            .Select(label => Numbers.TryParse(Words[label.Length..].Trim(), out long number) ? number : (long?)null)
            .FirstOrDefault(number => number is not null);
}
