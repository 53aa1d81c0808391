using CountdownDb.Rules;

namespace CountdownDb.Queries;

/// <summary>Which matches to show and in what order: the limit, the sort, or the seed of a draw.</summary>
internal sealed record Listing(long Limit, SortOrder? Sort, long? Seed)
{
    public const long DefaultLimit = 20;
    public const long All = long.MaxValue - 1;

    // Above this many rows, analysing whole sets is cheaper than analysing each puzzle.
    private const int ManyRows = 200;

    /// <summary>Reads limit, sort, random and seed from options or a query string.</summary>
    public static Listing Read(Func<string, string?> valueOf)
    {
        bool isRandom = valueOf("random") is { } random && Switch.Parse(random, "random");
        if (isRandom && valueOf("sort") is not null)
            throw new InputException("Rows cannot be both sorted and drawn at random: drop sort or random.");
        if (!isRandom && valueOf("seed") is not null)
            throw new InputException("A seed only applies to a random draw: add random, or drop seed.");
        return new Listing(
            valueOf("limit") is not { } limit ? DefaultLimit
                : limit.Trim().Equals("all", StringComparison.OrdinalIgnoreCase) ? All
                : Numbers.Parse(limit, "limit", 0, All),
            valueOf("sort") is { } sort ? SortOrder.Parse(sort) : null,
            !isRandom ? null : ReadSeed(valueOf("seed"))
        );
    }

    public static long ReadSeed(string? text) => text is null ? Shuffle.NewSeed() : Numbers.Parse(text, "seed", 0, long.MaxValue);

    /// <summary>The rows in order. One more than the limit can be read, to learn whether any were left out.</summary>
    public IEnumerable<PuzzleRecord> Puzzles(PuzzleFinder finder, Game game, IEnumerable<Heading> shown, Puzzle? after = null)
    {
        bool showsAnalysis = shown.Any(field => PuzzleFields.IsAnalysed(field.Name)) && (Limit > ManyRows || finder.HasStoredAnalysis);
        if (Sort is null)
            return Seed is { } seed ? finder.Shuffled(seed, Limit + 1) : finder.InOrder(showsAnalysis, after);
        if (PuzzleFields.IsAnalysed(Sort.Field))
            Criteria.None.With(Sort.Field is "peak" or "chance" ? Sort.Field : "level", "1..").Check(game);
        return finder.Sorted(Sort, Limit + 1, showsAnalysis || PuzzleFields.IsAnalysed(Sort.Field));
    }

    /// <inheritdoc cref="Puzzles"/>
    public IEnumerable<SetRecord> Sets(SetFinder finder, Game game) =>
        Sort is not null ? finder.Sorted(Sort.Key(PuzzleFields.Sets, game), Limit + 1)
        : Seed is { } seed ? finder.Shuffled(seed, Limit + 1)
        : finder.InOrder();
}
