using CountdownDb.EveryTarget;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.Queries.Running;

/// <summary>A set, with a bit for each of its targets that matches.</summary>
internal sealed record Matches(SetResults Results, ulong[] Chosen)
{
    public bool HasAny => Bits.Any(Chosen);
}

/// <summary>Tests a plan's candidates against its condition, either a whole set or one puzzle at a time.</summary>
internal sealed class Matcher(QueryPlan plan, SearchControl control)
{
    private readonly SetSource _sets = new(plan, control);

    // Finding a tier's difficulties is a search of its own, so a matcher is made only when there is something to match.
    private readonly AllOf _condition = BuildCondition(plan, control);

    private QueryFilter Filter => plan.Filter;

    private Likeness? Likeness => _condition.Conditions.OfType<Likeness>().FirstOrDefault();

    /// <summary>The condition for whole sets. A likeness is too slow for the thread that reads them, so all but its difficulty comes later.</summary>
    private AllOf OnSets => field ??= new(_condition.Conditions.Select(one => one is Likeness like ? like.OnDifficulty : one));

    /// <summary>Returns each set that has a match, in order, beginning with a given set or with the first.</summary>
    /// <param name="withAnalysis">Whether to give each set its analysis, even if the criteria do not need that.</param>
    public IEnumerable<Matches> Scan(bool withAnalysis, TileSet? from = null)
    {
        if (plan.TargetCount == 0)
            return [];

        bool wantsAnalysis = WantsAnalysis(withAnalysis);
        return FindMatches(_sets.Scan(wantsAnalysis, from), wantsAnalysis);
    }

    /// <summary>Adds each set's matches to a total, in any order. Stored sets are divided among the threads, and each thread has its own total.</summary>
    /// <param name="add">It may keep neither the results nor the bitmap, since their memory is used again.</param>
    public TTotal[] Accumulate<TTotal>(bool withAnalysis, Func<TTotal> start, Func<TTotal, SetResults, ulong[], TTotal> add)
    {
        bool hasEveryColumn = plan.IsFilterStored && (plan.HasStoredAnalysis || !withAnalysis);
        if (plan.Source is not { } source || !hasEveryColumn || plan.TargetCount == 0)
            return [Scan(withAnalysis).Aggregate(start(), (total, matches) => add(total, matches.Results, matches.Chosen))];

        IEnumerable<SetResults>[] partitions = _sets.Partition(source);
        TTotal[] totals = new TTotal[partitions.Length];
        Task[] otherThreads = new Task[partitions.Length - 1];
        for (int index = 1; index < partitions.Length; index++)
        {
            int partition = index;
            otherThreads[index - 1] = Task.Run(() => AddUp(partition));
        }

        AddUp(0);
        foreach (Task other in otherThreads)
            other.GetAwaiter().GetResult();
        return totals;

        void AddUp(int partition)
        {
            totals[partition] = AccumulateStored(partitions[partition], start(), add);
        }
    }

    /// <summary>Returns those of some scattered sets that have a match, in the same order.</summary>
    public IEnumerable<Matches> Visit(IEnumerable<TileSet> sets, bool withAnalysis) =>
        FindMatches(_sets.Visit(sets), WantsAnalysis(withAnalysis));

    /// <summary>Reads something from the matches of each of some scattered sets. A set that has no match gives the default.</summary>
    public TResult?[] SampleSets<TResult>(IReadOnlyList<UInt128> ranks, bool withAnalysis, Func<Matches, TResult> read)
    {
        TileSet[] sets = [.. ranks.Select(rank => Filter.Space[rank])];
        Dictionary<TileSet, TResult> found = Visit(sets, withAnalysis).ToDictionary(matches => matches.Results.Set, read);
        return Array.ConvertAll(sets, found.GetValueOrDefault);
    }

    /// <summary>Reads something from each of some scattered candidates. One that does not match gives the default.</summary>
    public TResult?[] SamplePuzzles<TResult>(IReadOnlyList<UInt128> numbers, Func<PuzzleRecord, TResult> read) =>
        [.. control.Map(numbers.Select(StartProbe), (probe, cancellation) => probe(cancellation) is { } puzzle ? read(puzzle) : default)];

