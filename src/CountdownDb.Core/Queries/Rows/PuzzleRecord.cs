using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Notation;
using CountdownDb.Ratings;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Rows;

/// <summary>A number that some tiles can make, and how hard that is.</summary>
internal sealed record RatedValue(int Value, int Difficulty);

/// <summary>A puzzle and its fields. Each is read from the set's results if they have it, and otherwise worked out when first asked for.</summary>
internal sealed class PuzzleRecord(SetFacts set, int target)
{
    /// <summary>A puzzle that takes fewer steps than this is trivial.</summary>
    public const int MinWorthwhileSteps = 3;

    private Expression? _simplest;
    private ValueAnalysis? _analysis;
    private ValueTally? _tally;
    private RatedValue[]? _neighbours;

    public SetFacts Set => set;

    public TileSet Tiles => set.Tiles;

    public int Target => target;

    public Puzzle Puzzle => new(set.Tiles, target);

    /// <summary>Whether the target can be made. This is cheaper than the distance, since a miss need not be measured.</summary>
    public bool IsSolvable
    {
        get
        {
            if (set.Results is not null || _simplest is not null)
                return Distance == 0;

            _simplest = set.Search.Exact(target);
            return _simplest is not null;
        }
    }

    public int Distance => set.Results is { } results ? results.Distance(Index) : Math.Abs(Nearest - target);

    public int Nearest =>
        set.Results is { } results && (results.Operations is not null || results.Distance(Index) == 0)
            ? results.Nearest(Index)
            : (int)Simplest.Value;

    public int Operations => set.Results?.Operations is { } operations ? (int)operations[Index] : Simplest.Operations;

    /// <summary>The solution with the fewest steps, then the least peak.</summary>
    public Expression Simplest =>
        _simplest ??= set.Results is { Operations: not null } results
            ? set.Search.Exact(results.Nearest(Index))
                ?? throw new InvalidOperationException($"The results and the solver disagree on {Puzzle}.")
            : set.Search.Nearest(target);

    public UInt128? Peak
    {
        get
        {
            if (Tiles.Count > Limits.PeakTiles)
                return null;
            if (Stored is { } stored && AnalysisColumn.Peaks.In(stored)[Index] is < long.MaxValue and var peak)
                return (UInt128)peak;

            return Simplest.Peak;
        }
    }

    public long? Solutions => Rating(AnalysisColumn.Solutions);

    public int? Difficulty => (int?)Rating(AnalysisColumn.Difficulties);

    /// <summary>
    /// The key that puzzles are sorted by: the difficulty, or the steps in a game that has none. With fractions it is the difficulty
    /// without them, and a puzzle that needs them is the hardest.
    /// </summary>
    public int Hardness
    {
        get
        {
            if (!set.Rules.Fractions)
                return Difficulty ?? Operations;

            PuzzleRecord whole = Of(Puzzle, new SolveRules(set.Rules) { Fractions = false }, set.Cancellation);
            return whole.IsSolvable ? whole.Hardness : DifficultyModel.Hardest + 1;
        }
    }

    public int? Level => Difficulty is { } difficulty ? DifficultyModel.Level(difficulty) : null;

    public int? Chance =>
        TelevisedRound.Covers(Tiles, target, set.Rules)
            ? TelevisedRound.Chance(set.Rules.Model, Difficulty!.Value, Tiles.Large, IsSolvable)
            : null;

    /// <summary>Whether it can be made in so few steps that it is hardly a puzzle.</summary>
    public bool IsTrivial => Distance == 0 && Operations < MinWorthwhileSteps;

    public Technique? Technique => (Technique?)Rating(AnalysisColumn.Techniques);

    /// <summary>How much easier than the target the easier number beside it is.</summary>
    public int? Tease => Rating(AnalysisColumn.Neighbours) is { } neighbours ? Neighbours.Tease(neighbours) : null;

