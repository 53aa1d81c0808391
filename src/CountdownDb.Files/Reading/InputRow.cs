using CountdownDb.Notation;

namespace CountdownDb.Files.Reading;

/// <summary>One row of a file of puzzles, as text.</summary>
/// <param name="Place">Where it is, for a message: "Line 7".</param>
/// <param name="Puzzle">The tiles, or a whole typed puzzle.</param>
/// <param name="Problem">Why the row could not be taken apart, if it could not.</param>
internal sealed record InputRow(string Place, string Puzzle, string? Target = null, string? Answer = null, string? Problem = null)
{
    /// <summary>When it was broadcast, if that was asked for and the file says.</summary>
    public AiringText? Airing { get; init; }

    public static InputRow Bad(string place, string problem) => new(place, "", Problem: problem);

    /// <param name="usualTarget">The target for a row that gives none.</param>
    public Puzzle Parse(int? usualTarget = null) =>
        Problem is not null
            ? throw new InputException(Problem)
            : PuzzleText.ParseWhole(Puzzle, string.IsNullOrWhiteSpace(Target) ? usualTarget : PuzzleText.ParseTarget(Target));
}
