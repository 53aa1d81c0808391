using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Answers;

/// <summary>
/// Words the warning that some puzzles take only a step or two. With awkward tiles only those rate as easy, which is seldom what was
/// wanted.
/// </summary>
internal static class TrivialPuzzles
{
    /// <param name="among">Such as "these 20 puzzles".</param>
    public static Message Advice(int trivial, string among)
    {
        Advice moreSteps = InBrackets(PuzzleFields.Operations.Criterion.Is(NumberRange.From(PuzzleRecord.MinWorthwhileSteps)));
        return $"With these criteria, {trivial:N0} of {among} {(trivial == 1 ? "takes" : "take")} only one or two steps. "
            + $"Ask for more steps{moreSteps}, and choose by tier{InBrackets(CriterionOptions.Tier.Is(NumberRange.Only(0)))}, which suits any game.";
    }

    private static Advice InBrackets(WrittenOption option) => Remedy.GiveOptions.Joined(" (", ")", $"{option}");
}
