using CountdownDb.Checking;
using CountdownDb.Notation;

namespace CountdownDb;

/// <summary>Judges answers as people write them. The text is parsed, and never run as code.</summary>
public static class AnswerChecker
{
    internal const int MaxAnswerLength = 2_000;
    internal const int MaxReplyLength = 200_000;

    /// <summary>
    /// Judges an expression, a list of steps or a running total, of up to 2,000 characters, which may be the marked answer of a
    /// longer reply. Of several legal readings, the one nearest the target stands.
    /// </summary>
    /// <exception cref="InputException">The rules do not fit the puzzle. A bad answer is never an exception.</exception>
    public static Verdict Check(Puzzle puzzle, string answer, SolveRules? rules = null)
    {
        ArgumentNullException.ThrowIfNull(puzzle);
        ArgumentNullException.ThrowIfNull(answer);
        rules ??= SolveRules.Standard;
        rules.Check(puzzle.Set);
        if (answer.Length > MaxReplyLength)
            return new Verdict($"The reply is longer than {MaxReplyLength:N0} characters.");

        string plain = Typing.Plain(answer);
        Judge judge = new(puzzle, rules);
        foreach ((string text, string scratchWork) in Reply.Answers(plain, rules.Fractions))
        {
            if (text.Length > MaxAnswerLength)
                judge.Dismiss($"The answer is longer than {MaxAnswerLength:N0} characters.");
            else if (FalseStep.In(scratchWork, rules.Fractions) is { } fault)
                judge.Dismiss(fault);
            else
                judge.Consider(Respellings.Of(text), asWritten: plain.Trim());
        }

        return judge.Verdict;
    }

    /// <summary>Returns the points of each contestant in one round. Only those who are closest score.</summary>
    internal static int[] Award(IReadOnlyList<Verdict> verdicts) =>
        [.. verdicts.Select(verdict => verdict.IsValid && verdict.Distance == verdicts.Min(other => other.Distance) ? verdict.Points : 0)];
}
