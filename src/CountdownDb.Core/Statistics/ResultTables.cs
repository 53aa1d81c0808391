using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>The exact tables that need only results.</summary>
internal static class ResultTables
{
    public const string SuccessColumns = "sets,solvable,perfect,percent%,percent_as_dealt%";

    private const int ListedTargets = 5;
    private const string TargetColumns = "target,sets,percent%,percent_as_dealt%,sets_needing_most_steps";

    public static Measure Sets { get; } = Measure.Count("sets", Aggregate.Sets);

    public static Measure Solvable { get; } = Measure.Count("solvable", Counted.Solvable);

    public static Measure Perfect { get; } = Measure.Count("perfect", Aggregate.Sets with { Of = new FieldValue(PuzzleFields.Perfect) });

    public static Measure Percent { get; } = Measure.Percent("percent", Counted.IsSolvable, Aggregate.Puzzles);

    public static Measure PercentAsDealt { get; } = Measure.Percent("percent_as_dealt", Counted.IsSolvable, Counted.Dealt);

    /// <param name="whole">The title of the table of totals.</param>
    public static IEnumerable<TableRecipe> Of(QueryFilter filter, string whole)
    {
        Game game = filter.Game;
        yield return new TableRecipe("totals", Success(), groups => StatTable.Of(
                "totals",
                whole,
                $"puzzles,{SuccessColumns}",
                [
                    [Cell.Signed(groups[0].Count), .. SuccessCells(groups[0])],
                ]
            ));
        yield return SuccessBy(PuzzleFields.Large, "large", "Success by number of large tiles", "percent_as_dealt");
        yield return SuccessBy(PuzzleFields.Tile, "tiles", "Success by tile", "percent");
        yield return ClassTable.Distances().Exact();
        yield return ClassTable.Operations(game).Exact();

        Condition takesMostSteps = Counted.SolvableWith(PuzzleFields.Operations, NumberRange.From(game.Size - 1));
        Measure longest = Measure.Count("longest", Aggregate.Puzzles with { Only = takesMostSteps });
        Summary byTarget = new(Grouping.Of(PuzzleFields.Target), Solvable, Percent, PercentAsDealt, longest);
        Cell[] TargetRow(Group target) =>
            [target.Key.First, target[Solvable].Cell, target[Percent].Rounded, target[PercentAsDealt].Rounded, target[longest].Cell];
        yield return new TableRecipe("targets", byTarget, groups =>
            StatTable.Of("targets", "Success by target", TargetColumns, groups.Select(TargetRow), "percent")
        );
        yield return new TableRecipe("extremes", byTarget, groups => Extremes(groups.ConvertAll(TargetRow)));

        yield return new TableRecipe("missed", MissedTargets.Summary, groups =>
            StatTable.Of(
                "missed",
                MissedTargets.Title,
                "missed#,sets",
                MissedTargets.Classes(groups, game).Select(row => (Cell[])[row.Missed, row.Sets]),
                "sets"
            )
        );

        NotableSets notable = new(filter);
        yield return new TableRecipe("perfect", notable.Summary, notable.PerfectSets);
        yield return new TableRecipe("groups", notable.Summary, notable.GroupsOfTiles);
    }

    private static Summary Success(params PuzzleField[] by) => new(Grouping.Of(by), Sets, Solvable, Perfect, Percent, PercentAsDealt);

    private static Cell[] SuccessCells(Group group) =>
        [group[Sets].Cell, group[Solvable].Cell, group[Perfect].Cell, group[Percent].Rounded, group[PercentAsDealt].Rounded];

    private static TableRecipe SuccessBy(PuzzleField field, string key, string title, string charted) =>
        new(key, Success(field), groups =>
            StatTable.Of(
                key,
                title,
                $"{field.Name},{SuccessColumns}",
                groups.Select(group => (Cell[])[group.Key.First, .. SuccessCells(group)]),
                charted
            )
        );

    private static StatTable Extremes(List<Cell[]> targets)
    {
        static long SetsIn(Cell[] row) => row[1].Number;
        IEnumerable<Cell[]> easiest = targets.OrderByDescending(SetsIn).Take(ListedTargets).Select(row => (Cell[])["easiest", .. row]);
        IEnumerable<Cell[]> hardest = targets.OrderBy(SetsIn).Take(ListedTargets).Select(row => (Cell[])["hardest", .. row]);
        return StatTable.Of("extremes", "Easiest and hardest targets", $"kind#,{TargetColumns}", easiest.Concat(hardest));
    }
}
