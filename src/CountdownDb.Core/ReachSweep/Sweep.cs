using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CountdownDb.ReachSweep.Vectors;
using CountdownDb.Sets;

namespace CountdownDb.ReachSweep;

/// <summary>Which values in a window each of many sets can make. The more parts the sets share, the less each costs.</summary>
internal sealed unsafe class Sweep : IDisposable
{
    private readonly SweepPlan _plan;
    private ulong[]? _bySize;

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

    /// <summary>
    /// Writes the fewest operations for each value from 0: one less than the size of the smallest part that makes it.
    /// A value that cannot be made gets the size of the set. Squares are not counted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FewestOperations(int set, Span<byte> operations)
    {
        int size = _plan.Lattice.Size,
            words = Window.Words;
        Span<ulong> bySize = _bySize ??= new ulong[size * words];
        bySize.Clear();
        Span<int> parts = stackalloc int[1 << size];
        _plan.Lattice.Subparts(set, parts);

        // A lone set's parts of one size share a bitmap, so one of each size is enough.
        for (uint mask = (1u << size) - 1; mask > 0; mask = _plan.IsLone ? mask >> 1 : mask - 1)
        {
            int tiles = BitOperations.PopCount(mask);
            ulong* bitmap = _plan.Bitmap(tiles, parts[(int)mask]);
            ref ulong level = ref bySize[(tiles - 1) * words];
            for (nuint word = 0; word < (nuint)words; word += (nuint)Vector<ulong>.Count)
                (Vector.LoadUnsafe(ref level, word) | Vector.Load(bitmap + word)).StoreUnsafe(ref level, word);
        }

        // A value's count is the number of sizes that miss it. Each lane copies the byte of bitmap that holds its bit.
        Vector<byte> bits = new Vector<ulong>(0x8040_2010_0804_0201).As<ulong, byte>();
        fixed (ulong* levels = bySize)
        {
            for (int value = 0; value < words * 64; value += Vector<byte>.Count)
            {
                Vector<byte> fewest = Vector<byte>.Zero;
                for (int level = 0; level < size; level++)
                    fewest -= Vector.IsZero(Spread((byte*)(levels + (level * words)) + (value >> 3)) & bits);
                fewest.CopyTo(operations[value..]);
            }
        }
    }

    public void Dispose() => _plan.Dispose();

    /// <summary>Repeats each byte over eight lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Spread(byte* bytes)
    {
        const ulong Each = 0x0101_0101_0101_0101;
        if (Vector<byte>.Count == Vector256<byte>.Count)
            return Vector256
                .Shuffle(Vector256.Create(*(uint*)bytes).AsByte(), Vector256.Create(0, Each, 18 * Each, 19 * Each).AsByte())
                .AsVector();
        Vector<ulong> spread = Vector<ulong>.Zero;
        for (int lane = 0; lane < Vector<ulong>.Count; lane++)
            spread = spread.WithElement(lane, bytes[lane] * Each);
        return spread.As<ulong, byte>();
    }
}
