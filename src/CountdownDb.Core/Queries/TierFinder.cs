using System.Collections.Concurrent;
using CountdownDb.Analysis;
using CountdownDb.Rules;

namespace CountdownDb.Queries;

/// <summary>Finds the difficulties that a tier stands for. They depend on the game and the criteria alone, never on what is stored.</summary>
internal static class TierFinder
{
    // Up to this many sets, every puzzle is counted. That covers the standard game, and a seventh tile or other rules cost far more.
    private const uint CountedSets = 15_000;
    private const uint CountedSlowSets = 300;

    private const int Sample = 900;
    private const long SampleSeed = 1;
    private const int MostRemembered = 1_000;

    // A pack asks for each tier of the same puzzles in turn, and so does each page of a search.
    private static readonly ConcurrentDictionary<(string Game, int Model, string Criteria), NumberRange[]> Remembered = [];

    /// <summary>The same criteria, with any tier turned into a range of difficulty.</summary>
    public static Criteria Resolve(Game game, Criteria criteria, IStoredGame? stored, SearchControl control)
    {
        if (criteria.Tier is not { } tier)
            return criteria;

        Criteria others = criteria.With("tier", null);

        // What is used changes from one search to the next.
        if (criteria.LeftOut is not null)
            return criteria.WithTierAs(Tiers.Cut(Count(game, others, stored, control))[tier]);

        if (Remembered.Count >= MostRemembered)
            Remembered.Clear();
        NumberRange[] tiers = Remembered.GetOrAdd((game.Key, game.Model, others.ToString()), _ =>
            Tiers.Cut(Count(game, others, stored, control))
        );
        return criteria.WithTierAs(tiers[tier]);
    }

    private static long[] Count(Game game, Criteria criteria, IStoredGame? stored, SearchControl control)
    {
        PuzzleFinder finder = new(game, criteria, stored, control);
        bool countsAll = finder.Sets <= (game.Size <= (game.IsPlain ? 6 : 4) ? CountedSets : CountedSlowSets);
        long[] counts = new long[DifficultyModel.Hardest + 1];
        foreach (int difficulty in countsAll ? finder.Difficulties() : Sampled(finder, control))
            counts[difficulty]++;
        return counts;
    }

    private static IEnumerable<int> Sampled(PuzzleFinder finder, SearchControl control)
    {
        IEnumerable<PuzzleRecord> drawn = finder.Shuffled(SampleSeed, Sample).Take(Sample).Select(puzzle => puzzle.ForAnotherThread());
        foreach (int difficulty in control.Map(drawn, (puzzle, _) => puzzle.Difficulty!.Value))
        {
            control.Found();
            yield return difficulty;
        }
    }
}
