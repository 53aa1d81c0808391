using CountdownDb.Packs.Recipes;
using CountdownDb.Sampling;

namespace CountdownDb.Packs.Choosing;

/// <summary>Rounds with the same criteria, which share a list of candidates for each number of large tiles that is called for.</summary>
/// <param name="Episodes">The episodes in which the rounds have these criteria. That is every episode, unless the rounds take themes in turn.</param>
/// <param name="Calls">With the broadcast mix, the number of large tiles in each of the group's puzzles. Otherwise null.</param>
internal sealed record RoundGroup(
    List<RoundPlan> Rounds,
    int[] Episodes,
    List<(int? Large, CandidateList List)> Lists,
    int[]? Calls,
    long OrderSeed
)
{
    /// <summary>How many rounds the group fills in the whole pack.</summary>
    public int Puzzles => Episodes.Length * Rounds.Count;

    public double CandidatesPerRound => (double)Lists.Min(list => list.List.Candidates.Count) / Rounds.Count;

    /// <param name="turn">The index of the episode in <see cref="Episodes"/>.</param>
    /// <param name="index">The index of the round in <see cref="Rounds"/>.</param>
    public CandidateList ListFor(int turn, int index, int? pick) =>
        Lists.Find(list => list.Large == (Calls?[(turn * Rounds.Count) + index] ?? pick)).List;

    /// <summary>Returns the rounds in a seeded order. Every pick gets the same order, so that a round's puzzles stay alike in difficulty.</summary>
    public IEnumerable<RoundPlan> ShuffledRounds(int episode) =>
        Rounds.OrderBy(round => Shuffle.Derive(Shuffle.Derive(OrderSeed, episode), round.Number));
}
