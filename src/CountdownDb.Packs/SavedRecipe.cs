using System.Text.Json.Nodes;
using CountdownDb.Rules;

namespace CountdownDb.Packs;

/// <summary>The whole recipe as a pack keeps it: JSON, with every game spelt out.</summary>
internal sealed class SavedRecipe(string json)
{
    public const string GroupsKey = "groups";

    private readonly JsonNode _root = JsonNode.Parse(json)!;

    public string Json => json;

    /// <summary>The first release had one model, and did not name it.</summary>
    public int Model => (int?)_root[ModelNumber.Option] ?? ModelNumber.First;

    /// <summary>For worksheets, how many ability groups the sheets are in. 0 for any other pack.</summary>
    public int Groups => (int?)_root[GroupsKey] ?? 0;

    /// <summary>The different games that its rounds are drawn from.</summary>
    public IReadOnlyList<Game> Games => field ??= [.. GameByRound.Values.Distinct()];

    /// <summary>A puzzle's rules are those of its round, and it moves only to a round that has the same.</summary>
    public SolveRules RulesOf(int round) => GameOf(round).Rules;

    public Game GameOf(int round) => GameByRound[round];

    public SavedRecipe WithGroups(int groups)
    {
        JsonNode copy = _root.DeepClone();
        copy[GroupsKey] = groups;
        return new SavedRecipe(copy.ToJsonString());
    }

    private Dictionary<int, Game> GameByRound =>
        field ??= Rounds
            .GroupBy(round => GameChoice.Read(name => (string?)round[name]), round => (int)round["round"]!)
            .Select(rounds => (Numbers: rounds, Game: new GameCatalog().Resolve(rounds.Key).RatedBy(Model)))
            .SelectMany(alike => alike.Numbers, (alike, number) => (number, alike.Game))
            .ToDictionary();

    private IEnumerable<JsonNode> Rounds => _root["rounds"]!.AsArray()!;

    /// <summary>The rounds that say how many steps their puzzles take.</summary>
    public HashSet<int> RoundsWithSteps() => [.. Rounds.Where(round => round["ops"] is not null).Select(round => (int)round["round"]!)];
}
