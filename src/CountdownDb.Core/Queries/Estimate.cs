namespace CountdownDb.Queries;

/// <summary>A count and its standard error, which is 0 only if the count is exact.</summary>
internal sealed record Estimate(UInt128 Count, UInt128 Error)
{
    public static FieldList<Estimate> Fields { get; } =
        new(
            new("count", CellKind.Integer, estimate => Cell.Big(estimate.Count)),
            new("error", CellKind.Integer, estimate => Cell.Big(estimate.Error))
        );
}
