using CountdownDb.EveryTarget;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Planning;

/// <summary>How a query will be answered: where its sets come from, which puzzles are candidates, and what that costs.</summary>
internal sealed class QueryPlan
{
    private readonly GameSources? _sources;

    public QueryPlan(Query query, GameSources? sources, IStoredGame? source, PerfectSets? perfectSets)
    {
        _sources = sources;
        Query = query;
        Source = source;
        PerfectSets = perfectSets;
        Targets = Filter.Targets.Intersect(Game.Targets).Span;
        Cost = new QueryCost(this);
    }

    public Query Query { get; }

    public QueryFilter Filter => Query.Filter;

    public Game Game => Query.Game;

    public QueryCost Cost { get; }

    /// <summary>The stored game or part that has the results, or null if they are solved live.</summary>
    public IStoredGame? Source { get; }

    /// <summary>The sets to solve, if only perfect ones are wanted and a census has listed them.</summary>
    public PerfectSets? PerfectSets { get; }

    public bool HasStoredAnalysis => Source is { HasAnalysis: true };

    /// <summary>From the lowest target that can match to the highest. Some between them may not match.</summary>
    public NumberRange Targets { get; }

    public uint TargetCount => Targets.IsEmpty ? 0 : (uint)(Targets.Max - Targets.Min + 1);

    /// <summary>The targets that a set is solved for, if it is solved live.</summary>
    public NumberRange TargetsToSolve => Query.NeedsWholeRange ? Game.Targets : Targets;

    /// <summary>A scan reads no more sets than this.</summary>
    public double MaxSets => Math.Min(PerfectSets?.MaxCount ?? Source?.ListedSets ?? double.MaxValue, (double)Filter.Space.Count);

    /// <summary>How many puzzles meet the criteria on tiles and lie within <see cref="Targets"/>. They are numbered by set, then target.</summary>
    public UInt128 CandidateCount
    {
        get
        {
            if (Filter.Space.Count > Limits.Value / Math.Max(1, TargetCount))
                throw new InputException(
                    "This game has more than 2^126 puzzles, too many to count or draw from: narrow the pool or the targets."
                );

            return Filter.Space.Count * TargetCount;
        }
    }

    /// <summary>Whether the store has every column that it takes to choose the matches.</summary>
    public bool IsFilterStored =>
        Source is not null && (HasStoredAnalysis || !Filter.NeedsAnalysis) && Filter.Criteria.Like is null && !Filter.NeedsSearches;

    /// <summary>Whether the store also has every column that it takes to sort or group them.</summary>
    public bool IsStored => IsFilterStored && (HasStoredAnalysis || !Query.NeedsAnalysis) && !Query.SearchesMatches;

    /// <summary>Whether arithmetic alone can count the matches, with no set read or solved.</summary>
    public bool CountsByArithmetic
    {
        get
        {
            if (Filter.IsOfSets)
                return Filter.AdmitsWholeSpace;

            bool onlyBoundsTargets = Array.TrueForAll(Filter.RestOfWhere.Conditions, one =>
                one is InRange range && range.Field == PuzzleFields.Target
            );
            return !Filter.NeedsSolving && Filter.Split is null && !Filter.Targets.HasGaps && onlyBoundsTargets;
        }
    }

    /// <summary>Whether a criterion needs something that a set's results have no column for, so that each puzzle takes a search.</summary>
    public bool SearchesEachPuzzle
    {
        get
        {
            if (Filter.NeedsAnalysis)
                return !Game.HasAnalysis || Filter.NeedsSearches;

            // With squares, live results leave out the operations and the side of a miss.
            bool lacksOperations = Game.Squares > 0 && Source is null;
            return lacksOperations && (Filter.Criteria.Mentions(PuzzleFields.Operations) || Filter.Criteria.Mentions(PuzzleFields.Nearest));
        }
    }

    /// <summary>Whether a criterion, a sort, a group or a measure reads each puzzle's method, as the strain does.</summary>
    public bool FindsMethods => Filter.NeedsSearches || Query.SearchesMatches;

    /// <summary>Whether each puzzle takes a search, either for a criterion or for a sort, a group or a measure.</summary>
    public bool MeasuresEachPuzzle
    {
        get
        {
            IReadOnlyList<PuzzleField> measured = Query.MeasuredFields;
            bool lacksAnalysis = !Game.HasAnalysis && measured.Any(PuzzleFields.IsAnalysed);
            bool needsOperations = measured.Contains(PuzzleFields.Operations) || measured.Contains(PuzzleFields.Nearest);
            return SearchesEachPuzzle || Query.SearchesMatches || lacksAnalysis || (Game.Squares > 0 && Source is null && needsOperations);
        }
    }

    /// <summary>The game or part to build, if the results are stored but the criteria need an analysis that is not. Otherwise null.</summary>
    public GamePart? AnalysisToBuild
    {
        get
        {
            bool lacksAnalysis =
                (Filter.NeedsAnalysis || Query.MeasuredFields.Any(PuzzleFields.IsAnalysed)) && Source is { HasAnalysis: false };
            bool canBeBuilt = Game.HasAnalysis && Game.Model == ModelNumber.Latest && Filter.Space.Count > 0;

            // No build stores the methods, and they take far longer than the analysis.
            if (!lacksAnalysis || !canBeBuilt || FindsMethods)
                return null;

            return Source == _sources?.Whole ? new GamePart(Game) : Filter.SmallestPart;
        }
    }

    /// <summary>Says which puzzles match and how much of them is stored, for a cache of figures about them.</summary>
    public string CacheKey
    {
        get
        {
            long? used = Filter.Used?.Count(_ => true, NumberRange.Any);
            return $"{Filter.Scope} | {Filter.Scope.Key} | {Game.Model} | {Filter.Criteria.Written.Key} | {used} | {Source is not null} | {HasStoredAnalysis}";
        }
    }

    /// <summary>Plans another query of the same game, with the same store.</summary>
    public QueryPlan Replan(Query query) => QueryPlanner.Plan(query, _sources);

    public SetFacts FactsOf(TileSet tiles, SetResults? results, CancellationToken cancellation) =>
        new(tiles, Game.Rules, results, cancellation) { Game = Game };

    /// <summary>Returns the candidate that has a number.</summary>
    public Puzzle CandidateAt(UInt128 number) => new(Filter.Space[number / TargetCount], (int)Targets.Min + (int)(number % TargetCount));

    /// <summary>Returns the number of a set's first candidate.</summary>
    public UInt128 FirstCandidateOf(TileSet tiles) => Filter.Space.RequireRank(tiles) * TargetCount;
}
