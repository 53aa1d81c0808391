using CountdownDb.Files.Reading.Cells;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>A record that brings its own keys, as in JSON and Parquet. A bare list or text has none.</summary>
internal sealed record KeyedRow(string Place, string[] Keys, IReadOnlyList<string> Cells, string? Problem = null)
{
    /// <summary>The keys under which an object in a list of replies has its text, the likeliest first.</summary>
    public static IReadOnlyList<string> TextKeys { get; } = ["text", "content", .. ColumnNames.Answer];

    /// <inheritdoc cref="SheetRow.Items"/>
    public Func<int, IReadOnlyList<string>?>? Items { get; init; }

    public Section? Section { get; init; }

    public SheetRow AsRow() => new(0, Cells) { Items = Items };

    /// <summary>Returns the record with one more value, or with a new value under a key that it has.</summary>
    public KeyedRow With(string key, string text)
    {
        if (Keys.Length == 0)
            return this with { Keys = ["puzzle", key], Cells = [string.Join(' ', Cells), text] };

        int known = Array.IndexOf(Keys, key);
        if (known < 0)
            return this with { Keys = [.. Keys, key], Cells = [.. Cells, text] };

        return this with
        {
            Cells = [.. Cells.Select((cell, index) => index == known ? text : cell)],
        };
    }

    /// <summary>Reads the episode, date and round by their keys alone, for a record whose other columns could not be told.</summary>
    public AiringText AiringByKeys()
    {
        string Find(string[] names) =>
            Keys.Index()
                .Where(key => names.Contains(ColumnNames.Plain(key.Item)))
                .Select(key => Cells[key.Index].Trim())
                .FirstOrDefault("");
        return new AiringText(Find(ColumnNames.Episode), Find(ColumnNames.Date), Find(ColumnNames.Round));
    }
}
