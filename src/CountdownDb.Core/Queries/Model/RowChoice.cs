namespace CountdownDb.Queries.Model;

/// <summary>Which matches to give and in what order. With no sort and no seed they come in the natural order: by tiles, then target.</summary>
/// <param name="Seed">If it is given, the rows are drawn at random with it.</param>
internal sealed record RowChoice<TRow>(long Limit = RowLimits.Default, SortOrder<TRow>? Sort = null, long? Seed = null)
{
    /// <summary>How many rows to pass over first.</summary>
    public int Offset { get; init; }

    /// <summary>In the natural order, the puzzle to begin after.</summary>
    public Puzzle? After { get; init; }

    public bool IsInNaturalOrder => Sort is null && Seed is null;

    /// <summary>How many rows a finder must be ready to give. That is one more than are wanted, to learn whether any were left out.</summary>
    public long RowsToFind => Offset + Limit + 1;
}

internal static class RowLimits
{
    public const long Default = 20;

    /// <summary>A search reads one row more than its limit, which must not overflow.</summary>
    public const long All = long.MaxValue - 1;
}
