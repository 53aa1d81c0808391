using System.Numerics;
using CountdownDb.Rules;

namespace CountdownDb.EveryTarget;

/// <summary>Rough costs of a game, for sizing batches and samples, and for saying how long work will take. No exact result depends on them.</summary>
internal static class Workload
{
    /// <summary>The most sets to sweep at once when they come from one block and only a bitmap is kept of each.</summary>
    public static int BlockSets(Game game)
    {
        if (game.Rules.IsVariant)
            return SetsIn(2, game);

        return Math.Min(
            game.Squares > 0 ? Shrunk(2_000, game) : BySize(game, 1_100_000, 16_000, 1_000, 16, 1),
            (int)Math.Max(1, 1_200_000_000L / (game.LastTarget + 25) >> (2 * Math.Max(0, game.Size - 6)))
        );
    }

    /// <summary>The most sets to solve at once when every result is kept, or when the sets share few subsets.</summary>
    public static int BatchSets(Game game) =>
        game.Rules.IsVariant
            ? SetsIn(0.1, game)
            : Math.Min(game.Squares > 0 ? Shrunk(256, game) : BySize(game, 4_096, 512, 32, 2, 1), Math.Max(1, 8_000_000 / game.LastTarget));

    /// <summary>How many sets can be analysed, or have their operations counted with squares, in about a second or less.</summary>
    public static int SlowBatchSets(Game game) => game.Squares > 0 ? 2 : BySize(game, 128, 8, 1, 1, 1);

    /// <summary>How many seconds one core takes to sweep one set.</summary>
    public static double SweepSeconds(Game game) =>
        game.Rules.IsVariant
            ? VariantSeconds(game)
            : (BySize(game, 3, 50, 900, 25_000, 150_000) * 1e-6 * (game.Squares > 0 ? 40 : 1)) + (game.LastTarget * 2e-9);

    /// <summary>How many seconds one core takes to sweep a set that shares no work with its neighbours.</summary>
    public static double LoneSweepSeconds(Game game) => SweepSeconds(game) * (game.Rules.IsVariant ? 1 : BySize(game, 20, 8, 3, 1, 1));

    public static double StoringSeconds(Game game) => game.TargetCount * 3e-8;

    /// <summary>How many seconds one core takes to rate one set among its neighbours, with which it shares terms.</summary>
    public static double RatingSeconds(Game game) =>
        AnalysisSeconds(game) * (game.Model == ModelNumber.Latest && !game.Rules.AllowsPadding ? 0.4 : 1);

    /// <summary>How many seconds are allowed for rating a set of a sample. Seeded estimates rest on this, so it stays as it was released.</summary>
    public static double AnalysisSeconds(Game game)
    {
        double seconds = game.Size switch
        {
            <= 5 => 2e-4,
            6 => 1.8e-3,
            _ => 0.04,
        };
        return game.Rules.AllowsPadding ? 4 * seconds : seconds;
    }

    /// <summary>How many seconds one core takes to search for one puzzle.</summary>
    public static double SearchSeconds(Game game) => BySize(game, 60, 400, 4_000, 20_000, 100_000) * 1e-6 * (game.Squares > 0 ? 5 : 1);

    /// <summary>How many seconds one core takes to find one puzzle's method. Most of that goes on terms that the whole set would share.</summary>
    public static double OneMethodSeconds(Game game) => AnalysisSeconds(game) / 5;

    /// <summary>How many seconds one core takes to find and read the methods of so many targets of one set.</summary>
    public static double ManyMethodsSeconds(Game game, double targets) =>
        Math.Min(targets * OneMethodSeconds(game), (4 * AnalysisSeconds(game)) + (targets * 1e-5));

    // Each tile multiplies the work, and by less when fewer operations are allowed.
    private static double VariantSeconds(Game game)
    {
        double perTile = (BitOperations.PopCount((uint)game.Rules.Operators) + 1) * (game.Rules.Fractions ? 3.6 : 1.8);
        return (2e-5 + (1e-7 * Math.Pow(perTile, game.Size - 1)) + (game.TargetCount * 3e-8)) * (game.Squares > 0 ? game.TargetCount : 1);
    }

    private static int SetsIn(double seconds, Game game) => (int)Math.Clamp(seconds / VariantSeconds(game), 1, 20_000);

    /// <summary>Divides a number of six-tile sets by 16 for each further tile.</summary>
    private static int Shrunk(int sets, Game game) => Math.Max(1, sets >> (4 * Math.Max(0, game.Size - 6)));

    /// <summary>Picks the value for the game's size, from values for up to six tiles, for seven, and so on.</summary>
    private static int BySize(Game game, params ReadOnlySpan<int> fromSix) => fromSix[Math.Max(0, game.Size - 6)];
}
