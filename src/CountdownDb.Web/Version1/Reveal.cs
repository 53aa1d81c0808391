using CountdownDb.Files.Printing;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Answers;

namespace CountdownDb.Web.Version1;

/// <summary>The end of a round, in words. It is all worked out in the constructor, inside the request's time limit.</summary>
/// <param name="saved">The puzzle as its pack has it, so that the screen agrees with the host's printed copy.</param>
internal sealed class Reveal(CheckRecord[] checks, PackPuzzle? saved)
{
    public Contestant[] Contestants { get; } =
        Array.ConvertAll(checks, check => new Contestant(check.Answer, check.Awarded, check.Describe()));

    public string? Miss { get; } = PackWarnings.ImpossibleWarning(checks[0].Puzzle.Target, checks[0].Puzzle.Nearest);

    public string[] Steps { get; } = [.. saved?.MainSteps() ?? checks[0].Puzzle.MainSteps()];

    internal sealed record Contestant(string Answer, int Awarded, string Verdict);
}
