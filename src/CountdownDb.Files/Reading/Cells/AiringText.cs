using System.Text.RegularExpressions;
using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;

namespace CountdownDb.Files.Reading.Cells;

/// <summary>What a row says about when it was broadcast, as text. Each value is empty if the row does not give it.</summary>
internal sealed partial record AiringText(string Episode, string Date, string Round)
{
    /// <summary>Stands in place of a cell whose formula has no saved value, which is not the same as a blank one.</summary>
    public const string UnsavedFormula = "=?";

    private const int MaxLength = 100;

    // A spreadsheet's count of days, from 1927 to 2173.
    private const int FirstSerial = 10_000;
    private const int LastSerial = 99_999;

    public static AiringText None { get; } = new("", "", "");

    /// <summary>Reads the labels of a typed puzzle, as in "Episode 7031 R3: 1 2 3 8 9 100 → 611".</summary>
    public static AiringText InLabels(string typed)
    {
        if (typed.Length > PuzzleText.MaxTextLength || typed.All(letter => char.IsAsciiDigit(letter) || letter == ' '))
            return None;

        PuzzleLabels labels = PuzzleLabels.Split(Typing.Plain(typed));
        return new AiringText(labels.Episode, labels.Date, labels.Round);
    }

    /// <summary>Reads a line that has only an episode, a date or both, such as "Episode 7031, 2 March 2026". Returns null for any other.</summary>
    public static AiringText? AsHeading(string text)
    {
        if (text.Length > MaxLength)
            return null;

        Match episode = NamedEpisode().Match(text);
        string rest = text.Remove(episode.Index, episode.Length).Trim(" ,;:|-–—()\"\t".ToCharArray());
        if (rest.Length == 0)
            return episode.Success ? new AiringText(episode.Groups["number"].Value, "", "") : null;

        return IsSpeltDate(rest) ? new AiringText(episode.Groups["number"].Value, rest, "") : null;
    }

    /// <summary>Whether text is a date with its whole year, which therefore cannot be some tiles or an id.</summary>
    public static bool IsSpeltDate(string text) => text.Length <= MaxLength && YearAndMarks().IsMatch(text) && IsDate(text);

    public static bool IsNumber(string cell) => ReadNumber(cell) is not null;

    public static bool IsDate(string cell) => Enum.GetValues<DateOrder>().Any(order => ReadDate(cell, order) is not null);

    /// <summary>Reads a number such as 7001, 7,001, "Ep. 7001" or R3, or returns null.</summary>
    public static int? ReadNumber(string cell)
    {
        if (cell.Length > MaxLength)
            return null;

        Match number = Labelled().Match(CellText.WithoutExponent(Typing.Plain(cell)));
        string digits = string.Concat(number.Groups[1].Value.Where(char.IsAsciiDigit));
        return int.TryParse(digits, out int value) ? value : null;
    }

    public static DateOnly? ReadDate(string cell, DateOrder order)
    {
        if (cell.Length > MaxLength)
            return null;

        if (Days(cell) is { } days)
            return DateOnly.FromDateTime(DateTime.FromOADate(days));

        return Dates.TryParseTyped(Typing.Plain(cell), order);
    }

    /// <summary>Adds days to a spreadsheet's count of them. Any other text is left as it is.</summary>
    public static string WithDaysAdded(string cell, int added) => added > 0 && Days(cell) is { } days ? $"{days + added}" : cell;

    private static int? Days(string cell) =>
        int.TryParse(CellText.AsWholeNumber(cell), out int days) && days is >= FirstSerial and <= LastSerial ? days : null;

    [GeneratedRegex(
        @"^\s*(?:episode|ep|e|round|rd|r|no)?[\s.#']*([0-9]{1,3}(?:[,.'\s][0-9]{3})+|[0-9]+)(?:[.,]00?)?\s*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Labelled();

    [GeneratedRegex(@"\b(?:episode|ep)[\s.:#_-]*(?<number>[0-9]{1,9})(?![0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex NamedEpisode();

    [GeneratedRegex(@"^(?=.*(?<![0-9])(?:19|20)[0-9]{2}(?![0-9])).*[-/.\p{L}]")]
    private static partial Regex YearAndMarks();
}
