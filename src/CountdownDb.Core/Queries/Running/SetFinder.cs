using CountdownDb.EveryTarget;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Searching;
using CountdownDb.Sets;

namespace CountdownDb.Queries.Running;

/// <summary>Counts, lists, sorts and draws the sets that match.</summary>
internal sealed class SetFinder(QueryPlan plan, SearchControl control)
{
    private readonly SetSource _sets = new(plan, control);

    private QueryFilter Filter => plan.Filter;

    public UInt128 Count()
    {
        if (plan.CountsByArithmetic)
            return Filter.Space.Count;

        bool asksOnlyForPerfect = Filter.RestOfWhere.IsEmpty && Filter.Solvable.Contains(plan.Game.TargetCount);
        if (plan.PerfectSets is { IsCountExact: true } perfect && asksOnlyForPerfect)
            return (UInt128)perfect.MaxCount;

        return ScanGuard.ScanSets(plan, control, () => (UInt128)Scan().LongCount());
    }

    /// <summary>Returns the rows in the chosen order. One more than the limit can be read, to learn whether any were left out.</summary>
    public IEnumerable<SetRecord> Rows(RowChoice<SetRecord> rows)
    {
        if (rows.Sort is { } order)
            return ScanGuard.ScanSets(plan, control, () => Sort(order, rows.RowsToFind)).Skip(rows.Offset);
        if (rows.Seed is { } seed)
            return Shuffled(seed, rows.RowsToFind).Skip(rows.Offset);
        return InOrder().Skip(rows.Offset);
    }

    public IEnumerable<SetRecord> InOrder()
    {
        foreach (SetRecord set in Scan())
        {
            yield return set;
            control.Deadline.Renew();
        }
    }

    private IEnumerable<SetRecord> Scan() => _sets.ScanSolvableCounts().Where(Matches);

    private IEnumerable<SetRecord> Sort(SortOrder<SetRecord> order, long count)
    {
        RowSorter<SetRecord, SetRecord> sorter = new(order, plan.Game, count);
        foreach (SetRecord set in Scan())
            sorter.Offer(set, set);
        return sorter.InOrder();
    }

    private IEnumerable<SetRecord> Shuffled(long seed, long expected)
    {
        Draw<SetRecord> draw = new(Filter.Space.Count, seed, control)
        {
            StartProbe = StartProbe,
            Scan = NumberMatches,
            ScanSeconds = plan.Cost.DrawScanSeconds(control.Threads),
            ProbesPerTask = plan.Cost.ProbesPerTask,
        };
        return draw.Items(expected);
    }

    private IEnumerable<(UInt128, Func<SetRecord>)> NumberMatches()
    {
        foreach (SetRecord set in Scan())
            yield return (Filter.Space.RequireRank(set.Tiles), () => set);
    }

    /// <inheritdoc cref="Matcher.StartProbe"/>
    private Func<CancellationToken, SetRecord?> StartProbe(UInt128 rank)
    {
        TileSet tiles = Filter.Space[rank];
        if (plan.Source is null)
            return cancellation => IfMatches(_sets.CountSolvable(SetList.Of(tiles), cancellation)[0]);

        SetResults? stored = plan.Source.Find(tiles);
        return _ => stored is null ? null : IfMatches(_sets.Describe(tiles, stored.Solvable));
    }

    private SetRecord? IfMatches(SetRecord set) => Matches(set) ? set : null;

    private bool Matches(SetRecord set)
    {
        if (!Filter.Solvable.Contains(set.Solvable))
            return false;
        if (Filter.RestOfWhere.IsEmpty)
            return true;

        // A condition on sets reads only what all of a set's puzzles share, so any one of them can stand for the set.
        SetFacts facts = new(set.Tiles, plan.Game.Rules, results: null, default) { Game = plan.Game, Solvable = set.Solvable };
        return Filter.RestOfWhere.Holds(new PuzzleRecord(facts, plan.Game.FirstTarget));
    }
}
