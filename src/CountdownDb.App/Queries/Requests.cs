using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Tables;

namespace CountdownDb.App.Queries;

/// <summary>Asks for rows, which are puzzles or sets.</summary>
internal sealed record RowRequest<TRow>(QueryRequest Query, RowChoice<TRow> Rows)
{
    /// <summary>The fields that will be read, or null for those that suit the criteria.</summary>
    public IReadOnlyList<Field<TRow>>? Fields { get; init; }

    /// <summary>Where to begin, if the rows are wanted a page at a time.</summary>
    public PageCursor? Page { get; init; }
}

/// <summary>Asks for a table of counts or of other measures.</summary>
internal sealed record MeasureRequest(QueryRequest Query)
{
    /// <summary>What to measure, or null for a plain count.</summary>
    public MeasureList? Measures { get; init; }

    public Grouping Grouping { get; init; } = Grouping.None;

    /// <summary>Whether each puzzle counts once for each way to deal its set.</summary>
    public bool IsDealt { get; init; }

    /// <summary>The seed of the sample if estimates will do, and null if the figures must be exact.</summary>
    public long? SampleSeed { get; init; }

    /// <summary>The text of the sort option, whose names are those of the table's own columns.</summary>
    public string? Sort { get; init; }

    public long Limit { get; init; } = RowLimits.All;
}

/// <summary>Asks how many puzzles match.</summary>
/// <param name="SampleSeed">The seed of the sample if an estimate will do, and null if the count must be exact.</param>
internal sealed record CountRequest(QueryRequest Query, long? SampleSeed = null);
