using System.Runtime.InteropServices;
using CountdownDb.Rules;

namespace CountdownDb.Census;

/// <summary>
/// Counts over some sets. Those of two groups of sets add up to those of both. They are stored as 64-bit numbers:
/// <code>
///   [ sets | perfect | sum of solvable² | distance 0 ... 10, beyond | sets that reach each target ... ]
/// </code>
/// </summary>
/// <param name="targets">How many targets the game has.</param>
/// <param name="firstTarget">Needed only to count sets, not to add up or store totals.</param>
internal sealed class CensusTotals(int targets, int firstTarget = 0)
{
    /// <summary>Distances 0 to 10, then all beyond.</summary>
    public const int DistanceClasses = Scoring.FarthestScoring + 2;

    private const int FirstDistance = 3;

    // One array, so that adding and storing need no list of fields.
    private readonly long[] _counts = new long[FirstDistance + DistanceClasses];

    public TargetCounts Targets { get; } = new(targets, firstTarget);

    public ref long Sets => ref _counts[0];

    /// <summary>The number of sets that reach every target.</summary>
    public ref long Perfect => ref _counts[1];

    /// <summary>The sum, over the sets, of the square of how many targets each reaches. The standard error needs it.</summary>
    public ref long SolvableSquared => ref _counts[2];

    /// <summary>The number of puzzles in each of the <see cref="DistanceClasses"/>.</summary>
    public Span<long> Distances => _counts.AsSpan(FirstDistance, DistanceClasses);

    /// <summary>The number of sets that reach each target.</summary>
    public Span<long> PerTarget => Targets.Counts;

    public long Solvable => Distances[0];

    public long Puzzles => Sets * Targets.Length;

    /// <summary>The standard error of the solvable share, if these sets were drawn at random from so many.</summary>
    public double ShareError(double population)
    {
        double mean = (double)Solvable / Sets;
        double variance = (SolvableSquared - (Sets * mean * mean)) / Math.Max(1, Sets - 1);
        return Math.Sqrt(Math.Max(0, variance) / Sets * (1 - (Sets / population))) / Targets.Length;
    }

    public static CensusTotals FromBytes(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<long> counts = MemoryMarshal.Cast<byte, long>(bytes);
        CensusTotals totals = new(counts.Length - FirstDistance - DistanceClasses);
        counts[..totals._counts.Length].CopyTo(totals._counts);
        counts[totals._counts.Length..].CopyTo(totals.PerTarget);
        return totals;
    }

    public byte[] ToBytes() => [.. MemoryMarshal.AsBytes(_counts.AsSpan()), .. MemoryMarshal.AsBytes(PerTarget)];

    public void Add(CensusTotals other)
    {
        for (int index = 0; index < _counts.Length; index++)
            _counts[index] += other._counts[index];
        Targets.Add(other.Targets);
    }
}
