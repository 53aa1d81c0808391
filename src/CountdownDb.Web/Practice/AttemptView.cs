using CountdownDb.Checking;
using CountdownDb.Files.Printing;
using CountdownDb.Notation;
using CountdownDb.Queries.Rows;

namespace CountdownDb.Web.Practice;

/// <summary>Everything that the page shows about an attempt. It is all worked out in the constructor, inside the request's time limit.</summary>
internal sealed class AttemptView
{
    private const int MaxOthers = 10;

    /// <param name="hints">How many hints the player has asked for.</param>
    public AttemptView(PuzzleRecord puzzle, string taps, int hints, bool hasGivenUp)
    {
        Puzzle = puzzle.Puzzle;
        Attempt = new Attempt(DealtOrder.Of(Puzzle), puzzle.Set.Rules, taps);
        Expression? closest = Attempt.Closest(puzzle.Target);
        IsSolved = closest?.Value == (uint)puzzle.Nearest;
        Progress = DescribeProgress(puzzle, closest);

        // Without ratings, the first steps of a solution are the hints.
        IReadOnlyList<string> all =
            hints == 0
                ? []
                : puzzle.Hints ?? [.. puzzle.MainSteps().Select((step, index) => $"{(index == 0 ? "Start with" : "Then")} {step}.")];
        Hints = [.. all.Take(hints)];
        HasMoreHints = hints == 0 || hints < all.Count;
        if (!IsSolved && !hasGivenUp)
            return;

        IEnumerable<Expression> solutions = puzzle.Analysis?.Solutions.Select(solution => solution.Expression) ?? [puzzle.Simplest];
        bool IsOwn(Expression solution) =>
            IsSolved
            && (
                puzzle.Set.Rules.HasSquares ? $"{solution}" == $"{closest}" : MethodShape.Of($"{solution}") == MethodShape.Of($"{closest}")
            );
        Others =
        [
            .. solutions
                .Where(solution => !IsOwn(solution))
                .Take(MaxOthers)
                .Select(solution => $"{ExpressionWriter.ForPrint($"{solution}")} = {puzzle.Nearest}"),
        ];
        Facts = puzzle.Facts();
    }

    public Puzzle Puzzle { get; }

    public Attempt Attempt { get; }

    public bool IsSolved { get; }

    public string? Progress { get; }

    public string[] Hints { get; }

    public bool HasMoreHints { get; }

    /// <summary>The solutions other than the player's own. Null until the puzzle is solved or given up.</summary>
    public string[]? Others { get; }

    public string? Facts { get; }

    public IEnumerable<string> Steps => Attempt.Steps.Select(step => ExpressionWriter.ForPrint(ExpressionWriter.Steps(step)[^1]));

    /// <summary>The step that has been begun, such as "75 ×".</summary>
    public string? Pending =>
        Attempt is { First: { } first, Sign: { } sign } ? $"{Attempt.Places[first]!.Number.AsOperand()} {SignOf(sign)}" : null;

    public static string SignOf(Operation operation) =>
        operation == Operation.Square ? "x²" : ExpressionWriter.ForPrint(Expression.RuleFor(operation));

    private string? DescribeProgress(PuzzleRecord puzzle, Expression? closest)
    {
        if (closest is null)
            return null;

        if (IsSolved && puzzle.Distance == 0)
            return $"You made {puzzle.Target}, in {Plural.Of(closest.Operations, "step")}!";

        if (IsSolved)
            return $"You made {puzzle.Nearest}. Nothing closer is possible!";

        return Attempt.Steps.Count == 0 ? null : $"Your closest is {closest.Value}, {Int128.Abs(closest.Number.Top - puzzle.Target)} away.";
    }
}
