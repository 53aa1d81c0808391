using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace CountdownDb.ReachSweep.Vectors;

/// <summary>The implementations of the sweep's inner loops.</summary>
internal enum VectorPath
{
    Avx512,
    Avx2,
    Portable,

    /// <summary>No vectors. Also serves numbers past 31 bits on every machine.</summary>
    Scalar,
}

internal static class VectorPaths
{
    public static VectorPath Best =>
        Avx512BW.IsSupported ? VectorPath.Avx512
        : Avx2.IsSupported ? VectorPath.Avx2
        : Vector128.IsHardwareAccelerated ? VectorPath.Portable
        : VectorPath.Scalar;

    /// <summary>The paths that this machine can run. Tests run on each.</summary>
    public static IEnumerable<VectorPath> Available =>
        Enum.GetValues<VectorPath>().Where(path => path >= Best || path == VectorPath.Portable);
}
