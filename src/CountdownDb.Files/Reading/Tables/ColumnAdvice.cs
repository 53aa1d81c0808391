using CountdownDb.Files.Reading.Cells;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>Refuses a table, with its columns and the map that its contents suggest. The user decides whether that is right.</summary>
internal sealed class ColumnAdvice(Table table, ReadOptions options)
{
    private const int MaxListed = 30;
    private const string AnyMap = "tiles=COLUMN,target=COLUMN";

    /// <param name="cause">What is wrong, as words that follow the table's title.</param>
    /// <param name="misfit">Columns that had the right names and the wrong contents.</param>
    public InputException Refusal(string cause, ColumnMap? misfit = null)
    {
        options.Saw?.Invoke(table, null);
        int? unsaved = table
            .Sample.SelectMany(row => row.Unsaved ?? [])
            .Cast<int?>()
            .FirstOrDefault(column => column < table.Headings.Count);
        string formula = unsaved is { } column ? $" A cell under {table.Label(column)} is {SheetRow.UnsavedAdvice}." : "";
        return new($"{table.Title} {cause}{Example(misfit)}.{formula} {ListColumns()} {Suggestion()}");
    }

    private string Example(ColumnMap? misfit)
    {
        if (misfit is null || table.Sample.Count == 0)
            return "";
        InputRow row = misfit.Row("", table.Sample[0]);
        try
        {
            _ = row.Parse(options.Target ?? (misfit.Target is null ? 1 : null));
            return "";
        }
        catch (InputException error)
        {
            return $" (under {table.Label(misfit.Target is { } target ? [target] : misfit.Tiles)}: {error.Message.TrimEnd('.')})";
        }
    }

    private string ListColumns()
    {
        string Item(int column) =>
            table.HasHeader ? table.Label(column) : $"{column + 1} {InputException.Quote(table.Cells(column).First().Trim())}";
        int[] columns = [.. table.Columns.Except(table.Gaps)];
        return $"Its columns {(table.HasHeader ? "are" : "begin")} {string.Join(", ", columns.Take(MaxListed).Select(Item))}"
            + (columns.Length > MaxListed ? $" and {columns.Length - MaxListed:N0} more." : ".");
    }

    private Message Suggestion()
    {
        ColumnGuess guess = new(table with { Cancellation = options.Cancellation }, options);
        if (guess.Tiles.Count == 0)
            return $"{Remedy.MapColumns.About($"If any hold puzzles, say which: {new WrittenOption(ReadingOptions.Map, AnyMap)}")}";

        List<(string Role, string What, List<Fit> Fits)> roles = [("tiles", "The tiles", guess.Tiles)];
        if (guess.Targets is { } targets)
            roles.Add(("target", "The target", targets));

        if (options.NeedsAnswer)
            roles.Add(("answer", "The answers to judge", guess.Answers));

        // A role is filled in only if just one column bears it out.
        static bool IsSettled(List<Fit> fits) => fits is [{ IsDoubtful: false }];
        string map = string.Join(',', roles.Select(role => $"{role.Role}={(IsSettled(role.Fits) ? role.Fits[0].Given : "COLUMN")}"));
        IEnumerable<string> doubts = roles
            .Where(role => role.Fits.Count > 0 && !IsSettled(role.Fits))
            .Select(role => $"{role.What} may be {string.Join(" or ", role.Fits.Take(MaxListed).Select(fit => fit.InWords))}. ");
        string invitation = roles.TrueForAll(role => IsSettled(role.Fits)) ? "If this is right, add it" : "Say which columns are meant";
        WrittenOptions suggested = new(new(ReadingOptions.Map, map), guess.LacksTarget ? new(ReadingOptions.Target, "N") : null);
        return $"{string.Concat(doubts)}{Remedy.MapColumns.About($"{invitation}: {suggested}")}";
    }
}
