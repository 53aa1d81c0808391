using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.OneTarget;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Queries.Rows;

/// <summary>A set, the rules that it is played by, and whatever is already known of it. Its puzzles share this.</summary>
internal sealed class SetFacts(TileSet tiles, SolveRules rules, SetResults? results, CancellationToken cancellation)
{
    private const int SmallSquares = 100;

    // Once this many of a set's methods have been wanted, more are likely to be, and one pass finds them all.
    private const int ManyMethods = 8;

    private int _methodsWanted;
    private Dictionary<int, Lazy<RatedSolution>>? _methods;
    private TargetSearch? _search;
    private TargetSearch? _quickSearch;

    public TileSet Tiles => tiles;

    public SolveRules Rules => rules;

    public DifficultyModel Model => RatingModels.Numbered(rules.Model);

    public SetResults? Results => results;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The game that its puzzles are asked about in, whose targets <see cref="Solvable"/> counts.</summary>
    public Game? Game { get; init; }

    /// <summary>How many of the game's targets it reaches. Null if it has another number of tiles, or is played by other rules.</summary>
    public int? Solvable
    {
        get => field ??= CountSolvable();
        init;
    }

    public bool? IsPerfect => Solvable is { } solvable ? solvable == Game!.TargetCount : null;

    public TargetSearch Search => _search ??= TargetSearch.For(tiles, rules, cancellation);

    /// <summary>Whether a search with only small squares, which fit 64 bits, finds a value in so many steps or fewer.</summary>
    public bool ReachesQuickly(int value, long steps) =>
        (
            _quickSearch ??= TargetSearch.For(
                tiles,
                new SolveRules(rules) { Squares = Math.Min(rules.Squares, SmallSquares) },
                cancellation
            )
        ).ReachesQuickly(value, steps);

    /// <summary>Returns a value's method, or null while so few have been wanted that a search for each is quicker. The set must be rated.</summary>
    /// <param name="value">The nearest value of one of its targets.</param>
    public RatedSolution? MethodIfManyAreWanted(int value)
    {
        if (results is not { Operations: not null } || ++_methodsWanted < ManyMethods)
            return null;

        _methods ??= new Analyser(Model).Methods(tiles, results.Nearest(0), results.Nearest(results.Count - 1), rules, cancellation);
        return _methods[value].Value;
    }

    /// <summary>Returns a copy with a search of its own, for another thread.</summary>
    public SetFacts Copy() => new(tiles, rules, results, cancellation) { Game = Game };

    private int? CountSolvable()
    {
        if (Game is null || !Game.Plays(tiles, rules))
            return null;

        bool hasWholeRange = results?.FirstTarget == Game.FirstTarget && results.Count == Game.TargetCount;
        return (
            hasWholeRange
                ? results!
                : EveryTargetSolver.Solve(SetList.Of(tiles), Game.Targets, rules, everyOperation: false, cancellation)[0]
        ).Solvable;
    }
}
