using System.Text.RegularExpressions;
using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;

namespace CountdownDb.Files.Reading;

/// <summary>The columns of a table that say when each puzzle was broadcast.</summary>
internal sealed record AiringColumns(int? Episode, int? Date, int? Round)
{
    public IEnumerable<(string Role, int Column)> Found =>
        new[] { ("episode", Episode), ("date", Date), ("round", Round) }
            .Where(one => one.Item2 is not null)
            .Select(one => (one.Item1, one.Item2!.Value));

    public AiringText Of(SheetRow row, int daysBehind) =>
        new(Cell(row, Episode), AiringText.WithDaysAdded(Cell(row, Date), daysBehind), Cell(row, Round));

    private static string Cell(SheetRow row, int? column) => column is null ? "" : row[column.Value].Trim();
}

/// <summary>A row's cells in those columns. Each is empty if it has none.</summary>
internal sealed partial record AiringText(string Episode, string Date, string Round)
{
    private const int Longest = 100;

    // A spreadsheet's count of days, from 1927 to 2173.
    private const int FirstSerial = 10_000;
    private const int LastSerial = 99_999;

    /// <summary>Such as 7001, 7,001, "Ep. 7001" or R3.</summary>
    public static int? ReadNumber(string cell)
    {
        if (
            cell.Length <= Longest
            && Labelled().Match(CellText.WithoutExponent(Typing.Plain(cell))) is { Success: true } number
            && int.TryParse(string.Concat(number.Groups[1].Value.Where(char.IsAsciiDigit)), out int value)
        )
            return value;

        return null;
    }

    public static DateOnly? ReadDate(string cell, DateOrder order)
    {
        if (cell.Length > Longest)
            return null;
        if (Days(cell) is { } days)
            return DateOnly.FromDateTime(DateTime.FromOADate(days));

        return Dates.TryParseTyped(Typing.Plain(cell), order);
    }

    /// <summary>A count of days, made later. Any other text is left as it is.</summary>
    public static string WithDaysAdded(string cell, int added) => added > 0 && Days(cell) is { } days ? $"{days + added}" : cell;

    private static int? Days(string cell) =>
        int.TryParse(CellText.AsWholeNumber(cell), out int days) && days is >= FirstSerial and <= LastSerial ? days : null;

    [GeneratedRegex(
        @"^\s*(?:episode|ep|e|round|rd|r|no)?[\s.#']*([0-9]{1,3}(?:[,.'\s][0-9]{3})+|[0-9]+)(?:[.,]00?)?\s*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Labelled();
}
