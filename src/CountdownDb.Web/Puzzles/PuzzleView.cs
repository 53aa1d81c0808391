using CountdownDb.Analysis;
using CountdownDb.App.Puzzles;
using CountdownDb.Files.Printing;
using CountdownDb.Notation;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Web.Puzzles;

/// <summary>One target on the map of a set.</summary>
/// <param name="Shade">0 if the target is impossible, and otherwise 1 to 5.</param>
internal sealed record MappedTarget(Puzzle Puzzle, int Shade, string Words);

/// <summary>Everything that a puzzle's page shows. It is all worked out in the constructor, inside the request's time limit.</summary>
internal sealed class PuzzleView
{
    public const int MappedTargets = 1_000;

    private const int ListedSolutions = 50;

    public PuzzleView(SolvePuzzle solve, Puzzle asked, bool listsAll, CancellationToken cancellation)
    {
        PuzzleRecord puzzle = solve.Solve(asked, cancellation);
        ValueAnalysis? analysis = puzzle.Analysis;
        string Equation(Expression expression) => $"{ExpressionWriter.ForPrint(expression.ToString())} = {puzzle.Nearest}";

        Puzzle = asked;
        IsRated = analysis is not null;
        Facts = puzzle.Facts() + (puzzle.Difficulty is { } difficulty ? $" · difficulty {difficulty} of 100" : "");
        Interest = Interest.Of(puzzle);
        Hints = puzzle.Hints ?? [];
        Miss = PackWarnings.ImpossibleWarning(puzzle.Target, puzzle.Nearest);
        Steps = [.. puzzle.MainSteps()];
        Shortest = Wording.OtherShortest($"{puzzle.Simplest}", analysis?.Method.Expression.ToString()) is null
            ? null
            : Equation(puzzle.Simplest);
        HasMoreSolutions = !listsAll && analysis?.Count > ListedSolutions;
        Solutions =
        [
            .. (analysis?.Solutions ?? [])
                .Take(listsAll ? int.MaxValue : ListedSolutions)
                .Select(solution => Equation(solution.Expression)),
        ];
        SolutionsHeading = HasMoreSolutions ? $"The easiest {ListedSolutions} of {analysis!.Count:N0}" : "All, easiest first";

        bool isTooSlowToMap =
            asked.Set.Count > Limits.PeakTiles || ((solve.Rules.HasSquares || solve.Rules.IsVariant) && asked.Set.Count > 6);
        Map = isTooSlowToMap
            ? []
            : [.. solve.SolveEach(asked.Set, Around(asked.Target, solve.Game), withAnalysis: true, cancellation).Select(Mapped)];
    }

    public Puzzle Puzzle { get; }

    public bool IsRated { get; }

    public string Facts { get; }

    public Interest? Interest { get; }

    public IReadOnlyList<string> Hints { get; }

    public string? Miss { get; }

    public string[] Steps { get; }

    /// <summary>The shortest solution, or null if that is the method itself.</summary>
    public string? Shortest { get; }

    public bool HasMoreSolutions { get; }

    public string[] Solutions { get; }

    public string SolutionsHeading { get; }

    public MappedTarget[] Map { get; }

    // Returns the targets to map. A long range is shown a thousand at a time.
    private static NumberRange Around(int target, Game game)
    {
        int first = target / MappedTargets * MappedTargets;
        return game.Targets.Contains(target) && game.TargetCount <= MappedTargets
            ? game.Targets
            : new(Math.Max(1, first), first + MappedTargets - 1);
    }

    // Shades a target by its level or, in a game with no ratings, by its steps.
    private static MappedTarget Mapped(PuzzleRecord puzzle)
    {
        if (!puzzle.IsSolvable)
            return new(puzzle.Puzzle, 0, "impossible");
        if (puzzle.Level is { } level)
            return new(puzzle.Puzzle, level, string.Join(", ", [$"level {level}", .. Wording.Chance(puzzle.Chance)]));

        return new(puzzle.Puzzle, Math.Clamp(puzzle.Operations - 2, 1, DifficultyModel.Levels), Plural.Of(puzzle.Operations, "step"));
    }
}
