using System.Globalization;
using CountdownDb.Packs;
using CountdownDb.Packs.Recipes;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Store.Model;

namespace CountdownDb.Store.Packs;

/// <summary>Between packs and the rows that hold them. The rows never leave the store.</summary>
internal static class PackRows
{
    public static Pack ToPack(this PackRow row)
    {
        int model = new SavedRecipe(row.Recipe).Model;
        PackPuzzle[] puzzles = [.. row.InOrder().Select(puzzle => ToPackPuzzle(puzzle, TileSet.FromText(puzzle.Tiles), model))];
        return new(row.Name, row.Title, row.Seed, row.Recipe, row.Created, puzzles) { Released = row.Released };
    }

    public static PackRow ToRow(this Pack pack)
    {
        PackRow row = new()
        {
            Name = pack.Name,
            Title = pack.Title,
            Seed = pack.Seed,
            Recipe = pack.Recipe,
            Created = pack.Created,
            Released = pack.Released,
        };
        row.Puzzles.AddRange(pack.Puzzles.Select(ToRow));
        return row;
    }

    public static PackPuzzleRow ToRow(this PackPuzzle puzzle) =>
        new()
        {
            Episode = puzzle.Episode,
            Round = puzzle.Round,
            Pick = puzzle.Pick,
            Game = puzzle.Game,
            Squares = puzzle.Squares,
            Tiles = puzzle.Tiles.ToString(),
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
            Steps = [.. puzzle.Steps],
            MethodSteps = [.. puzzle.MethodSteps],
            Hints = [.. puzzle.Hints],
            Alternatives = [.. puzzle.Alternatives],
        };

    public static Slot SlotOf(PackPuzzleRow row) => new(row.Episode, row.Round, row.Pick);

    private static int? ChanceOf(PackPuzzleRow row, TileSet tiles, int model) =>
        row.Difficulty is { } difficulty && TelevisedRound.Covers(tiles, row.Target, SolveRules.Standard)
            ? TelevisedRound.Chance(model, difficulty, tiles.Large, row.Nearest == row.Target)
            : null;

    private static PackPuzzle ToPackPuzzle(PackPuzzleRow row, TileSet tiles, int model) =>
        new(SlotOf(row), new Puzzle(tiles, row.Target), row.Game, row.Squares)
        {
            Peak = row.Peak is { } peak ? UInt128.Parse(peak, CultureInfo.InvariantCulture) : null,
            Nearest = row.Nearest,
            Operations = row.Operations,
            Expression = row.Expression,
            Solutions = row.Solutions,
            Difficulty = row.Difficulty,
            Level = row.Level,
            Chance = ChanceOf(row, tiles, model),
            Technique = row.Technique,
            Method = row.Method,
            Steps = row.Steps,
            MethodSteps = row.MethodSteps,
            Hints = row.Hints,
            Alternatives = row.Alternatives,
        };
}
