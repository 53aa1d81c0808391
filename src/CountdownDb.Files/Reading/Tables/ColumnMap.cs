using CountdownDb.Files.Reading.Cells;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>The columns of a table that hold the tiles, the target and the answer.</summary>
internal sealed record ColumnMap(Table Table, int[] Tiles, int? Target = null, int? Answer = null)
{
    private readonly bool _mayHaveGaps = Tiles.Any(column => Table.Names[column].StartsWith("large", StringComparison.Ordinal));

    /// <summary>Other columns that could have been the answers.</summary>
    public int[] RivalAnswers { get; init; } = [];

    /// <summary>Whether an answer that is a list has a reply in each item, and not a step.</summary>
    public bool HasReplies { get; init; }

    public BareListLayout? Layout { get; init; }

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

    public string Describe()
    {
        List<string> parts = [$"{(Target is null ? "puzzles" : "tiles")} in {Table.Label(Tiles)}"];
        if (Target is { } target)
            parts.Add($"targets in {Table.Label(target)}");
        else if (Layout is not null)
            parts.Add(Layout.InWords);

        if (Answer is { } answer)
            parts.Add($"{(HasReplies ? "lists of replies" : "answers")} in {Table.Label(answer)}");

        parts.AddRange(Airing?.Found.Select(found => $"{found.Role}s in {Table.Label(found.Column)}") ?? []);
        if (RivalAnswers.Length > 0)
            parts[^1] += $" (and not {Table.Label(RivalAnswers)}, which a map could choose)";

        if (Table.Columns.Take(Extent.End.Value..).Except(Table.Gaps).Any())
            parts.Add("leaving alone what lies beyond the empty column");

        return string.Join(", ", parts);
    }

    /// <summary>Whether a row has a formula with no saved value where its tiles or its target should be.</summary>
    public bool HasUnsavedPuzzle(SheetRow row) =>
        row.Unsaved is not null && (Array.Exists(Tiles, row.IsUnsaved) || (Target is { } target && row.IsUnsaved(target)));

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

        AiringText airing = Airing?.Of(row, Table.DaysBehind) ?? AiringText.None;
        string tiles = Tiles is [var only] ? row[only] : string.Join(' ', Tiles.Select(column => CellText.AsWholeNumber(row[column])));
        string? target = Target is { } targetColumn ? CellText.WithoutExponent(row[targetColumn]) : null;
        string? answer = Answer is { } answerColumn ? row.Formulas?.GetValueOrDefault(answerColumn) ?? row[answerColumn] : null;
        RowKind kind = KindOf(row, tiles, target ?? "", airing);
        return new InputRow(place, tiles, target, answer, kind == RowKind.Puzzle ? ProblemIn(row, answer) : null)
        {
            Kind = kind,
            Airing = airing,
            Layout = Layout,
            Replies = HasReplies ? row.Items?.Invoke(Answer!.Value) : null,
            Kept = Array.ConvertAll(Kept, column => column is null ? null : row[column.Value]),
        };
    }

    private RowKind KindOf(SheetRow row, string tiles, string target, AiringText airing)
    {
        if (tiles.Any(char.IsDigit) || target.Any(char.IsDigit) || HasUnsavedPuzzle(row))
            return RowKind.Puzzle;

        if (OtherRounds.IsLetters(tiles))
            return RowKind.OtherRound;

        // Only a log has rows with no tiles. One with a list in another column has slipped, and is an error.
        if (Airing is null || CellText.IsFilled(tiles) || CellText.IsFilled(target) || row.Cells.Any(CellText.IsList))
            return RowKind.Puzzle;

        bool namesOnlyItsEpisode = airing != AiringText.None && airing.Round.Length == 0 && row.Filled <= Airing.Found.Count();
        return namesOnlyItsEpisode ? RowKind.Heading : RowKind.OtherRound;
    }

    private string? ProblemIn(SheetRow row, string? answer)
    {
        bool hasUnsavedAnswer = answer is "" && row.IsUnsaved(Answer!.Value);
        if (HasUnsavedPuzzle(row) || hasUnsavedAnswer || Array.Exists(Kept, column => column is not null && row.IsUnsaved(column.Value)))
            return $"A cell is {SheetRow.UnsavedAdvice}.";

        // A smaller set leaves its last columns empty. A gap is a tile that has gone missing.
        bool hasGap = !_mayHaveGaps && Tiles.Select(column => row[column]).SkipWhile(CellText.IsFilled).Any(CellText.IsFilled);
        return hasGap ? "A tile's cell is empty: fill it in, or move the tiles after it to the left." : null;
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
