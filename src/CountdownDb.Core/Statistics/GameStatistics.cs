using CountdownDb.EveryTarget;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Searching;
using CountdownDb.Sets;
using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>The tables of statistics about a game.</summary>
/// <param name="Notes">Why any table is missing, and how to get it.</param>
internal sealed record GameStatistics(Game Game, IReadOnlyList<StatTable> Tables, IReadOnlyList<Message> Notes)
{
    public const string ValuesTable = "values";

    private const int QuicklyCountedSets = 20_000;

    // The same game always gets the same estimates.
    private const long SampleSeed = 1;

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
        "themes",
        "chances",
        "perfect",
        "groups",
        "peaks",
        ValuesTable,
    ];

    /// <summary>Asks for one table only.</summary>
    public static OptionInfo<string> Table { get; } =
        new("table", "NAME", $"One table, in any row format: {string.Join(", ", Keys)}", (text, _) => ReadKey(text))
        {
            ApiHelp = $"One table only: {string.Join(", ", Keys)}",
            Suggestions = () => Keys,
        };

    private static string ReadKey(string text)
    {
        if (!Keys.Contains(text))
            throw new InputException(
                ProblemCode.BadValue,
                $"There is no table called {InputException.Quote(text)}: choose from {string.Join(", ", Keys)}."
            );

        return text;
    }

    /// <summary>Whether the tables are estimates from a sample.</summary>
    public bool IsSampled { get; private init; }

    /// <summary>The part that the tables are about, if not the whole game.</summary>
    public GamePart? Part { get; private init; }

    /// <summary>Whether a game is solved on the spot in a moment.</summary>
    public static bool IsSmall(Game game) =>
        game is { Size: <= 6, Squares: 0, LastTarget: <= 10_000 }
        && SetSpace.Of(game).Count <= QuicklyCountedSets
        && (game.IsPlain || game.Size <= 4);

    /// <param name="only">The key of the one table that is wanted, or null for all.</param>
    public static GameStatistics Of(QueryPlan plan, string? only, SearchControl control)
    {
        GamePart part = plan.Filter.Scope;
        Game game = part.Game;
        GameStatistics statistics = WithoutValues(plan, only, control);
        if (statistics.IsSampled || !part.IsWhole || only is not (null or ValuesTable))
            return statistics;
        if (ValueCounter.Covers(game) && (only == ValuesTable || IsSmall(game)))
            return statistics with { Tables = [.. statistics.Tables, CountValues(game, control)] };
        Message note = ValueCounter.Covers(game)
            ? (Message)
                $"The sets with the most values take minutes to find, and are left out{Remedy.AskForTable.Joined(": ", about: ValuesTable)}."
            : "This game makes too many values to count them all.";
        return statistics with { Notes = [.. statistics.Notes, note] };
    }

    /// <summary>Returns the tables without that of the most values, which takes ten times as long as all the others.</summary>
    public static GameStatistics WithoutValues(QueryPlan plan, string? only, SearchControl control)
    {
        GamePart part = plan.Filter.Scope;
        if (!part.IsWhole)
            return OfPart(plan, only, control);

        Game game = part.Game;
        game.RequireAnswers("statistics");
        if (plan.Source is null && !IsSmall(game))
            return Sampled(game, only, control);

        bool lacksAnalysis =
            !plan.HasStoredAnalysis
            && game.HasAnalysis
            && only is null or "solutions" or "levels" or "technique" or "themes" or "chances" or "peaks";
        return new GameStatistics(
            game,
            InOrder(only == ValuesTable ? [] : Tabulate(plan, control), only),
            lacksAnalysis ? [NeedsAnalysis(part)] : []
        );
    }

    /// <summary>Returns the tables of a stored part. The table of the most values exists only for whole games.</summary>
    private static GameStatistics OfPart(QueryPlan plan, string? only, SearchControl control)
    {
        GamePart part = plan.Filter.Scope;
        if (plan.Source is null)
            throw new InputException($"The part {part} is only half built: {BuildAdvice(part)} to finish it.");
        Message[] notes = [];
        if (only == ValuesTable)
            notes = ["The sets with the most values are found only for a whole game."];
        else if (part.Game.HasAnalysis && !plan.HasStoredAnalysis)
            notes = [NeedsAnalysis(part)];
        return new GameStatistics(part.Game, InOrder(Tabulate(plan, control), only), notes) { Part = part };
    }

    private static Message NeedsAnalysis(GamePart part) =>
        $"Solutions, levels, techniques, themes and peaks need the analysis: {BuildAdvice(part)}.";

    private static Advice BuildAdvice(GamePart part) => Remedy.BuildGame.About($"{part.Choice}");

    private static List<StatTable> InOrder(List<StatTable> tables, string? only) =>
        [.. Keys.Where(key => only is null || key == only).SelectMany(key => tables.Where(table => table.Key == key))];

    private static GameStatistics Sampled(Game game, string? only, SearchControl control)
    {
        InputException NeedsStore() =>
            new(
                $"The table '{only}' of so large a game needs it stored: {BuildAdvice(new GamePart(game))}{Remedy.CensusInstead.Joined(", or ")}."
            );
        if (only is not null && !SampleTables.Keys.Contains(only))
            throw NeedsStore();

        SampleTables sample = SetSample.Take(game, withLevels: game.HasAnalysis && only is null or "levels", SampleSeed, control);
        List<StatTable> tables = InOrder([.. sample.Tables().Where(table => table.Rows.Count > 0)], only);
        Message note =
            $"These are estimates from a sample of the sets. The truth is within two errors about 19 times in 20. "
            + $"For exact figures, {BuildAdvice(new GamePart(game))}{Remedy.CensusInstead.Joined(", or ")}.";
        if (tables.Count == 0)
            throw NeedsStore();

        return new GameStatistics(game, tables, [note]) { IsSampled = true };
    }

    private static List<StatTable> Tabulate(QueryPlan plan, SearchControl control)
    {
        GamePart part = plan.Filter.Scope;
        Game game = part.Game;
        SetStatistics sets = new(game, part.IsWhole ? "The whole game" : "The whole part");
        PuzzleStatistics puzzles = new(game);
        InterestStatistics interest = new(game);
        foreach (SetResults results in new SetSource(plan, control).Scan(withStoredAnalysis: true))
        {
            double ways = game.Pool.WaysToDeal(results.Set);
            sets.Add(results, ways);
            puzzles.Add(results, ways);
            interest.Add(results, ways);
        }

        return [.. sets.Tables(), .. puzzles.Tables(), .. interest.Tables()];
    }

    private static StatTable CountValues(Game game, SearchControl control)
    {
        TopN<(TileSet Tiles, int Values)> richest = new(5);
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
                richest.Offer(~(UInt128)counts[set], (sets.SetAt(set), counts[set]));
            control.Deadline.Renew();
            done += sets.Count;
            control.Progress.ReportTried(done, (double)space.Count);
        }

        return StatTable.Of(
            ValuesTable,
            "The sets that make the most values",
            "tiles[],values",
            richest.InOrder().Select(row => (Cell[])[row.Tiles, row.Values])
        );
    }
}
