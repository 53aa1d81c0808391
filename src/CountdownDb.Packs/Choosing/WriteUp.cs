using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.OneTarget;
using CountdownDb.Queries;
using CountdownDb.Store.Model;

namespace CountdownDb.Packs.Choosing;

/// <summary>Works out all that a pack says about a puzzle, and proves it before it is saved.</summary>
internal static class WriteUp
{
    private const int MostAlternatives = 3;

    public static PackPuzzleRow Of(Placed placed)
    {
        PuzzleRecord puzzle = placed.Candidate.Puzzle.ForAnotherThread();
        RatedSolution? method = puzzle.Analysis?.Method;
        PackPuzzleRow row = new()
        {
            Episode = placed.Slot.Episode,
            Round = placed.Slot.Round,
            Pick = placed.Slot.Pick,
            Game = placed.Game.Name,
            Squares = placed.Game.Squares,
            Tiles = puzzle.Tiles.ToString(),
            Target = puzzle.Target,
            Nearest = puzzle.Nearest,
            Operations = puzzle.Operations,
            Peak = puzzle.Peak is { } peak ? $"{peak}" : null,
            Expression = puzzle.Simplest.ToString(),
            Steps = [.. ExpressionWriter.Steps(puzzle.Simplest)],
            Solutions = puzzle.Solutions,
            Difficulty = puzzle.Difficulty,
            Level = puzzle.Level,
            Technique = puzzle.Technique?.Name(),
            Method = method?.Expression.ToString(),
            MethodSteps = method is null ? [] : [.. ExpressionWriter.Steps(method.Expression)],
            Hints = [.. Hints.For(puzzle.Target, method) ?? []],
            Alternatives =
            [
                .. puzzle
                    .Analysis?.Solutions.Skip(1)
                    .Select(other => other.Expression)
                    .Where(other => Shape(other) != Shape(puzzle.Simplest))
                    .Take(MostAlternatives)
                    .Select(other => other.ToString())
                    ?? [],
            ],
        };
        Prove(row, puzzle);
        return row;
    }

    /// <summary>The same for one solution however its steps are ordered, and nearly always different for two.</summary>
    public static string Shape(Expression expression, bool inverted = false, bool? insideSum = null)
    {
        if (expression.Right is null)
            return $"{(inverted ? "~" : "")}{expression}";
        bool isSum = expression.Operation is Operation.Add or Operation.Subtract,
            inverts = expression.Operation is Operation.Subtract or Operation.Divide;
        bool joinsChain = insideSum == isSum,
            sign = joinsChain && inverted;
        string terms = $"{Shape(expression.Left!, sign, isSum)};{Shape(expression.Right, sign != inverts, isSum)}";
        return joinsChain
            ? terms
            : $"{(inverted ? "~" : "")}({string.Join(isSum ? '+' : '*', terms.Split(';').Order(StringComparer.Ordinal))})";
    }

    // The checker reads the very text that will be printed, and shares no code with the solvers that wrote it.
    private static void Prove(PackPuzzleRow row, PuzzleRecord puzzle)
    {
        string?[] answers =
        [
            row.Expression,
            string.Join('\n', row.Steps),
            row.Method,
            string.Join('\n', row.MethodSteps),
            .. row.Alternatives,
        ];
        bool holds = answers
            .Where(answer => !string.IsNullOrEmpty(answer))
            .All(answer => AnswerChecker.Check(puzzle.Puzzle, answer!, puzzle.Set.Rules).Value == (uint)row.Nearest);

        // That nothing is closer cannot be replayed, so a second solver must say the same.
        if (
            !holds
            || row.Steps.Count != row.Operations
            || (
                row.Nearest != row.Target
                && TargetSearch.For(puzzle.Tiles, puzzle.Set.Rules, puzzle.Set.Cancellation).Nearest(row.Target).Value != (uint)row.Nearest
            )
        )
            throw new InvalidOperationException($"A solution of {puzzle.Puzzle} failed its replay, so the pack was not saved");
    }
}
