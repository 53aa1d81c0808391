using CountdownDb.Census;
using CountdownDb.EveryTarget;

namespace CountdownDb.JobUnits;

/// <summary>What solving one unit gives.</summary>
internal abstract record UnitResult;

internal sealed record SetsUnit(SetResults[] Sets) : UnitResult;

/// <param name="Marks">A bit for each set of the unit, in order: whether it is perfect or, in a census that lists sets, admitted.</param>
internal sealed record CensusUnit(CensusTotals Totals, ulong[] Marks) : UnitResult;

internal sealed record RankingUnit(LargeTileTotals[] Totals) : UnitResult;
