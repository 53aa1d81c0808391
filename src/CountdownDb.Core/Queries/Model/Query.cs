using CountdownDb.Queries.Fields;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Model;

/// <summary>A question that is ready to be planned: every name in it has been looked up, and every field is one that its game has.</summary>
internal abstract record Query(QueryFilter Filter)
{
    public Game Game => Filter.Game;

    /// <summary>The fields that the rows are sorted by.</summary>
    public virtual IReadOnlyList<Heading> SortFields => [];

    /// <summary>The fields that the matches are counted by.</summary>
    public virtual IReadOnlyList<PuzzleField> GroupFields => [];

    /// <summary>The fields that measures read from every match.</summary>
    public virtual IReadOnlyList<PuzzleField> MeasuredFields => [];

    /// <summary>The fields that are read only for the rows that are given.</summary>
    public virtual IReadOnlyList<Heading> ShownFields => [];

    /// <summary>How many rows are given at most.</summary>
    public virtual long RowsGiven => 0;

    /// <summary>How many rows are found and passed over before those.</summary>
    public virtual long RowsSkipped => 0;

    /// <summary>Whether the analysis of every match is needed, to choose, sort or count by it.</summary>
    public virtual bool NeedsAnalysis =>
        Filter.NeedsAnalysis || SortFields.Any(PuzzleFields.IsAnalysed) || GroupFields.Concat(MeasuredFields).Any(PuzzleFields.IsAnalysed);

    /// <summary>Whether a set must be solved for every target of the game, and not only for those that can match.</summary>
    public bool NeedsWholeRange =>
        Filter.NeedsWholeRange || GroupFields.Concat(MeasuredFields).Any(one => one is FilterableField { NeedsWholeRange: true });

    /// <summary>Whether every match takes a search, to sort, count or measure by a field that no store has.</summary>
    public bool SearchesMatches => SortFields.Concat(GroupFields).Concat(MeasuredFields).Any(PuzzleFields.IsSearchedNumber);

    /// <summary>Whether any of the analysis is read, if only to show it.</summary>
    public bool ReadsAnalysis => NeedsAnalysis || ShownFields.Any(PuzzleFields.IsAnalysed);
}

/// <summary>Asks for rows, which are puzzles or sets.</summary>
internal sealed record RowQuery<TRow> : Query
{
    public RowQuery(QueryFilter filter, RowChoice<TRow> rows, IReadOnlyList<Field<TRow>> fields)
        : base(filter)
    {
        Rows = rows;
        Fields = fields;
        foreach (PuzzleField sortField in SortFields.OfType<PuzzleField>())
            sortField.RequireIn(Game);
    }

    public RowChoice<TRow> Rows { get; }

    /// <summary>The fields that will be read from each row.</summary>
    public IReadOnlyList<Field<TRow>> Fields { get; init; }

    public override IReadOnlyList<Heading> SortFields => Rows.Sort?.Fields ?? [];

    public override IReadOnlyList<Heading> ShownFields => Fields;

    public override long RowsGiven => Rows.Limit;

    public override long RowsSkipped => Rows.Offset;
}

/// <summary>Asks how many matches there are, in all or in each group.</summary>
internal sealed record CountQuery : Query
{
    public CountQuery(QueryFilter filter, Grouping? grouping = null, long? sampleSeed = null)
        : base(filter)
    {
        Grouping = grouping ?? Grouping.None;
        SampleSeed = sampleSeed;
        Grouping.Check(Game, isSampled: sampleSeed is not null);
    }

    public Grouping Grouping { get; }

    /// <summary>The seed of the sample if an estimate will do, and null if the count must be exact.</summary>
    public long? SampleSeed { get; }

    public override IReadOnlyList<PuzzleField> GroupFields => Grouping.By;
}
