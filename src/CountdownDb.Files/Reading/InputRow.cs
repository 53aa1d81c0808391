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

    public LastNumber Last { get; init; }

    /// <summary>Its answers one by one, if it has a list of replies. <see cref="Answer"/> is then all of them run together.</summary>
    public IReadOnlyList<string>? Replies { get; init; }

    /// <summary>The cells that were asked to be handed on. One is null if the row has no such column.</summary>
    public IReadOnlyList<string?> Kept { get; init; } = [];

    public static InputRow Bad(string place, string problem) => new(place, "", Problem: problem);

    /// <param name="usualTarget">The target for a row that gives none.</param>
    public Puzzle Parse(int? usualTarget = null)
    {
        if (Problem is not null)
            throw new InputException(Problem);
        if (!string.IsNullOrWhiteSpace(Target))
            return PuzzleText.ParseWhole(Puzzle, PuzzleText.ParseTarget(Target));

        return Last.Read(Puzzle)
            ?? PuzzleText.ParseWhole(Puzzle, usualTarget is null || PuzzleText.MarksTarget(Puzzle) ? null : usualTarget);
    }
}
