using CountdownDb.App.Options;
using CountdownDb.Notation;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.App.Puzzles;

/// <summary>Where a page begins. In the natural order that is after a puzzle. Otherwise it is a count of rows, with the seed of a draw.</summary>
internal sealed record PageCursor(int Offset, long? Seed, Puzzle? After = null)
{
    private const int DeepestOffset = 100_000;

    public static InputException NotOurs() => new("cursor is not one that this search gave: leave it out to start again.");

    public static PageCursor Read(string? text, Listing listing)
    {
        if (listing.Limit > SearchOptions.LongestPage)
            throw new InputException($"limit is at most {SearchOptions.LongestPage:N0} here: follow the cursor for more.");
        if (text is null)
            return new PageCursor(0, listing.Seed);
        if (text.Contains(':', StringComparison.Ordinal))
            return IsNatural(listing) ? new PageCursor(0, null, PuzzleText.ParseWhole(text)) : throw NotOurs();
        return (text.Split('.'), listing.Seed) switch
        {
            ([var offset], null) => new PageCursor(ReadOffset(offset), null),
            ([var offset, var seed], not null) => new PageCursor(ReadOffset(offset), Numbers.Parse(seed, "cursor", 0, long.MaxValue)),
            _ => throw NotOurs(),
        };
    }

    /// <param name="last">The last puzzle of this page, if its rows are puzzles.</param>
    public string Next(Listing listing, Puzzle? last) =>
        last is not null && IsNatural(listing) ? last.Id : $"{Offset + listing.Limit}{(Seed is null ? "" : $".{Seed}")}";

    private static bool IsNatural(Listing listing) => listing is { Sort: null, Seed: null };

    private static int ReadOffset(string text) => (int)Numbers.Parse(text, "cursor", 0, DeepestOffset);
}
