using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.OneTarget;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Choosing;

/// <summary>Works out all that a pack says about a puzzle, and proves it before it is saved.</summary>
internal static class WriteUp
{
    private const int MaxAlternatives = 3;

    public static PackPuzzle Of(Slot slot, Game game, PuzzleRecord puzzle)
    {
        RatedSolution? method = puzzle.Analysis?.Method;
        PackPuzzle written = new(slot, puzzle.Puzzle, game.Name, game.Rules)
        {
            Dealt = DealtOrder.Of(puzzle.Puzzle),
            Nearest = puzzle.Nearest,
            Operations = puzzle.Operations,
            Peak = puzzle.Peak,
            Expression = puzzle.Simplest.ToString(),
            Steps = [.. ExpressionWriter.Steps(puzzle.Simplest)],
            Solutions = puzzle.Solutions,
            Difficulty = puzzle.Difficulty,
            Level = puzzle.Level,
            Chance = puzzle.Chance,
            Technique = puzzle.Technique?.Name(),
            Method = method?.Expression.ToString(),
            MethodSteps = [.. puzzle.MethodSteps ?? []],
            Hints = [.. puzzle.Hints ?? []],
            Interest = Interest.Of(puzzle),
            Alternatives = [.. Alternatives(puzzle).Select(other => other.ToString())],
        };
        Prove(written, puzzle.Set);
        return written;
    }

    /// <summary>Returns the easiest solutions after the likely method. The shortest solution is left out, since it is printed anyway.</summary>
    private static IEnumerable<Expression> Alternatives(PuzzleRecord puzzle)
    {
        if (puzzle.Analysis is not { } analysis)
            return [];
        string shortest = MethodShape.Of($"{puzzle.Simplest}");
        return analysis
            .Solutions.Skip(1)
            .Select(other => other.Expression)
            .Where(other => MethodShape.Of($"{other}") != shortest)
            .Take(MaxAlternatives);
    }

    // Replays every printed answer. The checker reads the exact text that will be printed, and shares no code with the solvers.
    private static void Prove(PackPuzzle written, SetFacts set)
    {
        string?[] printed =
        [
            written.Expression,
            string.Join('\n', written.Steps),
            written.Method,
            string.Join('\n', written.MethodSteps),
            .. written.Alternatives,
        ];
        bool Makes(string? answer, int value) =>
            string.IsNullOrEmpty(answer) || AnswerChecker.Check(written.Puzzle, answer, set.Rules).Value == (uint)value;
        bool Replays(string? answer) => Makes(answer, written.Nearest);
        bool missReplays = written.Interest?.NearMiss is not { } miss || Makes(miss.Method, miss.Value);

        // A replay cannot show that nothing is closer, so a second solver must find the same nearest value.
        bool IsNearest() =>
            written.Nearest == written.Target
            || TargetSearch.For(set.Tiles, set.Rules, set.Cancellation).Nearest(written.Target).Value == (uint)written.Nearest;

        if (!printed.Distinct().All(Replays) || written.Steps.Count != written.Operations || !IsNearest() || !missReplays)
            throw new InvalidOperationException($"A solution of {written.Puzzle} failed its replay, so the pack was not saved");
    }
}
