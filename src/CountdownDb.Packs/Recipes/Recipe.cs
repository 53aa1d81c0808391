using System.Text.Json.Nodes;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Recipes;

/// <summary>What one round of every episode is drawn from.</summary>
internal sealed record RoundPlan(int Number, Game Game, Criteria Criteria);

/// <summary>Everything but the seed and the history that decides a pack.</summary>
/// <param name="AllPicks">Each round has a puzzle for every number of large tiles.</param>
internal sealed record Recipe(string? Title, int Episodes, bool AllPicks, IReadOnlyList<RoundPlan> Rounds)
{
    public const int MostEpisodes = 10_000;
    public const int MostRounds = 100;
    public const int HighestRound = 999;
    public const int MostPuzzles = 100_000;
    public const int MostLarge = 4;

    private const int DefaultEpisodes = 5;
    private const int DisputedTarget = 100;

    public Numbering Numbering { get; private init; } = Numbering.Plain;

    /// <summary>The numbers of large tiles come in the shares that contestants call them.</summary>
    public bool HasBroadcastMix { get; private init; }

    /// <summary>Rounds with the same criteria come in any order of difficulty, and do not rise.</summary>
    public bool HasVariedOrder { get; private init; }

    public IReadOnlyList<int?> Picks => AllPicks ? [.. Enumerable.Range(0, MostLarge + 1).Cast<int?>()] : [null];

    /// <param name="overrides">Options, which replace the recipe's values of the same name.</param>
    public static Recipe Resolve(WrittenRecipe file, Func<string, string?> overrides, GameCatalog catalog)
    {
        string? Value(string name) => overrides(name) ?? file.Values.GetValueOrDefault(name);

        int[] numbers = RoundNumbers(file, overrides);
        RoundPlan PlanRound(int number, int at)
        {
            // If the show has more or fewer rounds than the recipe lists, the list is stretched over them.
            var listed = file.Rounds.Count == 0 ? null : file.Rounds[((2 * at) + 1) * file.Rounds.Count / (2 * numbers.Length)];
            return Plan(number, name => overrides(name) ?? listed?.GetValueOrDefault(name) ?? Value(name), catalog);
        }

        int episodes = Value("episodes") is { } count ? (int)Numbers.Parse(count, "episodes", 1, MostEpisodes) : DefaultEpisodes;
        Recipe recipe = new(Value("title"), episodes, Chooses(Value, "picks", "all", usual: "one"), [.. numbers.Select(PlanRound)])
        {
            Numbering = Numbering.Plain.With(Value),
            HasBroadcastMix = Chooses(Value, "mix", "broadcast", usual: "any"),
            HasVariedOrder = Chooses(Value, "order", "varied", usual: "rising"),
        };
        if (recipe is { AllPicks: true, HasBroadcastMix: true })
            throw new InputException("With picks all, every number of large tiles gets a puzzle: drop mix or picks.");

        if (recipe.AllPicks && overrides("large") is not null)
            throw new InputException("With picks all, every number of large tiles gets a puzzle: drop large or picks.");
        return (long)recipe.Episodes * numbers.Length * recipe.Picks.Count <= MostPuzzles
            ? recipe
            : throw new InputException($"A pack holds at most {MostPuzzles:N0} puzzles: ask for fewer episodes or rounds.");
    }

    /// <summary>A recipe file with every round spelt out, so that it means the same whatever the settings later say.</summary>
    public SavedRecipe Saved()
    {
        JsonObject json = new()
        {
            ["episodes"] = Episodes,
            ["picks"] = AllPicks ? "all" : "one",
            [ModelNumber.Option] = Rounds[0].Game.Model,
            ["rounds"] = new JsonArray([.. Rounds.Select(SpeltOut)]),
        };
        if (HasBroadcastMix)
            json["mix"] = "broadcast";

        if (HasVariedOrder)
            json["order"] = "varied";

        return new SavedRecipe(json.ToJsonString());
    }

    private static JsonObject SpeltOut(RoundPlan round)
    {
        JsonObject json = new() { ["round"] = round.Number };
        foreach ((string name, string value) in round.Game.Definition.Concat(round.Criteria.Given))
            json[name] = value;
        return json;
    }

    private static bool Chooses(Func<string, string?> valueOf, string name, string choice, string usual) =>
        (valueOf(name)?.Trim().ToLowerInvariant() ?? usual) is var given && (given == choice || given == usual)
            ? given == choice
            : throw new InputException($"{name} cannot be {InputException.Quote(given)}: give {choice} or {usual}.");

    private static int[] RoundNumbers(WrittenRecipe file, Func<string, string?> overrides)
    {
        bool isOverridden = (overrides("show") ?? overrides("rounds")) is not null;
        Func<string, string?> source = isOverridden ? overrides : file.Values.GetValueOrDefault;
        if (source("show") is not null && source("rounds") is not null)
            throw new InputException("A pack has a show or a number of rounds, not both: drop one.");
        if (file.Rounds.Count > MostRounds)
            throw new InputException($"An episode has at most {MostRounds} rounds: list fewer.");
        if (source("rounds") is { } count)
            return [.. Enumerable.Range(1, (int)Numbers.Parse(count, "rounds", 1, MostRounds))];
        if (source("show") is not null || file.Rounds.Count == 0)
            return Show.NumbersRounds(source("show") ?? Show.Default);

        int[] numbers =
        [
            .. file.Rounds.Select(
                (round, at) =>
                    round.TryGetValue("round", out string? number) ? (int)Numbers.Parse(number, "round", 1, HighestRound) : at + 1
            ),
        ];
        return numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second)
            ? numbers
            : throw new InputException("A recipe's round numbers must rise: renumber them.");
    }

    private static RoundPlan Plan(int number, Func<string, string?> valueOf, GameCatalog catalog)
    {
        Game game = catalog.Read(valueOf);

        // A pack never draws a used puzzle, whether or not that is asked for.
        Criteria criteria = Criteria.Read(valueOf).With("unused", null);
        criteria.Check(game);

        // Sources disagree on whether 100 is a target, so it is left out unless it is named.
        if (
            game.FirstTarget == DisputedTarget
            && game.LastTarget > DisputedTarget
            && criteria.Target.Min < DisputedTarget
            && criteria.Target.Max > DisputedTarget
        )
            criteria = criteria.With("target", (criteria.Target with { Min = DisputedTarget + 1 }).ToString());
        return new RoundPlan(number, game, criteria);
    }
}
