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

        Verdict verdict = Judge(puzzle, answer, rules);
        return verdict.IsValid
            ? verdict
            : Respellings.Of(answer).Select(text => Judge(puzzle, text, rules)).FirstOrDefault(other => other.IsValid, verdict);
    }

    /// <summary>The points of each contestant in one round: only the closest score.</summary>
    internal static int[] Award(IReadOnlyList<Verdict> verdicts) =>
        [.. verdicts.Select(verdict => verdict.IsValid && verdict.Distance == verdicts.Min(other => other.Distance) ? verdict.Points : 0)];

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
