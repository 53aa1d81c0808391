using System.Text.Json.Nodes;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Recipes;

/// <summary>Everything that decides a pack, apart from the seed and the history of used puzzles.</summary>
/// <param name="AllPicks">Whether each round has a puzzle for every number of large tiles.</param>
internal sealed record Recipe(string? Title, int Episodes, bool AllPicks, IReadOnlyList<RoundPlan> Rounds)
{
    public const int MaxEpisodes = 10_000;
    public const int MaxRounds = 100;
    public const int HighestRound = 999;
    public const int MaxPuzzles = 100_000;
    public const int MaxLarge = 4;

    private const int DefaultEpisodes = 5;

    public Numbering Numbering { get; init; } = Numbering.Default;

    /// <summary>Whether the numbers of large tiles come in the proportions that contestants call for them.</summary>
    public bool HasBroadcastMix { get; private init; }

    /// <summary>Whether rounds with the same criteria come in a random order of difficulty, and not a rising one.</summary>
    public bool HasVariedOrder { get; private init; }

    /// <summary>Whether the pack keeps the rules of <see cref="Choosing.Variety"/>.</summary>
    public bool Varies { get; private init; }

    public IReadOnlyList<int?> Picks => AllPicks ? [.. Enumerable.Range(0, MaxLarge + 1).Cast<int?>()] : [null];

    /// <param name="written">A recipe from a file, or an empty one.</param>
    /// <param name="overrides">Values that replace those of the same name in the written recipe, in every round.</param>
    /// <param name="resolveScope">Looks up a game, or the part that is named in its place.</param>
    public static Recipe Resolve(RecipeChoice written, RecipeChoice overrides, Func<GameChoice, GamePart> resolveScope)
    {
        int[] numbers = RoundNumbers(written, overrides);
        Dictionary<Weekdays, Criteria> byWeekday = MergeWeekdays(written, overrides);
        RoundPlan PlanRound(int number, int index)
        {
            // If the show has more or fewer rounds than the recipe lists, the list is stretched over them.
            ListedRound listed =
                written.Rounds.Count == 0
                    ? new(number, QueryRequest.Any)
                    : written.Rounds[((2 * index) + 1) * written.Rounds.Count / (2 * numbers.Length)];
            QueryRequest query = overrides.Query.Over(listed.Query).Over(written.Query);
            GamePart scope = resolveScope(query.Game);
            Criteria Settle(Criteria criteria) => RoundPlan.Of(number, scope, criteria).Criteria;
            Criteria OnDay(Criteria day) => overrides.Query.Criteria.Over(listed.Query.Criteria).Over(day).Over(written.Query.Criteria);
            bool IsReplaced(Turns turns) => overrides.Query.Criteria.Written.Any(given => given.Name == turns.Criterion.Name);

            return RoundPlan.Of(number, scope, query.Criteria) with
            {
                TakesThemesInTurn = listed.TakesThemesInTurn,
                Turns =
                [
                    .. listed
                        .Turns.Where(turns => !IsReplaced(turns))
                        .Select(turns => turns.Settled(one => Settle(one.Over(query.Criteria)))),
                ],
                ByWeekday = byWeekday.ToDictionary(day => day.Key, day => Settle(OnDay(day.Value))),
            };
        }

        // A day that has criteria has episodes too, unless the days are given.
        Weekdays days = byWeekday.Keys.Aggregate(Weekdays.MondayToFriday, (all, day) => all.And(day));
        NumberingChange usualDays = byWeekday.Count == 0 ? NumberingChange.None : new(null, new CalendarChange(Days: days));
        Recipe recipe = new(
            overrides.Title ?? written.Title,
            overrides.Episodes ?? written.Episodes ?? DefaultEpisodes,
            overrides.AllPicks ?? written.AllPicks ?? false,
            [.. numbers.Select(PlanRound)]
        )
        {
            Numbering = Numbering.Default.With(overrides.Numbering.Over(written.Numbering).Over(usualDays)),
            HasBroadcastMix = overrides.HasBroadcastMix ?? written.HasBroadcastMix ?? false,
            HasVariedOrder = overrides.HasVariedOrder ?? written.HasVariedOrder ?? false,
            Varies = overrides.Varies ?? written.Varies ?? false,
        };
        if (recipe is { AllPicks: true, HasBroadcastMix: true })
            throw ConflictsWithAllPicks(RecipeOptions.Mix);

        if (recipe.AllPicks && overrides.Query.Criteria.Sets.Large is not null)
            throw ConflictsWithAllPicks(SetCriterionOptions.Large);

        if ((long)recipe.Episodes * numbers.Length * recipe.Picks.Count > MaxPuzzles)
            throw new InputException($"A pack holds at most {MaxPuzzles:N0} puzzles: ask for fewer episodes or rounds.");

        return recipe;
    }

