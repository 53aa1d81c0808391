using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;

namespace CountdownDb.Ratings;

/// <summary>The chance that a round is solved on television. It follows from the difficulty and the large tiles, so it is not stored.</summary>
internal static class TelevisedRound
{
    private const int Tiles = 6;

    private static readonly int[]?[] ChancesByLarge = new int[Tiles + 1][];

    public static NumberRange Targets => new(100, 999);

    /// <summary>Whether every set of a game could be dealt on the show.</summary>
    public static bool Covers(Game game)
    {
        bool isDealt = game is { Size: Tiles, IsPlain: true };
        for (int index = 0; index < game.Pool.Values.Count; index++)
            isDealt &= game.Pool.Copies[index] <= CopiesOf(game.Pool.Values[index]);
        return isDealt;
    }

    public static bool Covers(TileSet tiles, int target, SolveRules rules) =>
        CanDeal(tiles) && Targets.Contains(target) && rules is { HasSquares: false, IsVariant: false, MaxUsed: >= Tiles };

    /// <summary>Whether a set could be dealt on the show.</summary>
    public static bool CanDeal(TileSet tiles)
    {
        foreach (int tile in tiles.Span)
        {
            if (tiles.Span.Count(tile) > CopiesOf(tile))
                return false;
        }

        return tiles.Count == Tiles;
    }

    /// <summary>Returns the chance as a percentage, or null if the model has none. It is 0 for a target that cannot be made.</summary>
    public static int? Chance(int model, int difficulty, int large, bool isSolvable) =>
        RatingModels.Numbered(model).Chance(difficulty, large) * (isSolvable ? 1 : 0);

    /// <summary>The latest model's chance for a solvable round of each difficulty.</summary>
    public static int[] ChancesByDifficulty(int large) =>
        ChancesByLarge[large] ??= [
            .. Enumerable
                .Range(0, DifficultyModel.Hardest + 1)
                .Select(difficulty => Chance(ModelNumber.Latest, difficulty, large, true)!.Value),
        ];

    /// <summary>Clears the bit of each of a set's targets whose chance lies outside a range.</summary>
    public static void FilterColumn(NumberRange chances, SetResults results, Span<ulong> chosen)
    {
        ulong[] impossible = chances.Contains(0) ? chosen.ToArray() : [];
        results.Misses.Filter(NumberRange.Only(0), chosen);
        for (int word = 0; word < impossible.Length; word++)
            impossible[word] &= ~chosen[word];

        int large = results.Set.Large;
        NumberRange difficulties = new(EasiestWithin(chances.Max, large), EasiestWithin(chances.Min - 1, large) - 1);
        if (results.Analysis is { } analysis)
            AnalysisColumn.Difficulties.In(analysis).Filter(difficulties, chosen);

        for (int word = 0; word < impossible.Length; word++)
            chosen[word] |= impossible[word];
    }

    /// <summary>Returns the lowest difficulty whose chance is no more than this, or one past the hardest if there is none.</summary>
    private static int EasiestWithin(long chance, int large)
    {
        int easiest = chance < 0 ? -1 : ChancesByDifficulty(large).AsSpan().IndexOfAnyInRange(0, int.CreateSaturating(chance));
        return easiest < 0 ? DifficultyModel.Hardest + 1 : easiest;
    }

    private static int CopiesOf(int tile) =>
        tile switch
        {
            <= 10 => 2,
            25 or 50 or 75 or 100 => 1,
            _ => 0,
        };
}
