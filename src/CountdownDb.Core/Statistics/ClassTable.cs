using CountdownDb.Analysis;
using CountdownDb.Census;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Themes;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>A table that divides puzzles into classes, such as by their fewest operations. A class with no puzzles has no row.</summary>
/// <param name="Column">The first column, as <see cref="StatTable.Of"/> takes it.</param>
/// <param name="Whole">The puzzles that the percentages are of.</param>
internal sealed record ClassTable(string Key, string Title, string Column, Aggregate Whole, (Cell Label, Condition Test)[] Classes)
{
    public bool HasChart { get; init; } = true;

    public bool PutsCommonestFirst { get; init; }

    public static ClassTable Distances()
    {
        const int Last = CensusTotals.DistanceClasses - 1;
        IEnumerable<NumberRange> ranges = Each(0, Last - 1).Append(NumberRange.From(Last));
        (Cell, Condition)[] classes = [.. ranges.Select(range => ((Cell)$"{range}", (Condition)new InRange(PuzzleFields.Distance, range)))];
        return new ClassTable("distance", "Distance to the target", "distance#", Aggregate.Puzzles, classes);
    }

    public static ClassTable Operations(Game game) =>
        OfSolvable(
            "operations",
            "Fewest steps",
            "operations#",
            PuzzleFields.Operations,
            Each(0, (int)PuzzleFields.Operations.UpperBound(game)),
            range => $"{range}"
        );

    /// <summary>The classes are 1, 2, 3 to 4, 5 to 8, and so on.</summary>
    public static ClassTable Solutions()
    {
        IEnumerable<NumberRange> ranges = Enumerable.Range(0, 32).Select(power => new NumberRange((1L << power >> 1) + 1, 1L << power));
        return OfSolvable("solutions", "Distinct solutions", "solutions#", PuzzleFields.Solutions, ranges, range => $"{range}");
    }

    public static ClassTable Levels() =>
        OfSolvable("levels", "Levels", "level", PuzzleFields.Level, Each(1, DifficultyModel.Levels), range => range.Min);

    public static ClassTable TechniquesNeeded() =>
        OfSolvable(
            "technique",
            "The technique that is needed",
            "technique#",
            PuzzleFields.Technique,
            Each(0, Techniques.Names.Count - 1),
            range => Techniques.Names[(int)range.Min]
        ) with
        {
            HasChart = false,
        };

    public static ClassTable Themes() =>
        OfSolvable("themes", "Themes of the solvable puzzles", "theme#", PuzzleFields.Themes, Each(0, PuzzleThemes.All.Count - 1), range =>
            PuzzleThemes.Names[(int)range.Min]
        ) with
        {
            HasChart = false,
            PutsCommonestFirst = true,
        };

    public TableRecipe Exact() => ToRecipe("puzzles,percent%", (count, percent) => [count.Cell, percent.Rounded]);

    public TableRecipe Estimated() => ToRecipe("percent%,error%", (_, percent) => [percent.Rounded, percent.RoundedError]);

    private static IEnumerable<NumberRange> Each(int first, int last) =>
        Enumerable.Range(first, last - first + 1).Select(value => NumberRange.Only(value));

    private static ClassTable OfSolvable(
        string key,
        string title,
        string column,
        FilterableField field,
        IEnumerable<NumberRange> ranges,
        Func<NumberRange, Cell> label
    ) => new(key, title, column, Counted.Solvable, [.. ranges.Select(range => (label(range), Counted.SolvableWith(field, range)))]);

    /// <param name="cellsOf">Makes the cells after a class's label, from its count and its percentage.</param>
    private TableRecipe ToRecipe(string columns, Func<Figure, Figure, Cell[]> cellsOf)
    {
        Measure[] percents = Array.ConvertAll(Classes, one => Measure.Percent("percent", one.Test, Whole));
        Measure[] counts = Array.ConvertAll(percents, percent => Measure.Count("puzzles", percent.Total));
        return new TableRecipe(Key, new Summary(Grouping.None, [.. counts, .. percents]), groups => Draw(groups[0]));

        StatTable Draw(Group all)
        {
            IEnumerable<int> indexes = Enumerable.Range(0, Classes.Length);
            if (PutsCommonestFirst)
                indexes = indexes
                    .Where(index => all[percents[index]].Mean is not null)
                    .OrderByDescending(index => all[percents[index]].Mean);
            else
                indexes = indexes.Where(index => all[percents[index]].Mean > 0);

            IEnumerable<Cell[]> rows = indexes.Select(index =>
                (Cell[])[Classes[index].Label, .. cellsOf(all[counts[index]], all[percents[index]])]
            );
            return StatTable.Of(Key, Title, $"{Column},{columns}", rows, HasChart ? "percent" : null);
        }
    }
}
