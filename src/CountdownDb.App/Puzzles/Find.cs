using CountdownDb.App.Setup;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Store.Results;

namespace CountdownDb.App.Puzzles;

/// <summary>One page of a search.</summary>
/// <param name="Total">Null where it would take live solving to know.</param>
/// <param name="Cursor">What to send for the next page, or null on the last.</param>
/// <param name="Note">Why there is nothing, or why the rows may not be what was meant.</param>
internal sealed record Found<TRow>(List<TRow> Rows, UInt128? Total, string? Cursor, long? Seed, string? Note);

/// <summary>What finding puzzles and finding sets share. The options are read at once, and the store is opened on first need.</summary>
internal abstract class Find<TRow>(Workspace workspace, Func<string, string?> valueOf, string noun) : IDisposable
{
    private IStoredGame? _stored;

    public Criteria Criteria { get; } = Criteria.Read(valueOf, () => workspace.History.Used());

    public Game Game { get; } = workspace.RatedGameFrom(valueOf);

    public Listing Listing { get; } = Listing.Read(valueOf);

    public abstract IReadOnlyList<Field<TRow>> Fields { get; }

    /// <summary>Whether a page takes only a moment, because all that it needs is in memory.</summary>
    public virtual bool IsQuick => Stored is CachedGame;

    /// <summary>Whether rows are worth keeping for <see cref="Advice"/>. One of many tiles holds megabytes of tables.</summary>
    public virtual bool MayAdvise => false;

    protected Workspace Workspace => workspace;

    protected IStoredGame Stored => _stored ??= Open();

    public abstract UInt128 Count(SearchControl search);

    /// <summary>The rows in order. One more than the limit can be read, to learn whether any were left out.</summary>
    public IEnumerable<TRow> Rows(SearchControl search) => Rows(search, Listing, after: null);

    public string ExplainEmpty(SearchControl search) => new EmptyResult(workspace.Catalog, Game, Criteria, Stored, search).Explain(noun);

    /// <summary>A sentence about the first rows, if they may not be what was meant.</summary>
    public virtual string? Advice(IReadOnlyList<TRow> rows) => null;

    /// <summary>The page that the option cursor points to, or the first.</summary>
    public Found<TRow> Page(SearchControl search)
    {
        PageCursor at = PageCursor.Read(valueOf("cursor"), Listing);
        Listing listing = Listing with { Limit = at.Offset + Listing.Limit, Seed = at.Seed };
        UInt128? total = CountsAtOnce(search) ? Count(search) : null;
        List<TRow> rows =
            total == 0 || Listing.Limit == 0 ? [] : [.. Rows(search, listing, at.After).Skip(at.Offset).Take((int)Listing.Limit + 1)];

        bool hasMore = rows.Count > Listing.Limit;
        bool isEmpty = total == 0 || (total is null && rows.Count + at.Offset == 0 && Listing.Limit > 0);
        if (hasMore)
            rows.RemoveAt(rows.Count - 1);
        string? next = hasMore ? at.Next(Listing, PuzzleOf(rows[^1])) : null;
        return new Found<TRow>(rows, total, next, at.Seed, isEmpty ? ExplainEmpty(search) : Advice(rows));
    }

    public void Dispose() => _stored?.Dispose();

    protected virtual IStoredGame Open() => workspace.Games.Open(Game);

    protected abstract bool CountsAtOnce(SearchControl search);

    protected abstract IEnumerable<TRow> Rows(SearchControl search, Listing listing, Puzzle? after);

    /// <summary>The puzzle that a cursor could go on from, if rows are puzzles.</summary>
    protected virtual Puzzle? PuzzleOf(TRow row) => null;
}
