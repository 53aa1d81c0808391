using System.Numerics;
using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Fields;

/// <summary>A field that is one of the analysis's columns, just as it is stored.</summary>
internal abstract class StoredField(string name, CellKind kind, FieldCost cost, AnalysisColumn column, Func<PuzzleRecord, Cell> read)
    : NumberField(name, kind, cost, read)
{
    /// <summary>Makes a field that is shown as a plain number, and that only a rated game has.</summary>
    protected StoredField(string name, AnalysisColumn column)
        : this(name, CellKind.Integer, FieldCost.Rated, column, puzzle => puzzle.Rating(column)) { }

    public AnalysisColumn Column => column;

    public override void FilterColumn(NumberRange range, SetResults results, Span<ulong> chosen) =>
        column.In(results)?.Filter(range, chosen);

    public override bool TryReadColumn(SetResults results, Span<int> numbers) => TryCopy(column.In(results), numbers);

    /// <summary>Reads the column into numbers of any width, since a stored value may need all 64 bits.</summary>
    public bool TryReadWideColumn<T>(SetResults results, Span<T> numbers)
        where T : unmanaged, IBinaryInteger<T> => TryCopy(column.In(results), numbers);
}

/// <summary>How many distinct solutions there are.</summary>
internal sealed class SolutionsField() : StoredField("solutions", AnalysisColumn.Solutions)
{
    public override OptionInfo<NumberList> Criterion { get; } =
        RangeOption.Of("solutions", "How many distinct solutions there are", "Number of solutions", "1");

    public override double UpperBound(Game game) => int.MaxValue;
}

/// <summary>How hard a person finds the puzzle.</summary>
internal sealed class DifficultyField() : StoredField("difficulty", AnalysisColumn.Difficulties)
{
    public override OptionInfo<NumberList> Criterion { get; } =
        RangeOption.Of("difficulty", "How hard a person finds it, 0 to 100", "Difficulty out of 100", "60-80");

    public override double UpperBound(Game game) => DifficultyModel.Hardest;
}

/// <summary>The plainest trick that solves the puzzle.</summary>
internal sealed class TechniqueField()
    : StoredField("technique", CellKind.Text, FieldCost.Rated, AnalysisColumn.Techniques, puzzle => puzzle.Technique?.Name())
{
    public override OptionInfo<NumberList> Criterion { get; } =
        RangeOption.OfNames(
            "technique",
            $"The trick it needs: {string.Join(", ", Techniques.Names)}",
            "Technique",
            Techniques.Names,
            (text, _) => (int)Techniques.Parse(text)
        );

    public override IReadOnlyList<string> ValueNames => Techniques.Names;

    public override double UpperBound(Game game) => Techniques.Names.Count - 1;

    public override long? NumberOf(PuzzleRecord puzzle) => puzzle.Rating(Column);
}
