namespace CountdownDb.Files.Reading;

/// <summary>The columns of a table that hold the tiles, the target and the answer.</summary>
internal sealed record ColumnMap(Table Table, int[] Tiles, int? Target = null, int? Answer = null)
{
    private readonly bool _mayHaveGaps = Tiles.Any(column => Table.Names[column].StartsWith("large", StringComparison.Ordinal));

    /// <summary>Other columns that could have been the answers.</summary>
    public int[] RivalAnswers { get; init; } = [];

    /// <summary>Whether an answer that is a list has a reply in each item, and not a step.</summary>
    public bool HasReplies { get; init; }

    public LastNumber Last { get; init; }

    /// <summary>The columns to hand on, with null for one that this table lacks.</summary>
    public int?[] Kept { get; init; } = [];

    public AiringColumns? Airing { get; init; }

    /// <summary>From the first block of columns that is used to the last. Anything outside is a side table.</summary>
    public Range Extent
    {
        get
        {
            int[] used = [.. Tiles, Target ?? Tiles[0], Answer ?? Tiles[0]];
            return Table.BlockOf(used.Min()).Start..Table.BlockOf(used.Max()).End;
        }
    }

    public string Describe() =>
        $"{(Target is null ? "puzzles" : "tiles")} in {Table.Label(Tiles)}"
        + (
            Target is { } target ? $", targets in {Table.Label(target)}"
            : Last == default ? ""
            : ", each ending in its target"
        )
        + (Answer is { } answer ? $", {(HasReplies ? "lists of replies" : "answers")} in {Table.Label(answer)}" : "")
        + string.Concat(Airing?.Found.Select(found => $", {found.Role}s in {Table.Label(found.Column)}") ?? [])
        + (RivalAnswers.Length > 0 ? $" (and not {Table.Label(RivalAnswers)}, which a map could choose)" : "")
        + (Table.Columns.Take(Extent.End.Value..).Except(Table.Gaps).Any() ? ", leaving alone what lies beyond the empty column" : "");

    public InputRow Row(string place, SheetRow row)
    {
        if (Table.MaySpill && row.Cells.Count > Table.Headings.Count && row.Width > Table.Headings.Count)
        {
            if (Gathered(row) is not { } gathered)
                return InputRow.Bad(
                    place,
                    $"It has {row.Cells.Count} cells, and the header has {Table.Headings.Count}: put quotes round a value that holds the separator."
                );
            row = gathered;
        }

        // A smaller set leaves its last columns empty. A gap is a tile that has gone missing.
        if (!_mayHaveGaps && Tiles.Select(column => row[column]).SkipWhile(CellText.IsFilled).Any(CellText.IsFilled))
            return InputRow.Bad(place, "A tile's cell is empty: fill it in, or move the tiles after it to the left.");
        return new InputRow(
            place,
            Tiles is [var only] ? row[only] : string.Join(' ', Tiles.Select(column => CellText.AsWholeNumber(row[column]))),
            Target is { } target ? CellText.WithoutExponent(row[target]) : null,
            Answer is { } answer ? row.Formulas?.GetValueOrDefault(answer) ?? row[answer] : null
        )
        {
            Airing = Airing?.Of(row, Table.DaysBehind),
            Last = Last,
            Replies = HasReplies ? row.Items?.Invoke(Answer!.Value) : null,
            Kept = Array.ConvertAll(Kept, column => column is null ? null : row[column.Value]),
        };
    }

    // Unquoted commas in a list of tiles spill into extra cells. They can be told from the rest only by counting.
    private SheetRow? Gathered(SheetRow row)
    {
        Range spilt = Tiles[0]..(Tiles[0] + row.Cells.Count - Table.Headings.Count + 1);
        if (Tiles.Length == 1 && row.Cells.Take(spilt).All(CellText.IsLoneNumber))
            return row with
            {
                Cells = [.. row.Cells.Take(..spilt.Start), string.Join(' ', row.Cells.Take(spilt)), .. row.Cells.Take(spilt.End..)],
            };

        return null;
    }
}
