using System.Text.Json.Nodes;
using CountdownDb.Rules;

namespace CountdownDb.Packs;

/// <summary>The whole recipe as a pack keeps it: JSON, with every game spelt out.</summary>
internal sealed class SavedRecipe(string json)
{
    private readonly JsonNode _root = JsonNode.Parse(json)!;

    public string Json => json;

    /// <summary>The first release had one model, and did not name it.</summary>
    public int Model => (int?)_root[ModelNumber.Option] ?? ModelNumber.First;

    /// <summary>The different games that its rounds are drawn from.</summary>
    public IReadOnlyList<Game> Games =>
        field ??= [.. Rounds.Select(round => GameChoice.Read(name => (string?)round[name])).Distinct().Select(new GameCatalog().Resolve)];

    private IEnumerable<JsonNode> Rounds => _root["rounds"]!.AsArray()!;

    /// <summary>The rounds that say how many steps their puzzles take.</summary>
    public HashSet<int> RoundsWithSteps() => [.. Rounds.Where(round => round["ops"] is not null).Select(round => (int)round["round"]!)];
}
