using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Puzzles;

/// <summary>One page of a search.</summary>
/// <param name="Total">Null where it would take live solving to know.</param>
/// <param name="Cursor">What to send for the next page, or null on the last.</param>
/// <param name="Note">Why there is nothing, if there is nothing.</param>
internal sealed record Found<TRow>(List<TRow> Rows, UInt128? Total, string? Cursor, long? Seed, string? Note);

/// <summary>Searches for the API and the Find page alike, with the command line's criteria.</summary>
internal static class PuzzleSearch
{
    public const int LongestPage = 1_000;

    private const int DeepestOffset = 100_000;
    private const int LightRows = 50;

    /// <param name="present">Runs inside the search's time limit, since reading a field may solve.</param>
    public static async Task<TResult> PuzzlesAsync<TResult>(
        Call call,
        Criteria criteria,
        IReadOnlyList<Heading> fields,
        Func<Found<PuzzleRecord>, TResult> present
    )
    {
        (Listing listing, int offset, Puzzle? after) = Position(call);
        Game game = call.Game;
        using IStoredGame stored = call.Services.Games.Open(game);
        bool searchesRows = fields.Any(field =>
            PuzzleFields.IsSearched(field.Name) || (PuzzleFields.IsAnalysed(field.Name) && !stored.HasAnalysis)
        );
        bool isLight =
            stored is Store.Results.CachedGame
            && (stored.HasAnalysis || !(criteria.NeedsAnalysis || PuzzleFields.IsAnalysed(listing.Sort?.Field ?? "")))
            && (!searchesRows || (listing.Limit <= LightRows && game is { Size: <= 6, Squares: 0 }));
        return await call.SolveAsync(
            search =>
            {
                PuzzleFinder finder = new(game, criteria, stored, search);
                UInt128? total = finder.IsStored || !criteria.NeedsSolving ? finder.Count() : null;
                IEnumerable<PuzzleRecord> rows =
                    total == 0 || listing.Limit == 0
                        ? []
                        : (listing with { Limit = offset + listing.Limit }).Puzzles(finder, game, fields, after);
                Found<PuzzleRecord> page = Page(rows, listing, offset, total, () =>
                    new EmptyResult(call.Services.Settings.Catalog, game, criteria, stored, search).Explain("puzzle")
                );
                return present(
                    page.Cursor is not null && listing is { Sort: null, Seed: null } ? page with { Cursor = page.Rows[^1].Puzzle.Id } : page
                );
            },
            isLight
        );
    }

    public static async Task<Found<SetRecord>> SetsAsync(Call call)
    {
        (Listing listing, int offset, Puzzle? after) = Position(call);
        Criteria criteria = Criteria.Read(call.Value);
        using IStoredGame stored = call.Services.Games.Open(call.Game);
        return after is not null
            ? throw BadCursor()
            : await call.SolveAsync(
                search =>
                {
                    SetFinder finder = new(call.Game, criteria, stored, search);
                    UInt128? total = stored.HasResults || !criteria.NeedsWholeRange ? finder.Count() : null;
                    IEnumerable<SetRecord> rows =
                        listing.Limit == 0 ? [] : (listing with { Limit = offset + listing.Limit }).Sets(finder, call.Game);
                    return Page(rows, listing, offset, total, () =>
                        new EmptyResult(call.Services.Settings.Catalog, call.Game, criteria, stored, search).Explain("set")
                    );
                },
                isLight: stored is Store.Results.CachedGame
            );
    }

    /// <summary>One puzzle, with whatever the standard game in memory knows of it.</summary>
    public static PuzzleRecord Look(Call call, Puzzle puzzle, SolveRules rules, CancellationToken cancellation)
    {
        rules.Check(puzzle.Set);
        bool isPlain =
            rules is { AllowsPadding: false, MaxUsed: Limits.PuzzleTiles }
            && rules.Squares == call.Game.Squares
            && call.Game.Targets.Contains(puzzle.Target);
        return new PuzzleRecord(
            new SetFacts(puzzle.Set, rules, isPlain ? call.Services.Games.InMemory(call.Game)?.TryFind(puzzle.Set) : null, cancellation),
            puzzle.Target
        );
    }

    public static bool IsLight(Puzzle puzzle, SolveRules rules) => puzzle.Set.Count <= 6 && !rules.HasSquares;

    private static InputException BadCursor() => new("cursor is not one that this search gave: leave it out to start again.");

    private static Found<TRow> Page<TRow>(IEnumerable<TRow> rows, Listing listing, int offset, UInt128? total, Func<string> explainEmpty)
    {
        List<TRow> page = [.. rows.Skip(offset).Take((int)listing.Limit + 1)];
        bool hasMore = page.Count > listing.Limit,
            isEmpty = total == 0 || (total is null && page.Count + offset == 0 && listing.Limit > 0);
        return new Found<TRow>(
            hasMore ? page[..^1] : page,
            total,
            hasMore ? $"{offset + listing.Limit}{(listing.Seed is { } seed ? $".{seed}" : "")}" : null,
            listing.Seed,
            isEmpty ? explainEmpty() : null
        );
    }

    // A cursor is the last puzzle's id in the natural order. Otherwise it is a count of rows, with the seed of a draw.
    private static (Listing Listing, int Offset, Puzzle? After) Position(Call call)
    {
        Listing listing = Listing.Read(call.Value);
        if (listing.Limit > LongestPage)
            throw new InputException($"limit is at most {LongestPage:N0} here: follow the cursor for more.");
        if (call["cursor"] is not { } cursor)
            return (listing, 0, null);
        if (cursor.Contains(':', StringComparison.Ordinal))
            return listing is { Sort: null, Seed: null } ? (listing, 0, Notation.PuzzleText.ParseWhole(cursor)) : throw BadCursor();
        string[] parts = cursor.Split('.');
        return parts.Length == (listing.Seed is null ? 1 : 2)
            ? (
                parts.Length == 2 ? listing with { Seed = Numbers.Parse(parts[1], "cursor", 0, long.MaxValue) } : listing,
                (int)Numbers.Parse(parts[0], "cursor", 0, DeepestOffset),
                null
            )
            : throw BadCursor();
    }
}