    /// <summary>
    /// The easier of the two numbers beside the target that can be made, or the lower if they are equal. The puzzle must be rated.
    /// </summary>
    public RatedValue? EasierNeighbour =>
        (_neighbours ??= [.. new[] { Rated(target - 1), Rated(target + 1) }.OfType<RatedValue>()]).MinBy(one => one.Difficulty);

    /// <summary>The solution that a person is likeliest to find, or null if the puzzle is not rated.</summary>
    public RatedSolution? Method =>
        field ??= Analyser.Covers(Tiles, set.Rules) ? _analysis?.Method ?? set.MethodIfManyAreWanted(Nearest) ?? Analysis!.Method : null;

    /// <summary>The method with L for each large tile and s for any other.</summary>
    public string? Shape => Method is { } method ? MethodShape.Outline($"{method.Expression}") : null;

    public IReadOnlyList<string>? MethodSteps => Method is { } method ? ExpressionWriter.Steps(method.Expression) : null;

    public int? Strain => MethodSteps is { } steps ? CountdownDb.Analysis.Strain.Of(steps) : null;

    public IReadOnlyList<string>? Hints => Method is { } method ? set.Model.Hints(target, method) : null;

    public ValueAnalysis? Analysis =>
        _analysis ??= Analyser.Covers(Tiles, set.Rules)
            ? new Analyser(set.Model).Analyse(Tiles, Nearest, set.Rules, set.Cancellation)
            : null;

    private int Index => target - set.Results!.FirstTarget;

    private SetAnalysis? Stored => set.Results?.Analysis;

    /// <summary>The totals over all the puzzle's solutions, which are quicker to find than the list of them. Null if it is not rated.</summary>
    private ValueTally? Tally =>
        _analysis?.Tally
        ?? (
            Analyser.Covers(Tiles, set.Rules) ? _tally ??= new Analyser(set.Model).Tally(Tiles, Nearest, set.Rules, set.Cancellation) : null
        );

    /// <summary>Reads one column of the analysis, or returns null if such puzzles are not rated.</summary>
    public long? Rating(AnalysisColumn column)
    {
        if (Stored is { } stored)
            return column.In(stored)[Index];
        if (!Analyser.Covers(Tiles, set.Rules))
            return null;
        if (column.OfMiss is { } missed && !IsSolvable)
            return missed;
        if (column == AnalysisColumn.Neighbours)
            return Neighbours.Of(Difficulty!.Value, EasierNeighbour?.Difficulty);

        return column.Compute(Tally!.Value);
    }

    /// <summary>
    /// Tests the number of steps. Counting them is slow with squares, so it first tries to show that the puzzle needs fewer than the
    /// range allows.
    /// </summary>
    public bool PlainlyTakesFewerThan(long steps) =>
        set.Rules.HasSquares && set.Results?.Operations is null && steps >= Tiles.Count && set.ReachesQuickly(target, steps - 1);

    /// <summary>
    /// Returns a copy that shares no solver with this record. It keeps any list of solutions, which is slow to make and never
    /// changes.
    /// </summary>
    public PuzzleRecord ForAnotherThread() => new(set.Copy(), target) { _analysis = _analysis };

    public static PuzzleRecord Of(Puzzle puzzle, SolveRules rules, CancellationToken cancellation = default) =>
        new(new SetFacts(puzzle.Set, rules, null, cancellation), puzzle.Target);

    private RatedValue? Rated(int value)
    {
        if (set.Results is { Analysis: { } stored } results && value >= results.FirstTarget && value < results.FirstTarget + results.Count)
        {
            int index = value - results.FirstTarget;
            return results.Distance(index) == 0 ? new(value, (int)AnalysisColumn.Difficulties.In(stored)[index]) : null;
        }

        ValueTally tally = new Analyser(set.Model).Tally(Tiles, value, set.Rules, set.Cancellation);
        return tally.Solutions > 0 ? new(value, tally.Difficulty) : null;
    }
}
