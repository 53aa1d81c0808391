using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;

namespace CountdownDb;

/// <summary>How measures are grouped, weighed and ordered. Each is written as the command line's option of the same name is.</summary>
public sealed record MeasureOptions
{
    /// <summary>Up to four fields between commas, such as <c>large,level</c>. With <c>tiles</c> each set is a group, and with <c>tile</c> each tile.</summary>
    public string? By { get; init; }

    /// <summary>Whether each puzzle counts once for each way to deal its set.</summary>
    public bool Dealt { get; init; }

    /// <summary>The order of the groups, such as <c>mean:desc</c>.</summary>
    public string? Sort { get; init; }

    /// <summary>The most groups to give, or null for all.</summary>
    public int? Limit { get; init; }

    /// <summary>If this is given, a game that would be slow to go through is estimated from a sample with this seed.</summary>
    public long? EstimateSeed { get; init; }

    internal MeasureRequest ToRequest(PuzzleQuery query, string measures)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Limit ?? 0, nameof(Limit));
        SearchOptions.Seed.Check(EstimateSeed);
        return new MeasureRequest(query.ToRequest())
        {
            Measures = MeasureList.Parse(measures),
            Grouping = By is null ? Grouping.None : Grouping.Parse(By),
            IsDealt = Dealt,
            Sort = Sort,
            Limit = Limit ?? RowLimits.All,
            SampleSeed = EstimateSeed,
        };
    }
}
