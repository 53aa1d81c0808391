using System.Text.Json.Nodes;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Recipes;

/// <summary>Facts from the JSON that <see cref="Recipe.ToJson"/> saved with a pack.</summary>
internal sealed class SavedRecipe(string json)
{
    private readonly JsonNode _root = JsonNode.Parse(json)!;

    /// <summary>The first release had one model, and did not name it.</summary>
    public int Model => (int?)_root[ModelNumber.Option] ?? ModelNumber.First;

    /// <summary>The rounds that say how many steps their puzzles take.</summary>
    public HashSet<int> RoundsWithSteps() =>
        [.. _root["rounds"]!.AsArray().Where(round => round!["ops"] is not null).Select(round => (int)round!["round"]!)];
}
