using CountdownDb.EveryTarget;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Planning;

/// <summary>What a plan costs. The service's queue, the forecasts, the refusals and the choice between ways to draw all ask this.</summary>
internal sealed class QueryCost(QueryPlan plan)
{
    // An estimate may spend this long on its sample, counting the time of all its threads together.
    private const double SampleSeconds = 2;

    // Searching a set's puzzles for a common shape takes this share of the time that rating the set does.
    private const double LikenessShare = 0.45;

    // Sets that are solved one by one share no work, which makes each about this many times slower than in a sweep.
    private const double ScatteredSetFactor = 20;

    private const double SecondsPerStoredSet = 1e-6;
    private const double SecondsToReadSet = 2e-5;
    private const double SecondsPerStoredTarget = 5e-10;

    // The limits of what is done in a moment.
    private const int MaxInstantRows = 2_000;
    private const int MaxInstantSearches = 50;
    private const int MaxInstantGroups = 100_000;

    /// <summary>Whether the whole answer takes only a few milliseconds, so that a service need not queue it.</summary>
    public bool IsInstant =>
        plan is { IsStored: true, Source.IsInMemory: true } && HasPlainFilter && HasPlainOrder && HasFewGroups && HasCheapRows;

    /// <summary>Whether the exact count takes no solving.</summary>
    public bool CountsWithoutSolving => plan.IsFilterStored || plan.CountsByArithmetic;

    /// <summary>How many sets an estimate has time for, or how many puzzles if each takes a search.</summary>
    public double AffordableSampleSize => SampleSeconds / SecondsPerSampledUnit;

    /// <summary>How long one thread takes for one set of a sample, or for one puzzle if each takes a search.</summary>
    public double SecondsPerSampledUnit
    {
        get
        {
            if (plan.FindsMethods)
                return Workload.OneMethodSeconds(Game);

            return plan.MeasuresEachPuzzle ? Workload.SearchSeconds(Game) : SecondsPerSampledSet;
        }
    }

    public double SecondsPerSampledSet => Workload.LoneSweepSeconds(Game) + SecondsPerSetAfterSweep;

    /// <summary>How many candidates of a draw to hand to a thread at once, or 0 if they are too cheap to be worth another thread.</summary>
    public int ProbesPerTask
    {
        get
        {
            if (plan.IsFilterStored)
                return 0;
            if (Game.Size > 6 || Game.Squares > 0)
                return 1;
            if (Filter.IsOfSets)
                return 8;
            if (Filter.Criteria.Like is not null)
                return 64;
            return Filter.NeedsRatings ? 2 : 16;
        }
    }

    private Game Game => plan.Game;

    private QueryFilter Filter => plan.Filter;

    private bool SeeksLikenessInStore => Filter.Criteria.Like is not null && plan.HasStoredAnalysis;

    /// <summary>A condition or a list can be as long as its author likes, and a tier takes a pass over the matches of its own.</summary>
    private bool HasPlainFilter =>
        Filter.RestOfWhere.Fields.All(one => one == PuzzleFields.CopiesOfTarget)
        && Filter.RestOfWhere.Conditions is [] or [InRange]
        && Filter.Criteria.Tier is null
        && !Array.Exists(Filter.Criteria.OnFields, one => one.Values.HasGaps);

    /// <summary>A sort by one column drops nearly every row a column at a time. The count of themes takes all their columns.</summary>
    private bool HasPlainOrder => plan.Query.SortFields.Count <= 1 && !plan.Query.SortFields.Contains(PuzzleFields.Themes);

    private bool HasFewGroups =>
        plan.Query.MeasuredFields.Count == 0
        && plan.Query.GroupFields.Count <= 1
        && plan.Query.GroupFields.All(one => one is NumberField number && number.UpperBound(Game) < MaxInstantGroups);

    private bool HasCheapRows
    {
        get
        {
            Query query = plan.Query;
            bool searchesEachRow = query.ShownFields.Any(PuzzleFields.IsSearched) || (query.ReadsAnalysis && !plan.HasStoredAnalysis);
            if (searchesEachRow && (query.RowsGiven > MaxInstantSearches || Game is not { Size: <= 6, IsPlain: true }))
                return false;

            return query.RowsGiven <= MaxInstantRows - query.RowsSkipped;
        }
    }

    /// <summary>The work that is left for each set once its results are known.</summary>
    private double SecondsPerSetAfterSweep
    {
        get
        {
            if (plan.IsStored)
                return 0;
            if (plan.FindsMethods)
                return Workload.ManyMethodsSeconds(Game, plan.TargetCount);
            if (plan.MeasuresEachPuzzle)
                return Workload.SearchSeconds(Game) * plan.TargetCount;

            return plan.Query.NeedsAnalysis ? Workload.AnalysisSeconds(Game) : 0;
        }
    }

    /// <summary>Whether any field of one puzzle that a user brings takes only a millisecond or so.</summary>
    public static bool IsInstantToSolve(int tileCount, SolveRules rules) => !rules.HasSquares && tileCount <= (rules.IsVariant ? 4 : 6);

    /// <summary>Forecasts how long it takes to go through all the sets.</summary>
    public double ScanSeconds(int threads)
    {
        double perSet = SecondsPerSetAfterSweep;
        if (perSet > 0 && !plan.MeasuresEachPuzzle)
            perSet = Workload.RatingSeconds(Game) * (SeeksLikenessInStore ? LikenessShare : 1);

        return SecondsForResults(threads) + (perSet * plan.MaxSets / threads);
    }

    /// <summary>Forecasts the scan that a draw falls back on when matches are rare.</summary>
    public double DrawScanSeconds(int threads)
    {
        if (Filter.IsOfSets && plan.PerfectSets is { } listed)
            return listed.MaxCount * SecondsPerStoredSet;

        return ScanSeconds(threads) + (plan.Source is { IsInMemory: false } ? plan.MaxSets * SecondsToReadSet : 0);
    }

    /// <summary>Whether an estimate would be quicker than the exact count.</summary>
    public bool IsWorthSampling(int threads)
    {
        double seconds = SeeksLikenessInStore
            ? ScanSeconds(1)
            : (SecondsForResults(threads) * threads) + (SecondsPerSetAfterSweep * plan.MaxSets);
        return !plan.IsStored && plan.TargetCount > 0 && seconds > SampleSeconds;
    }

    private double SecondsForResults(int threads)
    {
        if (plan.Source is not null)
            return plan.MaxSets * (SecondsPerStoredSet + (Game.TargetCount * SecondsPerStoredTarget));
        if (plan.PerfectSets is { } listed)
            return listed.MaxCount * ScatteredSetFactor * Workload.SweepSeconds(Game) / threads;
        return (double)Filter.Space.Count * Workload.SweepSeconds(Game) / threads;
    }
}
