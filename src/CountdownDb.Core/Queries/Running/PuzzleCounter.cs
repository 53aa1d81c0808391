using CountdownDb.EveryTarget;
using CountdownDb.Queries.Aggregating;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Sampling;
using CountdownDb.Searching;

namespace CountdownDb.Queries.Running;

/// <summary>Counts the puzzles that match, exactly or from a sample, in all or by groups.</summary>
internal sealed class PuzzleCounter(QueryPlan plan, SearchControl control)
{
    /// <summary>Returns each group that has a match, in ascending order. With no grouping, that is one group even if nothing matches.</summary>
    public List<GroupCount> Run(CountQuery query)
    {
        bool isWorthSampling = plan.Cost.IsWorthSampling(control.Threads);
        if (query.GroupFields.Count > 0)
            return query.SampleSeed is { } groupSeed && isWorthSampling
                ? EstimateGroups(Summary.OfCounts(query.Grouping), groupSeed)
                : CountGroups(Summary.OfCounts(query.Grouping));

        if (query.SampleSeed is { } seed && isWorthSampling && !plan.CountsByArithmetic)
            return [new GroupCount(default, EstimateAll(seed))];

        return [new GroupCount(default, new Estimate(Count(), Error: 0))];
    }

    /// <summary>Returns the exact number of matches.</summary>
    public UInt128 Count()
    {
        if (plan.CountsByArithmetic)
        {
            long used = plan.Filter.Used?.Count(set => plan.Filter.Space.RankOf(set) is not null, plan.Targets) ?? 0;
            return plan.CandidateCount - (ulong)used;
        }

        // The plan may be for sorted rows, whose cost is not that of counting them.
        return plan.IsFilterStored ? CountAll(new Matcher(plan, control)) : ScanGuard.ScanPuzzles(plan, control, CountAll);
    }

    private static UInt128 CountAll(Matcher matcher) =>
        (ulong)matcher.Accumulate(withAnalysis: false, () => 0L, (count, _, chosen) => count + Bits.Count(chosen)).Sum();

    private List<GroupCount> CountGroups(Summary counts) =>
        new MeasureScan(plan, control)
            .Run([counts])[0]
            .ConvertAll(group => new GroupCount(group.Key, new Estimate((UInt128)group.Count, 0)));

    private Estimate EstimateAll(long seed) => TakeSample(seed, _ => 1, matches => Bits.Count(matches.Chosen), count => count).Total;

    private List<GroupCount> EstimateGroups(Summary summary, long seed)
    {
        Dictionary<GroupKey, long> CountUnit(MatchedSet unit)
        {
            GroupAccumulator accumulator = new(summary, plan.Filter, isForOneSet: true);
            accumulator.Add(unit);
            return accumulator.TakeTotals().ToDictionary(group => group.Key, group => (long)group.Value[0]);
        }

        Sample<Dictionary<GroupKey, long>> sample = TakeSample(
            seed,
            puzzle => CountUnit(MatchedSet.Of(puzzle)),
            matches => CountUnit(new MatchedSet(matches.Results, matches.Chosen, plan.Game, control.Token)),
            counts => (int)(counts?.Values.Sum() ?? 0)
        );

        List<GroupCount> groups = [];
        foreach (GroupKey key in sample.Units.OfType<Dictionary<GroupKey, long>>().SelectMany(counts => counts.Keys).Distinct().Order())
        {
            control.Token.ThrowIfCancellationRequested();
            int[] matchesInUnits = Array.ConvertAll(sample.Units, counts => (int)(counts?.GetValueOrDefault(key) ?? 0));
            groups.Add(new GroupCount(key, sample.Survey.From(matchesInUnits)));
        }

        return groups;
    }

    /// <summary>Samples whole sets, or single puzzles where each takes a search.</summary>
    /// <param name="countMatches">Says how many matches a unit had, from what was read of it.</param>
    private Sample<TUnit> TakeSample<TUnit>(
        long seed,
        Func<PuzzleRecord, TUnit> readPuzzle,
        Func<Matches, TUnit> readSet,
        Func<TUnit?, int> countMatches
    )
    {
        Matcher matcher = new(plan, control);
        TUnit?[] lastUnits = [];
        Survey survey = plan.MeasuresEachPuzzle
            ? new Survey(plan.CandidateCount, 1, numbers => Remember(matcher.SamplePuzzles(numbers, readPuzzle)))
            : new Survey(plan.Filter.Space.Count, plan.TargetCount, ranks =>
                Remember(matcher.SampleSets(ranks, plan.Query.NeedsAnalysis, readSet))
            );
        Estimate total = survey.Take(seed, plan.Cost.AffordableSampleSize);
        return new Sample<TUnit>(survey, total, lastUnits);

        int[] Remember(TUnit?[] units)
        {
            lastUnits = units;
            return [.. units.Select(countMatches)];
        }
    }

    /// <param name="Units">What was read from each set or puzzle of the survey's last round.</param>
    private sealed record Sample<TUnit>(Survey Survey, Estimate Total, TUnit?[] Units);
}
