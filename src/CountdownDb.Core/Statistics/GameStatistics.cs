using CountdownDb.EveryTarget;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Statistics;

/// <summary>The tables of statistics about a game.</summary>
/// <param name="Notes">Why any table is missing, and how to get it.</param>
internal sealed record GameStatistics(Game Game, IReadOnlyList<StatTable> Tables, IReadOnlyList<string> Notes)
{
    private const string MostValues = "values";
    private const int QuicklyCountedSets = 20_000;

    /// <summary>The tables' keys, in the order of a report.</summary>
    public static IReadOnlyList<string> Keys { get; } =
    [
        "totals",
        "distance",
        "large",
        "tiles",
        "targets",
        "extremes",
        "missed",
        "operations",
        "solutions",
        "levels",
        "technique",
        "perfect",
        "groups",
        "peaks",
        MostValues,
    ];

    public static string? ReadKey(string? text) =>
        text is null || Keys.Contains(text)
            ? text
            : throw new InputException($"There is no table called {InputException.Quote(text)}: choose from {string.Join(", ", Keys)}.");

    /// <param name="only">The key of the one table that is wanted, or null for all.</param>
    public static GameStatistics Of(Game game, IStoredGame stored, string? only, SearchControl control)
    {
        game.RequireAnswers("statistics");

        // A small game is solved on the spot in a moment.
        bool isQuick =
            game is { Size: <= 6, Squares: 0, LastTarget: <= 10_000 }
            && SetSpace.Of(game).Count <= QuicklyCountedSets
            && (game.IsPlain || game.Size <= 4);
        if (!stored.HasResults && !isQuick)
            throw new InputException(
                $"Statistics of so large a game need it stored: run 'countdowndb build {game.Flags}', or use census for its totals."
            );
        List<StatTable> tables = only == MostValues ? [] : Tabulate(game, stored, control);
        List<string> notes = [];
        if (!stored.HasAnalysis && game.HasAnalysis && only is null or "solutions" or "levels" or "technique" or "peaks")
            notes.Add($"Solutions, levels, techniques and peaks need the analysis: run 'countdowndb build {game.Flags}'.");

        if (ValueCounter.Covers(game) && (only == MostValues || (only is null && isQuick)))
            tables.Add(CountValues(game, control));
        else if (only is null or MostValues)
            notes.Add(
                ValueCounter.Covers(game)
                    ? $"The sets with the most values take minutes to find: ask for the table '{MostValues}'."
                    : "This game makes too many values to count them all."
            );
        return new GameStatistics(
            game,
            [.. Keys.Where(key => only is null || key == only).SelectMany(key => tables.Where(table => table.Key == key))],
            notes
        );
    }

    private static List<StatTable> Tabulate(Game game, IStoredGame stored, SearchControl control)
    {
        SetStatistics sets = new(game);
        PuzzleStatistics puzzles = new(game);
        foreach (SetResults results in new SetSource(game, Criteria.None, game.Targets, stored, control).Scan(withStoredAnalysis: true))
        {
            sets.Add(results);
            puzzles.Add(results, sets.Ways(results.Set));
        }

        return [.. sets.Tables(), .. puzzles.Tables()];
    }

    private static StatTable CountValues(Game game, SearchControl control)
    {
        Lowest<(TileSet Tiles, int Values)> most = new(5);
        SetSpace space = SetSpace.Of(game);
        double done = 0;
        IEnumerable<SetList> blocks = BlockPlanner.Plan(space, game.Size <= 6 ? 400 : 30).Select(block => block.ToList());
        foreach (
            (SetList sets, int[] counts) in control.Map(blocks, (sets, cancellation) =>
                (sets, new ValueCounter().Count(sets, cancellation))
            )
        )
        {
            for (int set = 0; set < sets.Count; set++)
                most.Offer(~(UInt128)counts[set], (sets.SetAt(set), counts[set]));
            control.Found();
            control.Progress?.Invoke(done += sets.Count, (double)space.Count);
        }

        return StatTable.Of(
            MostValues,
            "The sets that make the most values",
            "tiles[],values",
            most.InOrder().Select(row => (Cell[])[row.Tiles, row.Values])
        );
    }
}
