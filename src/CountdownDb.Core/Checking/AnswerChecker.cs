using CountdownDb.Checking;

namespace CountdownDb;

/// <summary>Judges answers as people write them. The text is parsed, and never run as code.</summary>
public static class AnswerChecker
{
    internal const int LongestAnswer = 2_000;

    /// <summary>Judges an expression, a list of steps or a running total, of up to 2,000 characters.</summary>
    /// <exception cref="InputException">The rules do not fit the puzzle. A bad answer is never an exception.</exception>
    public static Verdict Check(Puzzle puzzle, string answer, SolveRules? rules = null)
    {
        ArgumentNullException.ThrowIfNull(puzzle);
        ArgumentNullException.ThrowIfNull(answer);
        rules ??= SolveRules.Standard;
        rules.Check(puzzle.Set);
        if (answer.Length > LongestAnswer)
            return new Verdict($"The answer is longer than {LongestAnswer:N0} characters.");

        // In "500,100+3" the comma may mark thousands or part two steps, and in "556: 50 × 10 ..." the colon is no division.
        Verdict verdict = Judge(puzzle, answer, rules);
        string respaced = verdict.IsValid ? answer : Respaced(answer);
        return respaced != answer && Judge(puzzle, respaced, rules) is { IsValid: true } other ? other : verdict;
    }

    /// <summary>The points of each contestant in one round: only the closest score.</summary>
    internal static int[] Award(IReadOnlyList<Verdict> verdicts) =>
        [.. verdicts.Select(verdict => verdict.IsValid && verdict.Distance == verdicts.Min(other => other.Distance) ? verdict.Points : 0)];

    private static string Respaced(string answer)
    {
        int colon = answer.IndexOf(':', StringComparison.Ordinal);
        bool declaresTotal = colon > 0 && answer[..colon].Trim().All(char.IsAsciiDigit);
        return (declaresTotal ? $"{answer[..colon]};{answer[(colon + 1)..]}" : answer).Replace(",", ", ", StringComparison.Ordinal);
    }

    private static Verdict Judge(Puzzle puzzle, string answer, SolveRules rules)
    {
        try
        {
            Piece made = new Replay(puzzle.Set, rules, new AnswerParser(AnswerTokens.Read(answer)).Statements()).Run();
            return new Verdict(made.Value, puzzle.Target, made.Steps);
        }
        catch (FaultException fault)
        {
            return new Verdict(fault.Message);
        }
    }
}
