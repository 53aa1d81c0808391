using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>The tables that a sample of results can estimate. They have percentages with errors, and no count of all the results.</summary>
internal static class EstimatedResultTables
{
    public const int MinSetsInRow = 10;

    private const string SuccessColumns = "sampled,percent%,error%,percent_as_dealt%,error_as_dealt%";

    /// <param name="whole">The title of the table of totals.</param>
    public static IEnumerable<TableRecipe> Of(Game game, string whole)
    {
        Summary totals = new(Grouping.None, ResultTables.Sets, ResultTables.Percent, ResultTables.PercentAsDealt);
        yield return new TableRecipe("totals", totals, groups => StatTable.Of(
                "totals",
                whole,
                $"sets,{SuccessColumns}",
                [
                    [groups[0][ResultTables.Sets].Cell, .. SuccessCells(groups[0])],
                ]
            ));
        yield return SuccessBy(PuzzleFields.Large, "large", "Success by number of large tiles", "percent_as_dealt");
        yield return SuccessBy(PuzzleFields.Tile, "tiles", "Success by tile", "percent");
        yield return ClassTable.Distances().Estimated();

        // With squares, the fewest operations take a search for each puzzle.
        if (game.Squares == 0)
            yield return ClassTable.Operations(game).Estimated();

        // A set has each target once, so a target's error follows from its share alone.
        Summary byTarget = new(Grouping.Of(PuzzleFields.Target), ResultTables.Solvable) { DescribesSample = true };
        yield return new TableRecipe("targets", byTarget, groups =>
            StatTable.Of(
                "targets",
                "Success by target",
                "target,percent%,error%",
                groups.Select(target => ShareRow(target.Key.First, target[ResultTables.Solvable].Cell.Number, (long)target.Count)),
                "percent"
            )
        );

        yield return new TableRecipe("missed", MissedTargets.Summary, groups => Missed([.. MissedTargets.Classes(groups, game)]));
    }

    private static Cell[] SuccessCells(Group group)
    {
        Figure percent = group[ResultTables.Percent];
        Figure asDealt = group[ResultTables.PercentAsDealt];
        return [group.SampledUnits, percent.Rounded, percent.RoundedError, asDealt.Rounded, asDealt.RoundedError];
    }

    private static TableRecipe SuccessBy(PuzzleField field, string key, string title, string charted) =>
        new(key, new Summary(Grouping.Of(field), ResultTables.Percent, ResultTables.PercentAsDealt), groups =>
            StatTable.Of(
                key,
                title,
                $"{field.Name},{SuccessColumns}",
                groups
                    .Where(group => group.SampledUnits >= MinSetsInRow)
                    .Select(group => (Cell[])[group.Key.First, .. SuccessCells(group)]),
                charted
            )
        );

    private static StatTable Missed(List<(string Missed, long Sets)> classes)
    {
        long sets = classes.Sum(one => one.Sets);
        IEnumerable<Cell[]> rows = sets == 0 ? [] : classes.Select(one => ShareRow(one.Missed, one.Sets, sets));
        return StatTable.Of("missed", MissedTargets.Title, "missed#,percent%,error%", rows, "percent");
    }

    private static Cell[] ShareRow(Cell label, long having, long sets)
    {
        (double percent, double error) = SampleSums.OfUnits(having, sets).Ratio(scale: 100);
        Figure share = new(Mean: percent, Error: error);
        return [label, share.Rounded, share.RoundedError];
    }
}
