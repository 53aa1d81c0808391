using CountdownDb.Queries.Fields;
using CountdownDb.Sampling;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Model;

/// <summary>One group's count, or an estimate of it.</summary>
internal sealed record GroupCount(GroupKey Key, Estimate Estimate);

/// <summary>The fields that a count goes by.</summary>
internal sealed class Grouping
{
    public Grouping(IEnumerable<Heading> fields)
    {
        By = [.. fields.DistinctBy(field => field.Name).Select(RequireNumber)];
        if (By.Count > GroupKey.MaxFields)
            throw new InputException(ProblemCode.BadValue, $"A count goes by at most {GroupKey.MaxFields} fields: give fewer.");
    }

    /// <summary>Puts all the matches in one group, which exists even if there are none.</summary>
    public static Grouping None { get; } = new([]);

    public IReadOnlyList<NumberField> By { get; }

    /// <summary>Returns the fields of a group's row: its values, its count and perhaps the count's standard error.</summary>
    public FieldList<GroupCount> Fields(bool withError)
    {
        IEnumerable<Field<GroupCount>> values = By.Select(
            (one, index) => new Field<GroupCount>(one.Name, one.Kind, group => one.ToCell(group.Key[index]))
        );
        IEnumerable<Field<Estimate>> counts = withError ? Estimate.Fields.All : Estimate.Fields.Pick("count");
        return new FieldList<GroupCount>([.. values, .. counts.Select(count => count.Inside<GroupCount>(group => group.Estimate))]);
    }

    private static NumberField RequireNumber(Heading field) =>
        field as NumberField
        ?? throw new InputException(
            ProblemCode.BadValue,
            $"Puzzles cannot be counted by {field.Name}: choose a number, a flag or technique."
        );
}
