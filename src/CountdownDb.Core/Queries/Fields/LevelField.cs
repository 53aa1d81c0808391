using System.Numerics;
using System.Runtime.CompilerServices;
using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>The difficulty in five steps.</summary>
internal sealed class LevelField() : NumberField("level", CellKind.Integer, FieldCost.Rated, puzzle => (long?)puzzle.Level)
{
    public override OptionInfo<NumberList> Criterion { get; } =
        RangeOption.Of("level", "Difficulty in five steps, 1 to 5", "Level") with
        {
            Choices = () =>
                [
                    ("", "any"),
                    ("1", "1, easiest"),
                    ("2", "2"),
                    ("3", "3"),
                    ("4", "4"),
                    ("5", "5, hardest"),
                    ("1..2", "1 or 2"),
                    ("4..5", "4 or 5"),
                ],
        };

    public override double UpperBound(Game game) => DifficultyModel.Levels;

    public override void CheckCriterion(NumberList values)
    {
        NumberRange levels = new(1, DifficultyModel.Levels);
        if (Array.Exists(values.Ranges, range => range.Intersect(levels).IsEmpty))
            throw new InputException(
                ProblemCode.BadValue,
                $"{Criterion} cannot be {values}: levels run from {levels.Min} to {levels.Max}."
            );
    }

    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen) =>
        AnalysisColumn.Difficulties.In(results)?.Filter(DifficultyModel.DifficultiesAt(range), chosen);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryReadColumn(SetResults results, Span<int> numbers)
    {
        if (!TryCopy(AnalysisColumn.Difficulties.In(results), numbers))
            return false;

        foreach (ref Vector<int> difficulties in Unpacked.Vectors(numbers))
            difficulties = DifficultyModel.Level(difficulties);
        foreach (ref int difficulty in Unpacked.Rest(numbers))
            difficulty = DifficultyModel.Level(difficulty);
        return true;
    }
}
