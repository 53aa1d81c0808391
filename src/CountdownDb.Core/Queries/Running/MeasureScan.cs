using CountdownDb.EveryTarget;
using CountdownDb.Queries.Aggregating;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Planning;
using CountdownDb.Searching;

namespace CountdownDb.Queries.Running;

/// <summary>Works out summaries exactly, in one scan of all the matches.</summary>
internal sealed class MeasureScan(QueryPlan plan, SearchControl control)
{
    /// <summary>Returns the groups of each summary.</summary>
    public List<Group>[] Run(IReadOnlyList<Summary> summaries)
    {
        GroupAccumulator[] Start() => [.. summaries.Select(summary => new GroupAccumulator(summary, plan.Filter))];

        GroupAccumulator[][] byThread = ScanGuard.ScanPuzzles(plan, control, matcher =>
            matcher.Accumulate(plan.Query.NeedsAnalysis, Start, Add)
        );
        return [.. summaries.Select((summary, index) => Join(summary, byThread.Select(accumulators => accumulators[index])))];
    }

    private static List<Group> Join(Summary summary, IEnumerable<GroupAccumulator> accumulators)
    {
        GroupTotals totals = new(summary);
        foreach (GroupAccumulator accumulator in accumulators)
            totals.AddAll(accumulator.TakeTotals());

        return summary.ToGroups(totals.ByKey);
    }

    private GroupAccumulator[] Add(GroupAccumulator[] accumulators, SetResults results, ulong[] chosen)
    {
        MatchedSet set = new(results, chosen, plan.Game, control.Token);
        foreach (GroupAccumulator accumulator in accumulators)
            accumulator.Add(set);

        return accumulators;
    }
}
