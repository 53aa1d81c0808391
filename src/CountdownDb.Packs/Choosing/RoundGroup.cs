using CountdownDb.Packs.Recipes;
using CountdownDb.Sampling;

namespace CountdownDb.Packs.Choosing;

/// <summary>Rounds with the same criteria, which share a list of candidates for each number of large tiles that is called for.</summary>
/// <param name="Episodes">The episodes in which the rounds have these criteria. That is all, unless they take themes in turn.</param>
/// <param name="Calls">With the broadcast mix, the number of large tiles in each of its puzzles.</param>
internal sealed record RoundGroup(
    List<RoundPlan> Rounds,
    int[] Episodes,
    List<(int? Large, CandidateList List)> Lists,
    int[]? Calls,
    long OrderSeed
)
{
    /// <summary>How many rounds that makes in the whole pack.</summary>
    public int Puzzles => Episodes.Length * Rounds.Count;

    public double CandidatesPerRound => (double)Lists.Min(list => list.List.Candidates.Count) / Rounds.Count;

    /// <param name="turn">The episode's place among the group's.</param>
    /// <param name="index">The round's place among the group's.</param>
    public CandidateList ListFor(int turn, int index, int? pick) =>
        Lists.Find(list => list.Large == (Calls?[(turn * Rounds.Count) + index] ?? pick)).List;

    /// <summary>The same for every pick, so that a round's puzzles stay alike.</summary>
    public IEnumerable<RoundPlan> ShuffledRounds(int episode) =>
        Rounds.OrderBy(round => Shuffle.Derive(Shuffle.Derive(OrderSeed, episode), round.Number));
}
