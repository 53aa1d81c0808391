using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CountdownDb.Sets;
using CountdownDb.Sweeping.Vectors;

namespace CountdownDb.Sweeping;

/// <summary>Which values in a window each of many sets can make. The more parts the sets share, the less each costs.</summary>
internal sealed unsafe class Sweep : IDisposable
{
    /// <summary>What <see cref="FewestOperations"/> gives for a value that cannot be made.</summary>
    public const byte Unreached = byte.MaxValue;

    private readonly SweepPlan _plan;

    /// <param name="narrow">Leave out numbers past 31 bits, which is fast but may miss values: see <see cref="IsExact"/>.</param>
    public Sweep(SetList sets, Window window, long squares = 0, bool narrow = false, VectorPath? path = null, CancellationToken cancellation = default)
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
    /// Squares are not counted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FewestOperations(int set, Span<byte> operations)
    {
        int size = _plan.Lattice.Size, words = Window.Words;
        Span<ulong> bySize = new ulong[size * words];
        Span<int> parts = stackalloc int[1 << size];
        uint whole = (1u << size) - 1;
        parts[(int)whole] = set;
        for (uint mask = whole; mask > 0; mask--)
        {
            // The lowest missing position has only present ones below it, so it keeps its number in the larger part.
            int tiles = BitOperations.PopCount(mask), missing = BitOperations.TrailingZeroCount(~mask);
            if (mask != whole)
                parts[(int)mask] = _plan.Lattice.Without(tiles + 1, parts[(int)mask | (1 << missing)], missing);
            ulong* bitmap = _plan.Bitmap(tiles, parts[(int)mask]);
            ref ulong level = ref bySize[(tiles - 1) * words];
            for (nuint word = 0; word < (nuint)words; word += (nuint)Vector<ulong>.Count)
                (Vector.LoadUnsafe(ref level, word) | Vector.Load(bitmap + word)).StoreUnsafe(ref level, word);
        }

        // Sixteen values at a time: spread two bytes of bitmap over sixteen lanes, and test one bit in each.
        Vector128<byte> spread = Vector128.Create(0, 0x0101_0101_0101_0101UL).AsByte(), bits = Vector128.Create(0x8040_2010_0804_0201UL).AsByte();
        ReadOnlySpan<ushort> pieces = System.Runtime.InteropServices.MemoryMarshal.Cast<ulong, ushort>(bySize);
        for (int piece = 0; piece < words * 4; piece++)
        {
            Vector128<byte> fewest = Vector128<byte>.Zero, missed = default;
            for (int level = 0; level < size; level++)
            {
                missed = Vector128.IsZero(Vector128.ShuffleNative(Vector128.CreateScalar(pieces[(level * words * 4) + piece]).AsByte(), spread) & bits);
                fewest -= missed;
            }

            (fewest | missed).CopyTo(operations[(piece * 16)..]);
        }
    }

    public void Dispose() => _plan.Dispose();
}
