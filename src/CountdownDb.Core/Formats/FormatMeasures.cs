using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Themes;
using CountdownDb.Rules;
using CountdownDb.Statistics;

namespace CountdownDb.Formats;

/// <summary>A scorecard's figures, written as measures over a format's dealt rounds.</summary>
internal static class FormatMeasures
{
    /// <summary>The name of the count of kept rounds that have no chance.</summary>
    public const string WithoutChance = "without_chance";

    private const int CloseDistance = 5;

    /// <param name="isKept">The condition that the kept rounds meet.</param>
    public static List<Measure> Of(Condition isKept, Game game)
    {
        Aggregate kept = Counted.Dealt with { Only = isKept };
        Measure Mean(Score score, NumberField field) => Measure.Of(score.Name, MeasureFunction.Avg, new FieldValue(field), kept, game);
        Measure Share(Score score, FilterableField field, long value) =>
            Measure.Percent(score.Name, new AllOf([isKept, new InRange(field, NumberRange.Only(value))]), kept);
        static int IndexOfTheme(string name) => PuzzleThemes.Names.ToList().IndexOf(name);

        List<Measure> measures =
        [
            ResultTables.Sets,
            ResultTables.PercentAsDealt with
            {
                Name = Score.Solvable.Name,
            },
            Measure.Percent(Score.WithinFive.Name, new InRange(PuzzleFields.Distance, new NumberRange(0, CloseDistance)), Counted.Dealt),
            Measure.Percent(Score.Kept.Name, isKept, Counted.Dealt),
            Mean(Score.Operations, PuzzleFields.Operations),
        ];
        if (!game.HasAnalysis)
            return measures;

        measures.Add(Mean(Score.Difficulty, PuzzleFields.Difficulty));
        measures.AddRange(Score.Levels.Select((score, index) => Share(score, PuzzleFields.Level, index + 1)));
        measures.Add(Share(Score.OneWay, PuzzleFields.Themes, IndexOfTheme("one-way")));
        measures.Add(Share(Score.SoNear, PuzzleFields.Themes, IndexOfTheme("so-near")));
        if (PuzzleFields.Chance.CanBeMeasuredIn(game))
        {
            measures.Add(Mean(Score.Chance, PuzzleFields.Chance));
            measures.Add(Measure.Of(WithoutChance, MeasureFunction.Sum, new NullTest(new FieldValue(PuzzleFields.Chance)), kept, game));
        }

        return measures;
    }

    /// <summary>Returns the share of the deals that can make one target.</summary>
    public static Measure ShareOfTarget(long target)
    {
        NumberRange only = NumberRange.Only(target);
        Aggregate deals = Counted.Dealt with { Only = new InRange(PuzzleFields.Target, only) };
        return Measure.Percent(Score.Hardest.Name, Counted.SolvableWith(PuzzleFields.Target, only), deals);
    }
}
