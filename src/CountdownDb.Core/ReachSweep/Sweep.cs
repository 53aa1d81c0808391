using CountdownDb.ReachSweep.Vectors;
using CountdownDb.Sets;

namespace CountdownDb.ReachSweep;

/// <summary>Which values in a window each of many sets can make. The more subsets the sets share, the less each costs.</summary>
internal sealed unsafe class Sweep : IDisposable
{
    private readonly SweepPlan _plan;
    private StepCounter? _steps;

    /// <param name="narrow">Leave out numbers past 31 bits, which is fast but may miss values: see <see cref="IsExact"/>.</param>
    public Sweep(
        SetList sets,
        Window window,
        long squares = 0,
        bool narrow = false,
        VectorPath? path = null,
        CancellationToken cancellation = default
    )
    {
        _plan = new SweepPlan(sets, window, squares, cancellation);
        double highest = _plan.Limits.Highest;
        bool fits = highest < VectorKernel<PortableLanes>.HighestLimit;
        IsExact = fits || !narrow;
        try
        {
            switch (fits || narrow ? path ?? VectorPaths.Best : VectorPath.Scalar)
            {
                case VectorPath.Avx512:
                    SweepStages<uint, VectorKernel<Avx512Lanes>>.Run(_plan);
                    break;
                case VectorPath.Avx2:
                    SweepStages<uint, VectorKernel<Avx2Lanes>>.Run(_plan);
                    break;
                case VectorPath.Portable:
                    SweepStages<uint, VectorKernel<PortableLanes>>.Run(_plan);
                    break;
                case VectorPath.Scalar when narrow || highest < ScalarKernel<ulong>.HighestLimit:
                    SweepStages<ulong, ScalarKernel<ulong>>.Run(_plan);
                    break;
                default:
                    SweepStages<UInt128, ScalarKernel<UInt128>>.Run(_plan);
                    break;
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Window Window => _plan.Window;

    /// <summary>Whether a clear bit proves that the value cannot be made. A set bit is always true.</summary>
    public bool IsExact { get; }

    /// <summary>A bit for each value from 0 that the set makes. Valid until the sweep is disposed.</summary>
    public Span<ulong> Reached(int set) => new(_plan.Bitmap(_plan.Lattice.Size, set), Window.Words);

    /// <inheritdoc cref="StepCounter.Write"/>
    public void FewestOperations(int set, Span<byte> operations) => (_steps ??= new StepCounter(_plan)).Write(set, operations);

    public void Dispose() => _plan.Dispose();
}
