using CountdownDb.App.Setup;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.App.Puzzles;

/// <summary>Finds the puzzles of a game that meet criteria.</summary>
internal sealed class FindPuzzles : Find<PuzzleRecord>
{
    // So many small puzzles can each be searched in a moment.
    private const int FewRows = 50;

    private PuzzleFinder? _finder;

    /// <param name="columns">The fields to give, or null for those that suit the criteria.</param>
    public FindPuzzles(Workspace workspace, Func<string, string?> valueOf, string? columns)
        : base(workspace, valueOf, "puzzle")
    {
        Criteria.Check(Game);
        Listing.Sort?.Key(PuzzleFields.Puzzles, Game);
        Fields = PuzzleFields.Puzzles.Pick(columns ?? PuzzleFields.Default(Game, Criteria, Listing.Sort?.Field));
    }

    public override IReadOnlyList<Field<PuzzleRecord>> Fields { get; }

    public DataSplit? Split { get; init; }

    /// <summary>Whether the criteria need ratings or peaks that a build would have stored.</summary>
    public bool WouldGainFromBuild =>
        Game.Model == ModelNumber.Latest && Stored.HasResults && Game.HasAnalysis && Criteria.NeedsAnalysis && !Stored.HasAnalysis;

    public override bool IsQuick
    {
        get
        {
            bool searchesEachRow = Fields.Any(shown =>
                PuzzleFields.IsSearched(shown.Name) || (PuzzleFields.IsAnalysed(shown.Name) && !Stored.HasAnalysis)
            );
            bool hasFewSmallRows = Listing.Limit <= FewRows && Game is { Size: <= 6, IsPlain: true };
            return base.IsQuick && (Stored.HasAnalysis || !ChoosesByAnalysis) && (!searchesEachRow || hasFewSmallRows);
        }
    }

    public override bool MayAdvise => Criteria is { Operations: null } and ({ Difficulty: not null } or { Chance: not null });

    private bool ChoosesByAnalysis => Criteria.NeedsAnalysis || PuzzleFields.IsAnalysed(Listing.Sort?.Field ?? "");

    public override string? Advice(IReadOnlyList<PuzzleRecord> rows)
    {
        int trivial = MayAdvise ? rows.Count(puzzle => puzzle.IsTrivial) : 0;
        return rows.Count > 1 && 3 * trivial > rows.Count ? TrivialPuzzles.Advice(trivial, $"the first {rows.Count:N0} puzzles") : null;
    }

    public override UInt128 Count(SearchControl search) => Finder(search).Count();

    public Estimate Estimate(long seed, SearchControl search) => Finder(search).Estimate(seed);

    /// <summary>Whether the store can tell, with no solving, that more rows than this would be given.</summary>
    public bool IsKnownToExceed(long rows, SearchControl search) =>
        Listing.Limit > rows && Finder(search).IsStored && Count(search) > (ulong)rows;

    protected override IStoredGame Open() =>
        ChoosesByAnalysis || Fields.Any(field => PuzzleFields.IsAnalysed(field.Name)) ? Workspace.Games.OpenRated(Game) : base.Open();

    protected override bool CountsAtOnce(SearchControl search) => Finder(search).IsStored || !Criteria.NeedsSolving;

    protected override IEnumerable<PuzzleRecord> Rows(SearchControl search, Listing listing, Puzzle? after) =>
        listing.Puzzles(Finder(search), Game, Fields, after);

    protected override Puzzle PuzzleOf(PuzzleRecord row) => row.Puzzle;

    private PuzzleFinder Finder(SearchControl search) => _finder ??= new PuzzleFinder(Game, Criteria, Stored, search, Split);
}
