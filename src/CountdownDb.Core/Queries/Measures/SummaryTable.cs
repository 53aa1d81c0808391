using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Measures;

/// <summary>How a summary's groups are shown: their columns, their order and how many of them.</summary>
internal sealed class SummaryTable
{
    private const string CountName = "count";

    private readonly Summary _summary;

    /// <param name="isEstimate">Whether each measure is followed by its standard error.</param>
    /// <param name="isCount">Whether it is a plain count, whose error is a whole number called error.</param>
    public SummaryTable(Summary summary, QueryFilter filter, bool isEstimate, bool isCount)
    {
        _summary = summary;
        Grouping grouping = summary.Grouping;
        List<Field<Group>> fields = [];
        foreach ((int index, PuzzleField by) in grouping.By.Index())
            fields.Add(new Field<Group>(by.Name, by.Kind, group => grouping.ToCell(group.Key, index, filter.Space)));

        foreach ((int index, Measure measure) in summary.Measures.Index())
        {
            fields.Add(new Field<Group>(measure.Name, measure.Kind, group => group.Figures[index].Cell));
            if (isEstimate && isCount)
                fields.Add(
                    new Field<Group>("error", CellKind.Integer, group => Cell.Big((UInt128)Math.Ceiling(group.Figures[index].Error)))
                );
            else if (isEstimate)
                fields.Add(new Field<Group>($"{measure.Name}_error", CellKind.Real, group => group.Figures[index].ErrorCell));
        }

        if (fields.GroupBy(one => one.Name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(alike => alike.Count() > 1) is { } twice)
            throw new InputException(
                ProblemCode.BadValue,
                $"Two columns would be called {InputException.Quote(twice.Key)}: give a measure another name with AS."
            );

        Fields = new FieldList<Group>(fields);
    }

    public FieldList<Group> Fields { get; }

    public bool CanSortBy(string name) => name == CountName || Fields.All.Any(one => IsCalled(one, name));

    /// <summary>Returns the order that some names give. It throws if one is no column.</summary>
    public CellOrder<Group> OrderBy(IEnumerable<(string Name, bool Descending)> keys) =>
        new(keys.Select(key => (ReaderOf(key.Name), key.Descending)));

    private static bool IsCalled(Heading field, string name) => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private Func<Group, Cell> ReaderOf(string name)
    {
        if (name == CountName && !Fields.All.Any(one => IsCalled(one, name)))
            return group => Cell.Signed(group.Count);

        // A set or a technique is sorted by its number, just as in a list of puzzles.
        Field<Group> field = Fields[name];
        int index = Fields.All.ToList().IndexOf(field);
        return index < _summary.Grouping.By.Count ? group => group.Key[index] : field.Read;
    }
}
