using CountdownDb.Census;
using CountdownDb.Sets;
using CountdownDb.Tables;

namespace CountdownDb.JobUnits;

/// <summary>A finished census, and its output fields.</summary>
internal sealed record CensusReport(JobSpec Spec, CensusTotals Totals)
{
    public static FieldList<CensusReport> Fields { get; } =
        new(
            new("game", CellKind.Text, census => census.Spec.Game.Name),
            new("sets", CellKind.Integer, census => census.Totals.Sets),
            new("puzzles", CellKind.Integer, census => census.Totals.Puzzles),
            new("solvable", CellKind.Integer, census => census.Totals.Solvable),
            new("perfect", CellKind.Integer, census => census.Totals.Perfect),
            new("distances", CellKind.Integers, census => Cell.List(census.Totals.Distances.ToArray())),
            new("hardest_target", CellKind.Integer, census => (long?)census.Hardest?.Target),
            new("hardest_sets", CellKind.Integer, census => census.Hardest?.Sets),
            new("share_error", CellKind.Real, census => Cell.Real(census.ShareError))
        );

    public static FieldList<(int Target, long Sets)> TargetFields { get; } =
        new(new("target", CellKind.Integer, row => row.Target), new("sets", CellKind.Integer, row => row.Sets));

    /// <summary>Each target, and how many sets reach it.</summary>
    public IEnumerable<(int Target, long Sets)> Targets =>
        Totals.PerTarget.ToArray().Select((sets, index) => (Spec.Game.FirstTarget + index, sets));

    public (int Target, long Sets)? Hardest => Totals.Sets == 0 ? null : Targets.MinBy(row => row.Sets);

    /// <summary>The standard error of the solvable share, for a sample.</summary>
    public double? ShareError =>
        Spec.Sample == 0 || Totals.Sets == 0 ? null : Totals.ShareError((double)SetSpace.Of(Spec.Game, Spec.Sets.TileFilter).Count);
}
