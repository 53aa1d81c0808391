using CountdownDb.Analysis;
using CountdownDb.Census;
using CountdownDb.EveryTarget;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Sets;

namespace CountdownDb.JobUnits;

/// <summary>A job cut into numbered units, the same on every machine. A unit is what is solved, checkpointed and sent at one time.</summary>
internal sealed class JobPlan
{
    public const int MaxSampleSize = 1_000_000;

    // This limits a plan's memory, since it holds a table for each unit with a line for each distinct tile.
    private const int MaxUnitsTimesTiles = 4_000_000;

    private readonly List<Run>? _runs;
    private readonly SetSpace _space;
    private readonly SetList? _listed;
    private readonly int _unitSets;

    /// <param name="listed">The sets in order, for a job that takes a list.</param>
    public JobPlan(JobSpec spec, SetList? listed = null)
    {
        Spec = spec;
        _space = SetSpace.Of(spec.Game, spec.Sets.TileFilter);
        (Sets, _unitSets) = Check(spec);
        _listed = listed;
        Sets = listed?.Count ?? Sets;
        if (spec.Sample > 0 || spec.TakesList)
            return;

        // The analysis goes through the blocks of the results a run at a time. Its rows are then written in order, and fill their pages.
        int blockSets = spec.Stage == Stage.Analysis ? Check(spec with { Stage = Stage.Results }).UnitSets : _unitSets;
        _runs = [];
        foreach (SetSpace block in BlockPlanner.Plan(_space, blockSets))
        {
            for (int first = 0; first < (int)block.Count; first += _unitSets)
                _runs.Add(new Run(block, first, Math.Min(_unitSets, (int)block.Count - first)));
        }
    }

    public JobSpec Spec { get; }

    public long Sets { get; }

    public int Units => _runs?.Count ?? (int)((Sets + _unitSets - 1) / _unitSets);

    /// <summary>Refuses a job that is too large. Otherwise it returns how many sets the job has, and the most that one unit has.</summary>
    public static (long Sets, int UnitSets) Check(JobSpec spec)
    {
        spec.Game.RequireAnswers(spec.Stage == Stage.Census ? "a census" : "a build");
        SetSpace space = SetSpace.Of(spec.Game, spec.Sets.TileFilter);
        UInt128 all = space.Count;
        UInt128 sets = spec.Sample > 0 ? UInt128.Min((uint)spec.Sample, all) : all;
        int unitSets = spec switch
        {
            { Sample: > 0 } or { TakesList: true, Stage: Stage.Results, Game.Squares: 0 } => Math.Max(
                1,
                Workload.BatchSets(spec.Game) / 16
            ),

            // Even a game that would fit one block is cut in a few, so that it has checkpoints and uses every core.
            { Stage: Stage.Census } => (int)UInt128.Min((uint)Workload.BlockSets(spec.Game), UInt128.Max(20_000, all / 3)),
            { Stage: Stage.Results, Game.Squares: 0 } => Workload.BatchSets(spec.Game),
            _ => Workload.SlowBatchSets(spec.Game),
        };
        if (spec.Sample <= 0 && !spec.TakesList && sets / (uint)unitSets > (uint)(MaxUnitsTimesTiles / Math.Max(1, space.ValueCount)))
            throw new InputException(
                $"{sets:N0} sets are more than one job can take: narrow the game or the set criteria{Remedy.SampleCensus.Joined(", or ")}."
            );

        return (long.CreateSaturating(sets), unitSets);
    }

    public int SetsIn(int unit) => _runs?[unit].Count ?? (int)Math.Min(_unitSets, Sets - ((long)unit * _unitSets));

    /// <summary>Returns a unit's sets. It is only for a census of a whole space, and not of a sample.</summary>
    public SetSpace Block(int unit) => _runs![unit].Block;

    /// <summary>
    /// Whether the job is a census that fits in one sweep. Its units share many subsets, so with one thread a single sweep is
    /// quicker.
    /// </summary>
    public bool FitsOneSweep =>
        Spec is { Stage: Stage.Census, RanksTiles: false } && Sets <= Workload.BlockSets(Spec.Game) && _runs is not null;

    /// <summary>Counts units of a census in one sweep.</summary>
    public CensusUnit[] Count(IEnumerable<int> units, CancellationToken cancellation) =>
        Array.ConvertAll(
            CensusCounter.Count(
                Spec.Game,
                [.. units.Select(SetsOf)],
                Spec.Sets.SolvableIn(Spec.Game),
                Spec.ListsSets ? Spec.Sets.SolvableIn(Spec.Game) : NumberRange.Only(Spec.Game.TargetCount),
                Spec.NearestInRange,
                cancellation
            ),
            block => new CensusUnit(block.Totals, block.Marks)
        );

    public UnitResult Solve(int unit, CancellationToken cancellation) =>
        Spec switch
        {
            { RanksTiles: true, Sets.Large: { } large } => new RankingUnit(
                LargeTileCounter.Count(Spec.Game, (int)large.Span.Max, SetsOf(unit), cancellation)
            ),
            { Stage: Stage.Census } => Count([unit], cancellation)[0],
            _ => Solve(Spec, SetsOf(unit), cancellation),
        };

    /// <summary>Does a stage of a build for some sets.</summary>
    public static SetsUnit Solve(JobSpec spec, SetList sets, CancellationToken cancellation)
    {
        Game game = spec.Game;
        SetResults[] results = EveryTargetSolver.Solve(sets, game.Targets, game.Rules, everyOperation: true, cancellation);
        Analyser analyser = new(RatingModels.Numbered(game.Model));
        return new SetsUnit(
            spec.Stage == Stage.Results
                ? results
                : Array.ConvertAll(results, set => set with { Analysis = analyser.Analyse(set, game.Rules, cancellation) })
        );
    }

    public SetList SetsOf(int unit) =>
        _listed?.Pick([.. Enumerable.Range(unit * _unitSets, SetsIn(unit))]) ?? _runs?[unit].Sets ?? Sampled(unit);

    private SetList Sampled(int unit)
    {
        Shuffle shuffle = new(_space.Count, Spec.Seed);
        return SetList.Of([.. Enumerable.Range(unit * _unitSets, SetsIn(unit)).Select(place => _space[shuffle.At((uint)place)])]);
    }

    private sealed record Run(SetSpace Block, int First, int Count)
    {
        public SetList Sets => Block.Slice((uint)First, Count);
    }
}
