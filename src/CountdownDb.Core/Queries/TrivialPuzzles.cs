namespace CountdownDb.Queries;

/// <summary>Where tiles are awkward, only a puzzle of a step or two rates as easy. That is seldom what was wanted.</summary>
internal static class TrivialPuzzles
{
    public const int FewestSteps = 3;

    /// <param name="among">Such as "these 20 puzzles".</param>
    public static string Advice(int trivial, string among) =>
        $"With these criteria, {trivial:N0} of {among} {(trivial == 1 ? "takes" : "take")} only one or two steps. "
        + $"Ask for more steps (--ops {FewestSteps}..), and choose by tier (--tier easy), which suits any game.";
}
