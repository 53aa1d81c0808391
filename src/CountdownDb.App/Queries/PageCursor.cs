using CountdownDb.Notation;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;

namespace CountdownDb.App.Queries;

/// <summary>
/// Where a page begins. In the natural order of puzzles it is the id of the last puzzle before the page.
/// Otherwise it is the number of rows before the page, followed by a dot and the seed if the rows are drawn at random.
/// </summary>
/// <param name="Text">What the page before gave, or null for the first page.</param>
internal sealed record PageCursor(string? Text)
{
    public const int MaxPageLength = 1_000;
    private const int MaxOffset = 100_000;

    /// <summary>Writes the cursor of the page that follows one.</summary>
    public static string After<TRow>(RowChoice<TRow> page, TRow lastRow)
    {
        if (page.IsInNaturalOrder && lastRow is PuzzleRecord puzzle)
            return puzzle.Puzzle.Id;

        long offset = page.Offset + page.Limit;
        return page.Seed is { } seed ? $"{offset}.{seed}" : $"{offset}";
    }

    /// <summary>Writes the cursor of the page before one, or returns null for the first page. The natural order can only go on, or start again.</summary>
    public static string? Before<TRow>(RowChoice<TRow> page)
    {
        long offset = page.Offset - page.Limit;
        if (offset <= 0)
            return null;

        return page.Seed is { } seed ? $"{offset}.{seed}" : $"{offset}";
    }

    /// <summary>Returns the same choice of rows, beginning where this cursor points.</summary>
    public RowChoice<TRow> ApplyTo<TRow>(RowChoice<TRow> rows)
    {
        if (rows.Limit > MaxPageLength)
            throw new InputException($"limit is at most {MaxPageLength:N0} here: follow the cursor for more.");
        if (Text is null)
            return rows;

        bool isPuzzleId = Text.Contains(':', StringComparison.Ordinal);
        if (isPuzzleId && rows.IsInNaturalOrder && typeof(TRow) == typeof(PuzzleRecord))
            return rows with { After = PuzzleText.ParseWhole(Text) };

        string[] numbers = Text.Split('.');
        if (isPuzzleId || numbers.Length != (rows.Seed is null ? 1 : 2))
            throw new InputException("cursor is not one that this search gave: leave it out to start again.")
            {
                Reason = ProblemReason.BadCursor,
            };

        return rows with
        {
            Offset = (int)Numbers.Parse(numbers[0], "cursor", 0, MaxOffset),
            Seed = rows.Seed is null ? null : Numbers.Parse(numbers[1], "cursor", 0, long.MaxValue),
        };
    }
}
