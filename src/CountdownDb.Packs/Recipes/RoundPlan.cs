using System.Text.Json.Nodes;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Themes;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Recipes;

/// <summary>What one round of every episode is drawn from.</summary>
internal sealed record RoundPlan(int Number, Game Game, Criteria Criteria)
{
    private const int DisputedTarget = 100;

    /// <summary>Whether the episodes take the listed themes in turn, one theme to an episode.</summary>
    public bool TakesThemesInTurn { get; init; }

    /// <summary>The other criteria whose values the episodes take in turn.</summary>
    public IReadOnlyList<Turns> Turns { get; init; } = [];

    /// <summary>For each single day that has criteria of its own, all that the round asks on that day.</summary>
    public IReadOnlyDictionary<Weekdays, Criteria> ByWeekday { get; init; } = new Dictionary<Weekdays, Criteria>();

    /// <summary>Warnings about lists of numbers in the criteria that may not mean what the user thinks.</summary>
    public IReadOnlyList<Message> Notes { get; private init; } = [];

    /// <summary>Checks the criteria against the game. A part is spelt out, since the pack may outlive it.</summary>
    public static RoundPlan Of(int number, GamePart scope, Criteria asked)
    {
        // A pack never draws a used puzzle, whether or not that is asked for.
        Game game = scope.Game;
        QueryFilter filter = QueryFilter.OfPuzzles(game, asked with { Sets = scope.Narrow(asked.Sets), Unused = null });
        Criteria criteria = filter.Criteria;

        // Sources disagree on whether 100 is a target, so it is left out unless it is named.
        NumberRange[] targets = filter.Targets.Ranges;
        bool IsDisputed(NumberRange range) => range is { Min: < DisputedTarget, Max: > DisputedTarget };
        if (game is { FirstTarget: DisputedTarget, LastTarget: > DisputedTarget } && Array.Exists(targets, IsDisputed))
            criteria = criteria.With(
                PuzzleFields.Target,
                new(targets.Select(range => IsDisputed(range) ? range with { Min = DisputedTarget + 1 } : range))
            );

        return new RoundPlan(number, game, criteria) { Notes = filter.Notes };
    }

    /// <summary>Returns what a round of a saved pack is drawn from, with the pack's own rating model.</summary>
    public static RoundPlan Of(SavedRecipe recipe, int round, GameCatalog catalog)
    {
        (GameChoice game, Criteria criteria) = recipe.ChoiceOf(round);
        return Of(round, new GamePart(catalog.Resolve(game)), criteria) with
        {
            TakesThemesInTurn = recipe.TakesThemesInTurn(round),
            Turns = [.. recipe.TurnsOf(round).Select(turns => new Turns(turns.Criterion, turns.Values))],
            ByWeekday = recipe.WeekdaysOf(round),
        };
    }

    /// <summary>Returns what the round is drawn from, for one number of large tiles or for any that its criteria allow.</summary>
    public QueryFilter ToFilter(int? large = null) =>
        QueryFilter.OfPuzzles(Game, large is { } only ? Criteria.WithLarge(NumberRange.Only(only)) : Criteria);

    /// <summary>Returns the plan for one episode, with the criteria of its weekday and the values whose turn it is.</summary>
    /// <param name="seed">The pack's seed, which decides which theme comes first.</param>
    public RoundPlan ForEpisode(int episode, Numbering numbering, long seed)
    {
        Criteria criteria = Criteria;
        if (ByWeekday.Count > 0 && numbering.DateOf(episode) is { } date)
            criteria = ByWeekday.GetValueOrDefault(Weekdays.Of([date.DayOfWeek]), criteria);

        foreach (Turns turns in Turns)
            criteria = turns.For(episode).Over(criteria);

        if (TakesThemesInTurn && criteria[PuzzleFields.Themes] is { } listed)
        {
            int[] themes = [.. Enumerable.Range(0, PuzzleThemes.All.Count).Where(theme => listed.Contains(theme))];
            criteria = criteria.With(PuzzleFields.Themes, NumberRange.Only(themes[((seed % themes.Length) + episode - 1) % themes.Length]));
        }

        return new RoundPlan(Number, Game, criteria);
    }

    /// <summary>Returns the round as a pack saves it, without its number. Rounds for which this is the same are drawn together.</summary>
    public JsonObject ToJson()
    {
        JsonObject json = SavedRecipe.ToJson([
            .. Game.Definition,
            .. Criteria.Written,
            TakesThemesInTurn ? RecipeOptions.InTurn.Is(true) : null,
        ]);
        if (Turns.Count > 0)
            json[SavedRecipe.TurnsKey] = new JsonObject(
                Turns.Select(turns => Entry(turns.Criterion.Name, new JsonArray([.. turns.Values])))
            );
        if (ByWeekday.Count > 0)
            json[SavedRecipe.WeekdaysKey] = new JsonObject(
                ByWeekday.Select(day => Entry($"{day.Key}", SavedRecipe.ToJson(day.Value.Written)))
            );

        return json;

        static KeyValuePair<string, JsonNode?> Entry(string name, JsonNode value) => new(name, value);
    }
}
