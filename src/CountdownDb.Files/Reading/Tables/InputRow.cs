using CountdownDb.Files.Reading.Cells;
using CountdownDb.Notation;

namespace CountdownDb.Files.Reading.Tables;

internal enum RowKind
{
    /// <summary>The row should hold a puzzle, and is an error if it does not.</summary>
    Puzzle,

    /// <summary>A letters round, a conundrum, or another row of a log that has no tiles.</summary>
    OtherRound,

    /// <summary>A line that only names the episode or the date of the rows below it.</summary>
    Heading,
}

/// <summary>One sheet, or one list of a JSON file. Rows are in the same section only if they have the same object.</summary>
/// <param name="isGrid">Whether it has columns, in which a blank cell may mean "as above".</param>
internal sealed class Section(bool isGrid)
{
    public bool IsGrid => isGrid;
}

/// <summary>One row of a file of puzzles, as text.</summary>
/// <param name="Place">Where it is, for a message: "Line 7".</param>
/// <param name="Puzzle">The tiles, or a whole typed puzzle.</param>
/// <param name="Problem">Why the row could not be taken apart, if it could not.</param>
internal sealed record InputRow(string Place, string Puzzle, string? Target = null, string? Answer = null, string? Problem = null)
{
    public RowKind Kind { get; init; }

    public Section? Section { get; init; }

    /// <summary>When it was broadcast, as far as it says. It is null if the row is so broken that even that cannot be told.</summary>
    public AiringText? Airing { get; init; } = AiringText.None;

    public BareListLayout? Layout { get; init; }

    /// <summary>Its answers one by one, if it has a list of replies. <see cref="Answer"/> is then all of them run together.</summary>
    public IReadOnlyList<string>? Replies { get; init; }

    /// <summary>The cells that were asked to be handed on. One is null if the row has no such column.</summary>
    public IReadOnlyList<string?> Kept { get; init; } = [];

    public static InputRow Bad(string place, string problem) => new(place, "", Problem: problem) { Airing = null };

    public static InputRow Typed(string place, string text, BareListLayout? layout) =>
        new(place, text) { Layout = layout, Kind = OtherRounds.IsTyped(text) ? RowKind.OtherRound : RowKind.Puzzle };

    public Puzzle? TryParse(int? defaultTarget) => CellText.OrNull(() => Parse(defaultTarget));

    /// <param name="defaultTarget">The target for a row that gives none.</param>
    public Puzzle Parse(int? defaultTarget = null)
    {
        if (Problem is not null)
            throw new InputException(Problem);

        if (!string.IsNullOrWhiteSpace(Target))
            return PuzzleText.ParseWhole(Puzzle, PuzzleText.ParseTarget(Target));

        bool needsDefault = defaultTarget is not null && !PuzzleText.MarksTarget(Puzzle);
        return Layout?.Read(Puzzle) ?? PuzzleText.ParseWhole(Puzzle, needsDefault ? defaultTarget : null);
    }
}
