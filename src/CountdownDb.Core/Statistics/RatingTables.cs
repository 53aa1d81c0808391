using CountdownDb.Analysis;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>The tables that need ratings. All but that of the chances count solvable puzzles only.</summary>
internal static class RatingTables
{
    private const int ListedPeaks = 10;
    private const string ChancesTitle = "The chance that a round is solved, by pick and as dealt";

    public static bool HasChance(Game game) => PuzzleFields.Chance.ExistsIn(game) && PuzzleFields.Chance.Targets.Covers(game.Targets);

    public static IEnumerable<TableRecipe> Of(Game game, bool isEstimate)
    {
        foreach (ClassTable table in new[] { ClassTable.Solutions(), ClassTable.TechniquesNeeded(), ClassTable.Themes() })
            yield return isEstimate ? table.Estimated() : table.Exact();

        yield return isEstimate ? ClassTable.Levels().Estimated() : LevelsByPick(game);
        if (HasChance(game))
            yield return Chances(game, isEstimate);
    }

    /// <summary>Lists the solvable puzzles with the largest peaks. That is a sort, and no measure.</summary>
    public static StatTable Peaks(QueryPlan plan, SearchControl control)
    {
        QueryFilter filter = plan.Filter;
        filter = filter.With(filter.Criteria.With(PuzzleFields.Distance, filter.Distances.Intersect(NumberRange.Only(0))));
        RowChoice<PuzzleRecord> highest = new(
            ListedPeaks,
            SortOrder<PuzzleRecord>.By([new SortColumn<PuzzleRecord>(PuzzleFields.Peak, Descending: true)])
        );
        PuzzleFinder finder = new(plan.Replan(new RowQuery<PuzzleRecord>(filter, highest, [PuzzleFields.Peak])), control);
        IEnumerable<Cell[]> rows = finder
            .Rows(highest)
            .Take(ListedPeaks)
            .Select(row => (Cell[])[row.Tiles, row.Target, PuzzleFields.Peak.Read(row)]);
        return StatTable.Of("peaks", "The largest peaks", "tiles[],target,peak", rows);
    }

    private static TableRecipe LevelsByPick(Game game)
    {
        Measure puzzles = ResultTables.Solvable;
        Measure? chances = HasChance(game)
            ? Measure.Of("chances", MeasureFunction.Sum, new FieldValue(PuzzleFields.Chance), Counted.Solvable, game)
            : null;
        Summary summary = new(Grouping.Of(PuzzleFields.Level, PuzzleFields.Large), chances is null ? [puzzles] : [puzzles, chances]);
        return new TableRecipe("levels", summary, groups => Draw(groups.FindAll(group => group[puzzles].Whole > 0)));

        StatTable Draw(List<Group> groups)
        {
            long[] picks = [.. groups.Select(group => group.Key.Second).Distinct().Order()];
            string columns =
                string.Join(',', ["level", "puzzles", .. picks.Select(large => $"large_{large}")])
                + (chances is null ? "" : ",mean_chance");
            IEnumerable<Cell[]> rows = Enumerable
                .Range(1, DifficultyModel.Levels)
                .Select(level => Row(level, groups.FindAll(group => group.Key.First == level), picks));
            return StatTable.Of("levels", "Levels, by number of large tiles", columns, rows, "puzzles");
        }

        Cell[] Row(int level, List<Group> groups, long[] picks)
        {
            long count = Sum(groups, puzzles);
            List<Cell> cells =
            [
                level,
                count,
                .. picks.Select(large => (Cell)Sum(groups.Where(group => group.Key.Second == large), puzzles)),
            ];
            if (chances is not null)
                cells.Add(count == 0 ? (long?)null : (Sum(groups, chances) + (count / 2)) / count);
            return [.. cells];
        }

        static long Sum(IEnumerable<Group> groups, Measure measure) => groups.Sum(group => group[measure].Cell.Number);
    }

    private static TableRecipe Chances(Game game, bool isEstimate)
    {
        FieldValue chance = new(PuzzleFields.Chance);
        Measure[] measures =
        [
            ResultTables.PercentAsDealt with
            {
                Name = "percent_possible",
            },
            Measure.Of("chance_if_possible", MeasureFunction.Avg, chance, Counted.Solvable with { IsDealt = true }, game),
            Measure.Of("chance", MeasureFunction.Avg, chance, Counted.Dealt, game),
        ];
        IEnumerable<string> columns = measures.Select(measure =>
            isEstimate ? $"{measure.Name}%,{measure.Name}_error%" : $"{measure.Name}%"
        );
        Cell[] CellsOf(Figure figure) => isEstimate ? [figure.Rounded, figure.RoundedError] : [figure.Rounded];

        return new TableRecipe("chances", new Summary(Grouping.Of(PuzzleFields.Large), measures), groups =>
            StatTable.Of(
                "chances",
                ChancesTitle,
                $"large,{string.Join(',', columns)}",
                groups
                    .Where(pick => !isEstimate || pick.SampledUnits >= EstimatedResultTables.MinSetsInRow)
                    .Select(pick => (Cell[])[pick.Key.First, .. pick.Figures.SelectMany(CellsOf)]),
                "chance"
            )
        );
    }
}
