using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Sets;

namespace CountdownDb.Queries.Running;

/// <summary>Gives the results of the sets that meet a plan's set criteria: from its source if it has one, and otherwise solved live.</summary>
internal sealed class SetSource(QueryPlan plan, SearchControl control)
{
    private const int SetsPerReport = 32;

    private readonly bool _whereTestsTiles = plan.Filter.RestOfWhere.Fields.Any(one => one is { IsOfSet: true, Cost: FieldCost.Free });

    private Game Game => plan.Game;

    private QueryFilter Filter => plan.Filter;

    private Fetch AllThatIsStored => plan.HasStoredAnalysis ? Fetch.Analysis : Fetch.Results;

    /// <summary>Returns false if what the condition says about tiles rules a set out, so that it need not be solved.</summary>
    public bool MayMatch(TileSet tiles) =>
        !_whereTestsTiles || !Filter.RestOfWhere.RulesOutSet(PuzzleRecord.Of(new Puzzle(tiles, Game.FirstTarget), Game.Rules));

    /// <summary>Whether a set reaches as many targets as the criteria ask.</summary>
    public bool Admits(SetResults results) => Filter.Solvable.Contains(results.Solvable);

    /// <summary>Returns the sets in order, beginning with a given one or with the first.</summary>
    public IEnumerable<SetResults> Scan(bool withStoredAnalysis, TileSet? from = null)
    {
        Fetch fetch = withStoredAnalysis ? AllThatIsStored : Fetch.Results;
        IEnumerable<SetResults> sets = plan.Source?.Scan(Filter.Tiles, from, fetch) ?? SolveLive(from);
        return ReportingProgress(sets).Where(Admits);
    }

    /// <summary>
    /// Divides the stored sets among the threads. Each set is valid only until the next one is read,
    /// and the caller must ask <see cref="Admits"/> about it.
    /// </summary>
    public IEnumerable<SetResults>[] Partition(IStoredGame source)
    {
        if (source.IsInMemory)
            return source.Partition(Filter.Tiles, AllThatIsStored, control.BurstThreads);

        IEnumerable<SetResults>[] partitions = source.Partition(Filter.Tiles, AllThatIsStored | Fetch.Borrowed, control.Threads);
        partitions[0] = ReportingProgress(partitions[0], partitions.Length);
        return partitions;
    }

    /// <summary>Returns each set in order, with how many targets it reaches. Live, that needs only a bit for each target.</summary>
    public IEnumerable<SetRecord> ScanSolvableCounts()
    {
        if (plan.Source is not null)
            return Scan(withStoredAnalysis: false).Select(results => Describe(results.Set, results.Solvable));
        if (plan.PerfectSets is { } perfect)
            return perfect.InOrder.Select(tiles => Describe(tiles, Game.TargetCount));

        return ReportingProgress(control.Map(BatchesOfSpace(from: null), CountSolvable).SelectMany(batch => batch));
    }

    /// <summary>Solves some sets live, only far enough to count the targets that each reaches.</summary>
    public SetRecord[] CountSolvable(SetList sets, CancellationToken cancellation)
    {
        Reach reach = new(Game.FirstTarget, Game.LastTarget, Game.Rules, cancellation);
        ulong[] targets = Bits.Run(reach.Window.Words, Game.FirstTarget, Game.LastTarget);
        SetRecord[] records = new SetRecord[sets.Count];
        reach.Visit(sets, (index, reached) => records[index] = Describe(sets.SetAt(index), Bits.CountShared(reached, targets)));
        return records;
    }

    public SetRecord Describe(TileSet tiles, int solvable) => new(tiles, solvable, IsPerfect: solvable == Game.TargetCount);

    /// <summary>Returns the results of those of some scattered sets that meet the set criteria, in the same order.</summary>
    public IEnumerable<SetResults> Visit(IEnumerable<TileSet> sets)
    {
        IEnumerable<SetResults> results = plan.Source is { } source
            ? sets.Select(source.Find).OfType<SetResults>()
            : SolveBatches(BatchesOf(sets));
        return results.Where(Admits);
    }

    /// <summary>Solves one set live.</summary>
    public SetResults Solve(TileSet tiles, CancellationToken cancellation) => Solve(SetList.Of(tiles), cancellation)[0];

    /// <summary>Analyses sets live, on all the threads.</summary>
    public IEnumerable<SetResults> Analyse(IEnumerable<SetResults> sets)
    {
        int setsPerTask = Game.Size <= 6 ? 8 : 1;
        return control.Map(sets.Chunk(setsPerTask), AnalyseBatch).SelectMany(batch => batch);
    }

    private SetResults[] AnalyseBatch(SetResults[] batch, CancellationToken cancellation)
    {
        Analyser analyser = new(RatingModels.Numbered(Game.Model));
        return Array.ConvertAll(batch, set => set with { Analysis = analyser.Analyse(set, Game.Rules, cancellation) });
    }

    /// <param name="partitionCount">How many such sequences are being read side by side.</param>
    private IEnumerable<TSet> ReportingProgress<TSet>(IEnumerable<TSet> sets, int partitionCount = 1)
    {
        bool areSetsSlow = Game.Size > 6 || Game.Squares > 0;
        double maxSets = plan.MaxSets;
        long done = 0;
        foreach (TSet set in sets)
        {
            control.Token.ThrowIfCancellationRequested();
            done++;
            if (areSetsSlow || done % SetsPerReport == 0)
                control.Progress.ReportScanned(done * partitionCount, maxSets);
            yield return set;
        }
    }

    private IEnumerable<SetResults> SolveLive(TileSet? from)
    {
        if (plan.PerfectSets is { } perfect)
            return SolveBatches(BatchesOf(perfect.InOrder.Where(set => set.CompareTo(from) >= 0)));

        return SolveBatches(BatchesOfSpace(from));
    }

    private IEnumerable<SetResults> SolveBatches(IEnumerable<SetList> batches) =>
        control.Map(batches, (sets, cancellation) => Solve(ThoseThatMayMatch(sets), cancellation)).SelectMany(batch => batch);

    private SetResults[] Solve(SetList sets, CancellationToken cancellation) =>
        sets.Count == 0 ? [] : EveryTargetSolver.Solve(sets, plan.TargetsToSolve, Game.Rules, everyOperation: false, cancellation);

    private SetList ThoseThatMayMatch(SetList sets) =>
        _whereTestsTiles ? sets.Pick([.. Enumerable.Range(0, sets.Count).Where(index => MayMatch(sets.SetAt(index)))]) : sets;

    /// <summary>The batches start small, so that the first rows come at once. They grow, since the sets of a batch share work.</summary>
    private IEnumerable<SetList> BatchesOfSpace(TileSet? from)
    {
        SetSpace space = Filter.Space;
        UInt128 next = from is null ? 0 : space.RequireRank(from);
        int size = 1;
        while (next < space.Count)
        {
            yield return space.Slice(next, size);
            next += (uint)size;
            size = Math.Min(size * 2, Workload.BatchSets(Game));
        }
    }

    private IEnumerable<SetList> BatchesOf(IEnumerable<TileSet> scatteredSets) =>
        scatteredSets.Chunk(Math.Max(1, Workload.BatchSets(Game) / 16)).Select(chunk => SetList.Of(chunk));
}
