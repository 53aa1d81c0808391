using CountdownDb.EveryTarget;

namespace CountdownDb.Analysis;

/// <summary>Reads one number from a tally, which is too large to be copied for each.</summary>
internal delegate long TallyReader(in ValueTally tally);

/// <summary>
/// One number that the analysis stores for each puzzle, and how it follows from the tally of a value's solutions.
/// The store's table, its statements, its checksums and a cluster's results all take their columns from this list.
/// </summary>
/// <param name="Name">The name of its blob in the store.</param>
internal sealed record AnalysisColumn(int Index, string Name, TallyReader Compute)
{
    public static AnalysisColumn Peaks { get; } = new(0, "peaks", (in tally) => tally.Peak);

    public static AnalysisColumn Solutions { get; } = new(1, "solutions", (in tally) => tally.Solutions);

    public static AnalysisColumn Difficulties { get; } = new(2, "difficulties", (in tally) => tally.Difficulty);

    public static AnalysisColumn Techniques { get; } = new(3, "techniques", (in tally) => (long)tally.Technique);

    public static AnalysisColumn Tricks { get; } =
        new(4, "tricks", (in tally) => (long)tally.Tricks) { OfMiss = (long)Analysis.Tricks.None };

    public static AnalysisColumn Neighbours { get; } =
        new(5, "neighbours", (in tally) => tally.Neighbours) { OfMiss = Analysis.Neighbours.OfNoTease };

    /// <summary>Every column, in the order of their indexes. The published digests depend on this order, so a new column goes last.</summary>
    public static AnalysisColumn[] All { get; } = [Peaks, Solutions, Difficulties, Techniques, Tricks, Neighbours];

    /// <summary>What the column holds for a target that cannot be made. If this is null, it describes the nearest value there.</summary>
    public long? OfMiss { get; private init; }

    public Column In(SetAnalysis analysis) => analysis[Index];

    /// <summary>Returns this column of a set, or null if the set has not been analysed.</summary>
    public Column? In(SetResults results) => results.Analysis?[Index];
}