    /// <summary>
    /// Begins to test one candidate. The store is read now, on the caller's thread.
    /// The returned function does the rest on any thread, and gives the puzzle if it matches.
    /// </summary>
    public Func<CancellationToken, PuzzleRecord?> StartProbe(UInt128 number)
    {
        Puzzle candidate = plan.CandidateAt(number);
        if (!IsInSplit(candidate.Set) || !_sets.MayMatch(candidate.Set))
            return _ => null;

        // A source that lacks a set is a part whose criteria the set does not meet.
        SetResults? stored = plan.Source?.Find(candidate.Set);
        if (plan.Source is not null && stored is null)
            return _ => null;

        return cancellation =>
        {
            SetResults? results = stored;
            if (Filter.NeedsWholeRange)
            {
                results ??= _sets.Solve(candidate.Set, cancellation);
                if (!_sets.Admits(results))
                    return null;
            }

            PuzzleRecord puzzle = new(plan.FactsOf(candidate.Set, results, control.Token), candidate.Target);
            return _condition.Admits(puzzle) ? puzzle : null;
        };
    }

    /// <summary>Returns all that a plan asks of a puzzle. Finding a tier's difficulties takes a search.</summary>
    public static AllOf BuildCondition(QueryPlan plan, SearchControl control)
    {
        QueryFilter filter = plan.Filter;
        List<Condition> conditions = [];
        if (filter.Used is { } used)
            conditions.Add(new NotUsed(used));
        if (MayBeGruelling.Suits(filter.OnFields, plan.MaxSets * plan.TargetCount))
            conditions.Add(new MayBeGruelling(plan.Targets));
        conditions.Add(filter.OnFields);
        if (filter.Criteria.Like is { } model)
            conditions.Add(new Likeness(PuzzleRecord.Of(model, filter.Game.Rules, control.Token)));
        if (filter.Criteria.Tier is { } tiers)
            conditions.Add(new InRange(PuzzleFields.Difficulty, TierFinder.FindDifficulties(tiers, plan, control)));
        return new AllOf(conditions);
    }

    private bool WantsAnalysis(bool withAnalysis) => (withAnalysis || Filter.NeedsAnalysis) && plan.Game.HasAnalysis;

    private bool IsInSplit(TileSet set) => Filter.Split is null || Filter.Split.Contains(set);

    private TTotal AccumulateStored<TTotal>(IEnumerable<SetResults> stored, TTotal total, Func<TTotal, SetResults, ulong[], TTotal> add)
    {
        ulong[] allTargets = Bits.AllSet(plan.Game.TargetCount);
        ulong[] chosen = new ulong[allTargets.Length];
        foreach (SetResults results in stored)
        {
            control.Token.ThrowIfCancellationRequested();
            if (!_sets.Admits(results) || !IsInSplit(results.Set))
                continue;

            allTargets.CopyTo(chosen);
            _condition.FilterColumn(results, chosen);
            if (Bits.Any(chosen))
                total = add(total, results, chosen);
        }

        return total;
    }

    private IEnumerable<Matches> FindMatches(IEnumerable<SetResults> sets, bool wantsAnalysis)
    {
        IEnumerable<Matches> matches = FilterColumns(sets.Where(results => IsInSplit(results.Set)));

        // Only the sets that the cheaper columns have left are analysed.
        if (wantsAnalysis && !plan.HasStoredAnalysis)
            matches = FilterColumns(_sets.Analyse(matches.Select(match => match.Results)));

        if (Likeness is { } likeness)
            matches = control.Map(matches, (match, cancellation) => KeepAlike(likeness, match, cancellation)).Where(match => match.HasAny);

        if (plan.SearchesEachPuzzle)
            matches = control.Map(matches, TestEachPuzzle).Where(match => match.HasAny);

        return matches;
    }

    private IEnumerable<Matches> FilterColumns(IEnumerable<SetResults> sets) =>
        sets.Select(results => new Matches(results, OnSets.Choose(results))).Where(match => match.HasAny);

    private Matches KeepAlike(Likeness likeness, Matches matches, CancellationToken cancellation)
    {
        likeness.Choose(plan.FactsOf(matches.Results.Set, matches.Results, cancellation), matches.Chosen);
        return matches;
    }

    /// <summary>Tests the puzzles one by one, for a criterion that the set's results have no column for.</summary>
    private Matches TestEachPuzzle(Matches matches, CancellationToken cancellation)
    {
        SetFacts set = plan.FactsOf(matches.Results.Set, matches.Results, cancellation);
        ulong[] chosen = new ulong[matches.Chosen.Length];
        for (int index = Bits.Next(matches.Chosen, 0); index >= 0; index = Bits.Next(matches.Chosen, index + 1))
        {
            if (OnSets.Admits(new PuzzleRecord(set, matches.Results.FirstTarget + index)))
                Bits.Set(chosen, index);
        }

        return new Matches(matches.Results, chosen);
    }
}
