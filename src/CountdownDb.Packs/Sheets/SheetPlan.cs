using CountdownDb.Packs.Recipes;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Sheets;

/// <summary>What a teacher asks for, as a recipe whose episodes are sheets and whose rounds are questions.</summary>
/// <param name="Groups">How many ability groups the sheets are in.</param>
internal sealed record SheetPlan(Recipe Recipe, int Groups)
{
    public const int MostSheets = 200;
    public const int MostQuestions = 40;
    public const string UsualAge = "7-9";

    // Up to here every number is a tile. Past it the large ones are round, as on the show.
    private const int LargestPlainTile = 20;

    /// <summary>For each age, the options that it stands for.</summary>
    public static IReadOnlyDictionary<string, IReadOnlyDictionary<string, string>> Ages { get; } =
        new Dictionary<string, IReadOnlyDictionary<string, string>>
        {
            ["5-7"] = Preset(tiles: 3, largest: 10, "5..20", "+-"),
            [UsualAge] = Preset(tiles: 4, largest: 10, "10..50", "+-*"),
            ["9-11"] = Preset(tiles: 5, largest: 25, "20..200", "+-*/"),
            ["11-16"] = Preset(tiles: 6, largest: 100, "101..999", "+-*/"),
        };

    public RoundPlan Question => Recipe.Rounds[0];

    /// <summary>An option that is not given is the age group's, unless a game is named.</summary>
    public static SheetPlan Read(Func<string, string?> valueOf, GameCatalog catalog)
    {
        string? age = valueOf("age")?.Trim() ?? (valueOf("game") is null ? UsualAge : null);
        IReadOnlyDictionary<string, string>? preset = age is null
            ? null
            : Ages.GetValueOrDefault(age)
                ?? throw new InputException($"age cannot be {InputException.Quote(age)}: choose from {string.Join(", ", Ages.Keys)}.");
        string? Given(string name) => valueOf(name) ?? preset?.GetValueOrDefault(name);
        int Count(string name, int most, int otherwise) => Given(name) is { } text ? (int)Numbers.Parse(text, name, 1, most) : otherwise;

        string? pool = valueOf("pool")
            ?? (Given("largest-tile") is null ? null : PoolUpTo(Count("largest-tile", Limits.Tile, 0), Count("size", Limits.GameTiles, 6)));
        Game game = catalog.Read(name => name == "pool" ? pool : Given(name));
        int sheets = Count("sheets", MostSheets, 1);
        int groups = Count("groups", SheetGroups.Most, 1);
        if (groups > sheets)
            throw new InputException($"{groups} ability groups need {groups} sheets at least: ask for more sheets, or fewer groups.");

        Dictionary<string, string?> values = new()
        {
            ["pool"] = pool,
            ["episodes"] = $"{sheets}",

            // As many as leave room on one page for every step.
            ["rounds"] = $"{Count("questions", MostQuestions, game.Size switch { <= 4 => 12, 5 => 10, _ => 8 })}",
            ["ops"] = Given("ops") ?? $"{Math.Clamp(game.Size - 1, 0, 2)}..",
        };
        return new SheetPlan(Recipe.Resolve(WrittenRecipe.Empty, name => values.GetValueOrDefault(name) ?? Given(name), catalog), groups);
    }

    private static string PoolUpTo(int largest, int size) =>
        largest <= LargestPlainTile
            ? $"1..{largest}x{Math.Max(2, (size + largest - 1) / largest)}"
            : string.Join(
                ',',
                ["1..10x2", .. ((int[])[25, 50, 75, 100]).Where(tile => tile < largest).Append(largest).Select(tile => $"{tile}")]
            );

    private static Dictionary<string, string> Preset(int tiles, int largest, string targets, string operators) =>
        new()
        {
            ["size"] = $"{tiles}",
            ["largest-tile"] = $"{largest}",
            ["range"] = targets,
            ["operators"] = operators,
        };
}
