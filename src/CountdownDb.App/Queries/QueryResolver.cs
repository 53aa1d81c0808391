using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.App.Queries;

/// <summary>
/// Turns a request into a query. This is the only place that decides what a request means: a saved search gives what the
/// request does not, then the name of the game or part is looked up, and then every field is checked against the game.
/// </summary>
internal sealed class QueryResolver(Workspace workspace)
{
    public RowQuery<PuzzleRecord> Resolve(RowRequest<PuzzleRecord> request)
    {
        SavedSearch? saved = OpenSaved(request.Query);
        QueryFilter filter = FilterPuzzles(Merge(request.Query, saved));
        RowChoice<PuzzleRecord> rows = ResolveRows(request, saved, PuzzleFields.List);
        return new RowQuery<PuzzleRecord>(filter, rows, request.Fields ?? DefaultFields.For(filter, rows.Sort));
    }

    public RowQuery<SetRecord> Resolve(RowRequest<SetRecord> request)
    {
        SavedSearch? saved = OpenSaved(request.Query);
        QueryFilter filter = FilterSets(Merge(request.Query, saved));
        return new RowQuery<SetRecord>(filter, ResolveRows(request, saved, SetRecord.Fields), request.Fields ?? SetRecord.Fields.All);
    }

    public CountQuery Resolve(CountRequest request) => new(ResolvePuzzles(request.Query), sampleSeed: request.SampleSeed);

    public MeasureQuery Resolve(MeasureRequest request)
    {
        QueryFilter filter = ResolvePuzzles(request.Query);
        MeasureList measures = request.Measures ?? MeasureList.Count;
        request.Grouping.Check(filter.Game, isSampled: request.SampleSeed is not null);
        if (request.SampleSeed is not null && !measures.CanBeEstimated)
            throw new InputException(
                ProblemCode.BadValue,
                "A sample cannot tell the least or the greatest value, so min and max are never estimated."
            );

        Aggregate puzzles = Aggregate.Puzzles with { IsDealt = request.IsDealt };
        return new MeasureQuery(filter, new Summary(request.Grouping, measures.BindTo(filter.Game, puzzles)));
    }

    public QueryFilter ResolvePuzzles(QueryRequest request) => FilterPuzzles(Merge(request, OpenSaved(request)));

    public QueryFilter ResolveSets(QueryRequest request) => FilterSets(Merge(request, OpenSaved(request)));

    /// <summary>Resolves a recipe, whose rounds each have a game and criteria of their own.</summary>
    /// <param name="written">A recipe from a file, or an empty one.</param>
    /// <param name="overrides">Values that replace the written recipe's in every round.</param>
    public Recipe ResolveRecipe(RecipeChoice written, RecipeChoice overrides)
    {
        written = written with
        {
            Query = Merge(written.Query, OpenSaved(written.Query)),
            Rounds = [.. written.Rounds.Select(round => round with { Query = Merge(round.Query, OpenSaved(round.Query)) })],
        };

        // A part's criteria replace a recipe's of the same name, just as they would if they had been typed.
        return Recipe.Resolve(written, overrides with { Query = SpellOut(overrides.Query) }, workspace.ResolveScope);
    }

    /// <summary>Returns a request that means the same, and that names no saved search and no part.</summary>
    public QueryRequest SpellOut(QueryRequest request)
    {
        request = Merge(request, OpenSaved(request));
        if (request.Game.Name is not { } name || new StoredParts(workspace).IsGame(name))
            return request;

        GamePart part = workspace.ResolveScope(request.Game);
        return request with
        {
            Game = GameChoice.Of(part.Game) with { Model = request.Game.Model },
            Criteria = request.Criteria with { Sets = part.Narrow(request.Criteria.Sets) },
        };
    }

    public SavedSearch OpenSaved(string name)
    {
        if (workspace.Searches.Find(name.Trim()) is { } found)
            return found;

        string[] names = [.. workspace.Searches.List().Select(search => InputException.Quote(search.Name))];
        string advice = names.Length == 0 ? "none has been saved" : $"choose from {Plural.List(names, 10)}";
        throw new InputException(ProblemCode.BadValue, $"There is no saved search called {InputException.Quote(name)}: {advice}.")
        {
            Reason = ProblemReason.UnknownSearch,
        };
    }

    private static QueryRequest Merge(QueryRequest request, SavedSearch? saved) =>
        saved is null ? request : request.Over(SavedSearchOptions.ReadRequest(saved));

    private static RowChoice<TRow> ResolveRows<TRow>(RowRequest<TRow> request, SavedSearch? saved, FieldList<TRow> fields)
    {
        // The request's own sort, or a random draw, takes the place of the saved order.
        RowChoice<TRow> rows = request.Rows;
        if (saved is not null && rows.IsInNaturalOrder)
            rows = rows with { Sort = SavedSearchOptions.ReadSort(saved, fields) };

        return request.Page?.ApplyTo(rows) ?? rows;
    }

    private SavedSearch? OpenSaved(QueryRequest request) => request.Saved is { } name ? OpenSaved(name) : null;

    private QueryFilter FilterPuzzles(QueryRequest request)
    {
        GamePart scope = workspace.ResolveScope(request.Game);
        UsedPuzzles? used = request.Criteria.Unused == true ? workspace.History.Used() : null;
        return QueryFilter.OfPuzzles(scope, request.Criteria, used, request.Split);
    }

    private QueryFilter FilterSets(QueryRequest request) => QueryFilter.OfSets(workspace.ResolveScope(request.Game), request.Criteria);
}
