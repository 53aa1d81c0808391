using CountdownDb.App.Options;
using CountdownDb.App.Setup;
using CountdownDb.Queries;
using CountdownDb.Store.Results;

namespace CountdownDb.App.Puzzles;

/// <summary>Finds the sets of a game that meet the set criteria.</summary>
internal sealed class FindSets : Find<SetRecord>
{
    private readonly bool _onlyCounts;
    private SetFinder? _finder;

    public FindSets(Workspace workspace, Func<string, string?> valueOf)
        : base(workspace, valueOf, "set")
    {
        Listing.Sort?.Key(PuzzleFields.Sets, Game);
        Fields = PuzzleFields.Sets.Pick(valueOf("columns"));
        _onlyCounts = SearchOptions.Count.IsSet(valueOf);
    }

    public override IReadOnlyList<Field<SetRecord>> Fields { get; }

    public override UInt128 Count(SearchControl search) => Finder(search).Count();

    // Arithmetic counts the sets, so that alone is no reason to build the game.
    protected override IStoredGame Open() =>
        _onlyCounts && !Criteria.NeedsWholeRange ? new StoredGame(Workspace.Database, Game) : base.Open();

    protected override bool CountsAtOnce(SearchControl search) => Stored.HasResults || !Criteria.NeedsWholeRange;

    protected override IEnumerable<SetRecord> Rows(SearchControl search, Listing listing, Puzzle? after) =>
        after is null ? listing.Sets(Finder(search), Game) : throw PageCursor.NotOurs();

    private SetFinder Finder(SearchControl search) => _finder ??= new SetFinder(Game, Criteria, Stored, search);
}
