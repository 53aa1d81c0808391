using System.Globalization;
using System.Text.Json;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Store.Model;
using CountdownDb.Store.Version1;

namespace CountdownDb.Store.Packs;

/// <summary>Converts a pack's puzzles to rows and back. The rows never leave Store.</summary>
internal static class PackRows
{
    public static PackPuzzleRow ToRow(this PackPuzzle puzzle) =>
        new()
        {
            Episode = puzzle.Episode,
            Round = puzzle.Round,
            Pick = puzzle.Pick,
            Game = puzzle.Game,
            Squares = puzzle.Rules.Squares,
            Tiles = puzzle.Tiles.ToString(),
            Dealt = string.Join(' ', puzzle.Dealt),
            Target = puzzle.Target,
            Peak = puzzle.Peak?.ToString(CultureInfo.InvariantCulture),
            Nearest = puzzle.Nearest,
            Operations = puzzle.Operations,
            Expression = puzzle.Expression,
            Solutions = puzzle.Solutions,
            Difficulty = puzzle.Difficulty,
            Level = puzzle.Level,
            Technique = puzzle.Technique,
            Method = puzzle.Method,
            Steps = TextLists.ToJson(puzzle.Steps),
            MethodSteps = TextLists.ToJson(puzzle.MethodSteps),
            Hints = TextLists.ToJson(puzzle.Hints),
            Alternatives = TextLists.ToJson(puzzle.Alternatives),
            Interest = puzzle.Interest is null ? null : JsonSerializer.Serialize(puzzle.Interest, SavedPatchJson.Default.Interest),
        };

    public static Slot SlotOf(PackPuzzleRow row) => new(row.Episode, row.Round, row.Pick);

    public static PackPuzzle ToPuzzle(this PackPuzzleRow row, SavedRecipe recipe, UseStatus status) =>
        ToPuzzle(row, TileSet.FromText(row.Tiles), recipe.RulesOf(row.Round), status);

    private static int? ChanceOf(PackPuzzleRow row, TileSet tiles, SolveRules rules) =>
        row.Difficulty is { } difficulty && TelevisedRound.Covers(tiles, row.Target, rules)
            ? TelevisedRound.Chance(rules.Model, difficulty, tiles.Large, row.Nearest == row.Target)
            : null;

    private static PackPuzzle ToPuzzle(PackPuzzleRow row, TileSet tiles, SolveRules rules, UseStatus status) =>
        new(SlotOf(row), new Puzzle(tiles, row.Target), row.Game, rules)
        {
            Dealt = row.Dealt is { } dealt
                ? Array.ConvertAll(dealt.Split(' '), tile => int.Parse(tile, CultureInfo.InvariantCulture))
                : [.. Format1.Board(tiles)],
            Status = status,
            Peak = row.Peak is { } peak ? UInt128.Parse(peak, CultureInfo.InvariantCulture) : null,
            Nearest = row.Nearest,
            Operations = row.Operations,
            Expression = row.Expression,
            Solutions = row.Solutions,
            Difficulty = row.Difficulty,
            Level = row.Level,
            Chance = ChanceOf(row, tiles, rules),
            Technique = row.Technique,
            Method = row.Method,
            Steps = TextLists.WhenRead(row.Steps),
            MethodSteps = TextLists.WhenRead(row.MethodSteps),
            Hints = TextLists.WhenRead(row.Hints),
            Alternatives = TextLists.WhenRead(row.Alternatives),
            LazyInterest = row.Interest is { } json ? new(() => JsonSerializer.Deserialize(json, SavedPatchJson.Default.Interest)) : null,
        };
}
