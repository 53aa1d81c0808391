using System.Text.Json.Nodes;
using CountdownDb.Packs.Calendars;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Model;

/// <summary>The whole recipe as a pack keeps it: JSON, with every game spelt out.</summary>
internal sealed class SavedRecipe(string json)
{
    public const string RoundsKey = "rounds";
    public const string RoundKey = "round";

    public const string VaryKey = "vary";
    public const string InTurnKey = "in-turn";
    public const string TurnsKey = "turns";
    public const string WeekdaysKey = "weekdays";

    private const string GroupsKey = "groups";
    private const string GivenKey = "given";

    private readonly JsonNode _root = JsonNode.Parse(json)!;

    public string Json => json;

    /// <summary>The rating model. Version 1.0 had only one, so its recipes do not name it.</summary>
    public int Model => (int?)_root[GameOptions.Model.Name] ?? ModelNumber.First;

    /// <summary>For worksheets, how many ability groups the sheets are in. It is 0 for any other pack.</summary>
    public int Groups => (int?)_root[GroupsKey] ?? 0;

    /// <summary>Whether a user chose the pack's puzzles, so that its criteria serve only for swaps.</summary>
    public bool WasGivenPuzzles => (bool?)_root[GivenKey] ?? false;

    /// <summary>Whether the pack keeps the rules of variety, which swaps must keep too.</summary>
    public bool Varies => _root[VaryKey] is not null;

    /// <summary>How many rounds a whole episode has.</summary>
    public int RoundCount => Rounds.Count;

    public bool HasWeekdays => RoundNumbers.Any(round => PartOfRound(round, WeekdaysKey).Count > 0);

    public IEnumerable<int> RoundNumbers => Rounds.Keys;

    /// <summary>The values that belong to the whole pack.</summary>
    public Dictionary<string, string> TextsOfPack => TextsOf(_root.AsObject());

    /// <summary>The different games that its rounds are drawn from.</summary>
    public IReadOnlyList<Game> Games => field ??= [.. GameByRound.Values.Distinct()];

    public static JsonObject ToJson(IEnumerable<WrittenOption?> options) => AddOptions([], options);

    /// <summary>Adds each option that is not null after what the object has, and returns the object.</summary>
    public static JsonObject AddOptions(JsonObject json, IEnumerable<WrittenOption?> options)
    {
        foreach (WrittenOption option in options.OfType<WrittenOption>())
            json[option.Name] = option.Text;

        return json;
    }

    /// <summary>Returns a round's rules. A puzzle can move only to a round that has the same rules.</summary>
    public SolveRules RulesOf(int round) => GameOf(round).Rules;

    public bool TakesThemesInTurn(int round) => Rounds[round].ContainsKey(InTurnKey);

    /// <summary>Returns each criterion of a round whose values the episodes take in turn.</summary>
    public IEnumerable<(OptionInfo Criterion, string[] Values)> TurnsOf(int round) =>
        PartOfRound(round, TurnsKey)
            .Select(turns =>
                (CriterionOptions.All.First(option => option.Name == turns.Key), turns.Value!.AsArray().GetValues<string>().ToArray())
            );

    /// <summary>Returns all that a round asks on each day that has criteria of its own.</summary>
    public Dictionary<Weekdays, Criteria> WeekdaysOf(int round) =>
        PartOfRound(round, WeekdaysKey)
            .ToDictionary(
                day => Weekdays.Parse(day.Key, NumberingOptions.Days),
                day => CriterionOptions.Read(TextsOf(day.Value!.AsObject()))
            );

    public Game GameOf(int round) => GameByRound[round];

    /// <summary>Returns the game and the criteria that a round was drawn from, with the pack's own rating model.</summary>
    public (GameChoice Game, Criteria Criteria) ChoiceOf(int round) =>
        (GameOptions.Read(Rounds[round]) with { Model = Model }, CriterionOptions.Read(Rounds[round]));

    /// <summary>Returns the rounds whose criteria limit the number of steps.</summary>
    public HashSet<int> RoundsWithSteps() =>
        [
            .. Rounds.Keys.Where(round =>
                WeekdaysOf(round)
                    .Values.Append(CriterionOptions.Read(Rounds[round]))
                    .Any(criteria => criteria.Mentions(PuzzleFields.Operations))
            ),
        ];

    public SavedRecipe WithGroups(int groups) => With(GroupsKey, groups);

    public SavedRecipe WithGivenPuzzles() => With(GivenKey, true);

    private JsonObject PartOfRound(int round, string key) =>
        _root[RoundsKey]!.AsArray().First(one => (int)one![RoundKey]! == round)![key]?.AsObject() ?? [];

    private SavedRecipe With(string key, JsonNode value)
    {
        JsonNode copy = _root.DeepClone();
        copy[key] = value;
        return new SavedRecipe(copy.ToJsonString());
    }

    private Dictionary<int, Game> GameByRound =>
        field ??= Rounds
            .GroupBy(round => GameOptions.Read(round.Value), round => round.Key)
            .Select(rounds => (Numbers: rounds, Game: new GameCatalog().Resolve(rounds.Key with { Model = Model })))
            .SelectMany(alike => alike.Numbers, (alike, number) => (number, alike.Game))
            .ToDictionary();

    private Dictionary<int, Dictionary<string, string>> Rounds =>
        field ??= _root[RoundsKey]!.AsArray().ToDictionary(round => (int)round![RoundKey]!, round => TextsOf(round!.AsObject()));

    private static Dictionary<string, string> TextsOf(JsonObject round) =>
        round.Where(value => value.Value is JsonValue).ToDictionary(value => value.Key, value => value.Value!.ToString());
}
