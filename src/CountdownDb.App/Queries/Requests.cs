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

/// <summary>Asks how many puzzles match.</summary>
/// <param name="SampleSeed">The seed of the sample if an estimate will do, and null if the count must be exact.</param>
internal sealed record CountRequest(QueryRequest Query, Grouping? Grouping = null, long? SampleSeed = null);
