using System.Collections.Concurrent;
using System.Diagnostics;
using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.Queries.Running;

/// <summary>Finds the difficulties that a tier stands for. They depend on the game and the criteria alone, never on what is stored.</summary>
internal static class TierFinder
{
    // Up to this many sets, every puzzle is counted. That covers the standard game. A seventh tile or other rules cost far more.
    private const uint MaxCountedSets = 15_000;
    private const uint MaxCountedSlowSets = 300;
    private const int SampleSize = 900;
    private const long SampleSeed = 1;
    private const int MaxCached = 1_000;

    // A pack asks for each tier of the same puzzles in turn, and so does each page of a search.
    private static readonly ConcurrentDictionary<string, NumberRange[]> Cache = [];

    /// <param name="tiers">Indexes into <see cref="Tiers.Names"/>.</param>
    public static NumberList FindDifficulties(NumberList tiers, QueryPlan plan, SearchControl control) =>
        new(FindAllTiers(plan, control).Where((_, tier) => tiers.Contains(tier)));

    private static NumberRange[] FindAllTiers(QueryPlan plan, SearchControl control)
    {
        // A split is left out, so that both of its sides have the same tiers.
        QueryFilter others = plan.Filter.WithoutSplit().With(plan.Filter.Criteria with { Tier = null });

        // The used puzzles change from one search to the next, so such tiers are not cached.
        if (others.Used is not null)
            return Cut();

        if (Cache.Count >= MaxCached)
            Cache.Clear();
        return Cache.GetOrAdd($"{others.Scope.Key} | {others.Game.Model} | {others.Criteria.Written.Key}", _ => Cut());

        NumberRange[] Cut() =>
            Tiers.Cut(CountByDifficulty(plan.Replan(new RowQuery<PuzzleRecord>(others, new(), [PuzzleFields.Difficulty])), control));
    }

    private static long[] CountByDifficulty(QueryPlan plan, SearchControl control)
    {
        bool areSetsQuick = plan.Game.Size <= (plan.Game.IsPlain ? 6 : 4);
        bool countsAll = !plan.Filter.NeedsSearches && plan.Filter.Space.Count <= (areSetsQuick ? MaxCountedSets : MaxCountedSlowSets);
        long[] counts = new long[DifficultyModel.Hardest + 1];
        foreach (int difficulty in countsAll ? AllDifficulties(plan, control) : SampledDifficulties(plan, control))
            counts[difficulty]++;
        return counts;
    }

    private static IEnumerable<int> AllDifficulties(QueryPlan plan, SearchControl control)
    {
        foreach (Matches matches in new Matcher(plan, control).Scan(withAnalysis: true))
        {
            Column difficulties = AnalysisColumn.Difficulties.In(matches.Results)
                ?? throw new UnreachableException("A tier needs a rated game.");
            for (int index = Bits.Next(matches.Chosen, 0); index >= 0; index = Bits.Next(matches.Chosen, index + 1))
                yield return (int)difficulties[index];
            control.Deadline.Renew();
        }
    }

    private static IEnumerable<int> SampledDifficulties(QueryPlan plan, SearchControl control)
    {
        IEnumerable<PuzzleRecord> drawn = new PuzzleFinder(plan, control).Shuffled(SampleSeed, SampleSize).Take(SampleSize);
        foreach (int difficulty in control.Map(drawn.Select(puzzle => puzzle.ForAnotherThread()), (puzzle, _) => puzzle.Hardness))
        {
            control.Deadline.Renew();
            yield return difficulty;
        }
    }
}
