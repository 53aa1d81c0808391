using CountdownDb.Analysis;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Themes;

namespace CountdownDb.Queries.Answers;

/// <summary>The number beside the target that people will declare, and how they will make it.</summary>
internal sealed record NearMiss(int Value, string Method);

/// <summary>What a host can say about why a puzzle is worth watching.</summary>
/// <param name="Themes">The names of the puzzle's themes.</param>
/// <param name="Lesson">A sentence that teaches its trick, if it needs one.</param>
internal sealed record Interest(IReadOnlyList<string> Themes, int Tease, NearMiss? NearMiss, string? Lesson)
{
    /// <summary>A near miss is mentioned only if it is at least a level easier than the target. Otherwise it is hardly likelier.</summary>
    private const int MinTeaseOfMiss = DifficultyModel.PointsPerLevel;

    /// <summary>Returns a puzzle's interest, or null if it is not rated.</summary>
    public static Interest? Of(PuzzleRecord puzzle)
    {
        if (puzzle is { Analysis: { } analysis, Tease: { } tease })
            return new(
                PuzzleThemes.NamesOf(puzzle)!,
                tease,
                tease >= MinTeaseOfMiss ? MissOf(puzzle, puzzle.EasierNeighbour!.Value) : null,
                puzzle.IsSolvable ? Lessons.For(analysis.Tally.Tricks, analysis.Method) : null
            );

        return null;
    }

    private static NearMiss MissOf(PuzzleRecord puzzle, int value) =>
        new(
            value,
            $"{new Analyser(puzzle.Set.Model).Analyse(puzzle.Tiles, value, puzzle.Set.Rules, puzzle.Set.Cancellation).Method.Expression}"
        );
}