    /// <summary>Returns a saved pack's recipe, with the pack's numbers and dates as they now are.</summary>
    public static Recipe Of(Pack pack, GameCatalog catalog)
    {
        SavedRecipe saved = pack.Recipe;
        RecipeChoice chosen = RecipeOptions.Read(saved.TextsOfPack);
        return new Recipe(
            pack.Title,
            pack.Episodes,
            pack.HasAllPicks,
            [.. saved.RoundNumbers.Select(round => RoundPlan.Of(saved, round, catalog))]
        )
        {
            Numbering = pack.Numbering,
            HasBroadcastMix = chosen.HasBroadcastMix ?? false,
            HasVariedOrder = chosen.HasVariedOrder ?? false,
            Varies = saved.Varies,
        };
    }

    /// <summary>Refuses to draw for an episode whose criteria depend on a date that it lacks.</summary>
    public void RequireDates(IEnumerable<int> episodes)
    {
        if (Rounds.Any(round => round.ByWeekday.Count > 0) && episodes.Any(episode => Numbering.DateOf(episode) is null))
            throw new InputException(
                $"The recipe has criteria for each day of the week, so the episodes need dates: give {NumberingOptions.FirstDate}."
            );
    }

    /// <summary>
    /// Returns the recipe as a pack saves it. Every round is spelt out, so that later changes to the settings cannot alter its
    /// meaning.
    /// </summary>
    public SavedRecipe ToSaved()
    {
        JsonObject json = new()
        {
            [RecipeOptions.Episodes.Name] = Episodes,
            [RecipeOptions.Picks.Name] = RecipeOptions.Picks.Is(AllPicks).Text,
            [GameOptions.Model.Name] = Rounds[0].Game.Model,
            [SavedRecipe.RoundsKey] = new JsonArray([.. Rounds.Select(ToJson)]),
        };
        WrittenOptions unusual = new(
            HasBroadcastMix ? RecipeOptions.Mix.Is(true) : null,
            HasVariedOrder ? RecipeOptions.Order.Is(true) : null,
            Varies ? RecipeOptions.Vary.Is(true) : null
        );
        return new SavedRecipe(SavedRecipe.AddOptions(json, unusual).ToJsonString());
    }

    private static JsonObject ToJson(RoundPlan round)
    {
        JsonObject json = round.ToJson();
        json.Insert(0, SavedRecipe.RoundKey, round.Number);
        return json;
    }

    private static Dictionary<Weekdays, Criteria> MergeWeekdays(RecipeChoice written, RecipeChoice overrides)
    {
        // A day that is planned anew keeps nothing of the recipe's plan for it, which might contradict the new one.
        return overrides.ByWeekday.UnionBy(written.ByWeekday, day => day.Key).OrderBy(day => day.Key.Bits).ToDictionary();
    }

    private static InputException ConflictsWithAllPicks(OptionInfo other) =>
        new($"With all picks, every number of large tiles gets a puzzle: drop {other} or {RecipeOptions.Picks}.");

    private static int[] RoundNumbers(RecipeChoice written, RecipeChoice overrides)
    {
        RecipeChoice source = overrides is { Show: null, RoundCount: null } ? written : overrides;
        if (source is { Show: not null, RoundCount: not null })
            throw new InputException("A pack has a show or a number of rounds, not both: drop one.");
        if (written.Rounds.Count > MaxRounds)
            throw new InputException($"An episode has at most {MaxRounds} rounds: list fewer.");
        if (source.RoundCount is { } count)
            return [.. Enumerable.Range(1, count)];
        if (source.Show is not null || written.Rounds.Count == 0)
            return Show.NumbersRounds(source.Show ?? Show.Default);

        int[] numbers = [.. written.Rounds.Select((round, index) => round.Number ?? index + 1)];
        if (!numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second))
            throw new InputException("A recipe's round numbers must rise: renumber them.");

        return numbers;
    }
}
