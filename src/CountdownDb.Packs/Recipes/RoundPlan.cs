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

    /// <summary>Returns what the round is drawn from, for one number of large tiles or for any that its criteria allow.</summary>
    public QueryFilter ToFilter(int? large = null) =>
        QueryFilter.OfPuzzles(Game, large is { } only ? Criteria.WithLarge(NumberRange.Only(only)) : Criteria);

    /// <summary>
    /// Returns the index of the episode's theme, or null if the round does not take themes in turn. The pack's seed decides which
    /// comes first.
    /// </summary>
    public int? ThemeFor(int episode, long seed)
    {
        int[] themes =
            TakesThemesInTurn && Criteria[PuzzleFields.Themes] is { } listed
                ? [.. Enumerable.Range(0, PuzzleThemes.All.Count).Where(theme => listed.Contains(theme))]
                : [];
        return themes.Length == 0 ? null : themes[((seed % themes.Length) + episode - 1) % themes.Length];
    }

    public RoundPlan WithTheme(int? theme) =>
        theme is { } only ? this with { Criteria = Criteria.With(PuzzleFields.Themes, NumberRange.Only(only)) } : this;

    /// <summary>Returns the plan for one episode, narrowed to that episode's theme.</summary>
    public RoundPlan ForEpisode(int episode, long seed) => WithTheme(ThemeFor(episode, seed));
}
