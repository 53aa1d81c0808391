using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Files.Printing;
using CountdownDb.Formats;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.App.Formats;

/// <summary>A format, with the name that it was given by.</summary>
internal sealed record FormatRequest(string Name, QueryRequest Query);

/// <summary>Scores one format of a comparison. Making this checks the format, so that a mistake in the last is reported before any work.</summary>
internal sealed class ScoreFormat(Workspace workspace, FormatRequest format, ScoringChoice choice)
    : QueryRun<RowQuery<PuzzleRecord>>(workspace, Resolve(format.Query, workspace))
{
    public string Name { get; } = format.Name;

    public string CacheKey => $"{Plan.CacheKey} | {Name} | {choice}";

    public ScoredFormat Run(SearchControl control) => new FormatScorer(Name, Plan, choice, control).Run().Entitled(Title);

    /// <summary>A saved search has a name that its user chose. Any other format is put into words.</summary>
    private string Title { get; } =
        format.Query.Saved ?? SearchWords.Sentence([.. GameOptions.Write(format.Query.Game), .. format.Query.Criteria.Written]);

    private static RowQuery<PuzzleRecord> Resolve(QueryRequest request, Workspace workspace)
    {
        QueryFilter filter = new QueryResolver(workspace).ResolvePuzzles(request);
        filter.Game.RequireAnswers("a comparison");
        return new RowQuery<PuzzleRecord>(filter, new RowChoice<PuzzleRecord>(), [PuzzleFields.Difficulty]);
    }
}
