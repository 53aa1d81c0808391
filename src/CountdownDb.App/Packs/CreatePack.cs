using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Sampling;
using CountdownDb.Searching;
using CountdownDb.Store.Packs;

namespace CountdownDb.App.Packs;

/// <param name="Seed">The seed, or null for an unpredictable one.</param>
/// <param name="Written">A recipe from a file, or an empty one.</param>
/// <param name="Overrides">Values that replace the written recipe's.</param>
internal sealed record PackRequest(string? Name, long? Seed, RecipeChoice Written, RecipeChoice Overrides)
{
    /// <summary>Puzzles to fill the rounds with. The recipe's criteria then serve only for later swaps.</summary>
    public GivenPuzzles? Given { get; init; }

    /// <summary>Returns the request with these days planned anew.</summary>
    public PackRequest With(IReadOnlyDictionary<Weekdays, Criteria> byWeekday) =>
        this with
        {
            Overrides = Overrides with { ByWeekday = byWeekday },
        };
}

/// <summary>
/// Draws a pack and saves it. No lock is held during the draw. If another process takes one of the same puzzles meanwhile, the save
/// fails and the pack is drawn again, exactly as if it had started later.
/// </summary>
internal sealed class CreatePack
{
    private readonly Workspace _workspace;
    private readonly PackRequest _request;
    private readonly Recipe _recipe;
    private readonly long _seed;
    private List<string> _withdrawn = [];

    public CreatePack(Workspace workspace, PackRequest request)
    {
        if (request is { Given: not null, Overrides.Episodes: not null })
            throw new InputException($"Given puzzles take as many episodes as they need: drop {RecipeOptions.Episodes}.");

        RecipeChoice written = request.Written;
        if (request.Given?.Episodes is { } episodes)
            written = written with
            {
                Episodes = 1,
                Rounds = [.. episodes.Rounds.Select(round => new ListedRound(round, QueryRequest.Any))],
            };

        Recipe recipe = new QueryResolver(workspace).ResolveRecipe(written, request.Overrides);
        _workspace = workspace;
        _request = request;
        _recipe = request.Given?.FitEpisodes(recipe) ?? recipe;
        _seed = request.Seed ?? Shuffle.NewSeed();
    }

    /// <summary>Whether the broadcast mix was asked for in a game that it does not apply to.</summary>
    public bool IgnoresMix => _recipe.HasBroadcastMix && !_recipe.Rounds.Any(BroadcastMix.Suits);

    /// <inheritdoc cref="QueryFilter.Notes"/>
    public IEnumerable<Message> Notes => _recipe.Rounds.SelectMany(round => round.Notes).DistinctBy(note => note.ToString());

    public Pack Run(SearchControl control)
    {
        PackStore store = _workspace.Packs;
        string? name = _request.Name is null ? null : PackLabels.ReadName(_request.Name);
        string title = _recipe.Title is null ? name ?? PackLabels.DefaultTitle : PackLabels.ReadTitle(_recipe.Title);
        SavedRecipe recipe = _request.Given is null ? _recipe.ToSaved() : _recipe.ToSaved().WithGivenPuzzles();
        while (true)
        {
            if (name is not null && store.IsTaken(name))
                throw PackStore.NameIsTaken(name);

            (List<PackPuzzle> puzzles, UsedPuzzles? knownUsed) = _request.Given is { } given
                ? Place(given, control)
                : (Draw(control), null);
            string chosen = name ?? PackLabels.NextName(store.List().Select(pack => pack.Name));
            Pack pack = new(new PackLabels(chosen, title, _recipe.Numbering), _seed, recipe, _workspace.Clock.Timestamp(), puzzles);

            // A pack with used puzzles is read back, since only that loads their other uses.
            if (store.TryAdd(pack, knownUsed) is { } saved)
                return knownUsed is null ? saved : store.Get(saved.Key);
        }
    }

    /// <summary>Returns the warnings about the new pack. A user's own puzzles need more checks, for faults that a draw avoids.</summary>
    public IEnumerable<string> WarningsAbout(Pack pack)
    {
        if (_request.Given is null)
            return [.. Variety.Warnings(pack), .. pack.SharedNumberWarnings()];

        return
        [
            .. new[] { pack.ShortEpisodeWarning() }.OfType<string>(),
            .. pack.Warnings(pack.Puzzles),
            .. _withdrawn,
            .. pack.SharedNumberWarnings(),
        ];
    }

    private List<PackPuzzle> Draw(SearchControl control)
    {
        using PackDraw draw = _workspace.NewDraw(control);
        return draw.Deal(_recipe, _seed);
    }

    private (List<PackPuzzle>, UsedPuzzles?) Place(GivenPuzzles given, SearchControl control)
    {
        UsedPuzzles used = _workspace.History.Used();
        _withdrawn = given.CheckAgainst(used, puzzle => _workspace.History.Find(new HistorySearch(puzzle)));
        return (given.Place(_recipe, control), used);
    }
}
