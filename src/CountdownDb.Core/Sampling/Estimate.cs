using CountdownDb.Tables;

namespace CountdownDb.Sampling;

/// <summary>A count and its standard error, which is 0 only if the count is exact.</summary>
internal sealed record Estimate(UInt128 Count, UInt128 Error)
{
    public static FieldList<Estimate> Fields { get; } =
        new(
            new("count", CellKind.Integer, estimate => Cell.Big(estimate.Count)),
            new("error", CellKind.Integer, estimate => Cell.Big(estimate.Error))
        );

    /// <summary>Adds an estimate whose error is independent of this one's.</summary>
    public Estimate Plus(Estimate other) => new(Count + other.Count, (UInt128)double.Hypot((double)Error, (double)other.Error));
}
