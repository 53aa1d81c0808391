using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CountdownDb.ReachSweep;

/// <summary>Reads the fewest operations off a finished sweep: one less than the size of the smallest subset that makes a value.</summary>
internal sealed unsafe class StepCounter(SweepPlan plan)
{
    // A bitmap for each size of subset, which is the union over a set's subsets of that size.
    private readonly ulong* _bySize = plan.Arena.Take<ulong>(plan.Lattice.Size * plan.Window.Words);

    // For each pattern of twins and each size, the masks of the subsets that differ.
    private readonly uint[][]?[] _masks = new uint[1 << plan.Lattice.Size][][];

    /// <summary>Writes a count for each value from 0. One that cannot be made gets the size of the set. Squares are not counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(int set, Span<byte> operations)
    {
        Unite(set);
        int size = plan.Lattice.Size,
            words = plan.Window.Words;
        ulong* levels = _bySize;

        // A value's count is the number of sizes that miss it. Each lane copies the byte of bitmap that holds its bit.
        Vector<byte> bits = new Vector<ulong>(0x8040_2010_0804_0201).As<ulong, byte>();
        for (int value = 0; value < words * 64; value += 2 * Vector<byte>.Count)
        {
            Vector<byte> low = Vector<byte>.Zero,
                high = Vector<byte>.Zero;
            byte* level = (byte*)levels + (value >> 3);
            for (int left = size; left > 0; left--, level += words * 8)
            {
                low -= Vector.IsZero(Spread(level) & bits);
                high -= Vector.IsZero(Spread(level + Vector<ulong>.Count) & bits);
            }

            low.CopyTo(operations[value..]);
            high.CopyTo(operations[(value + Vector<byte>.Count)..]);
        }
    }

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private void Unite(int set)
    {
        SubsetLattice lattice = plan.Lattice;
        int size = lattice.Size,
            words = plan.Window.Words;

        // A lone set's subsets of one size share a bitmap, as if all its tiles were twins.
        uint twins = plan.IsLone ? (1u << size) - 2 : lattice.Twins(size, set);
        uint[][] masks = _masks[twins] ??= DistinctMasks(size, twins);
        int* subsets = stackalloc int[1 << size];
        ulong** bitmaps = stackalloc ulong*[1 << size];
        for (int tiles = size; tiles > 0; tiles--)
        {
            ulong** end = bitmaps;
            foreach (uint mask in masks[tiles])
            {
                // The lowest missing position has only present ones below it, so it keeps its number in the larger subset.
                subsets[mask] =
                    tiles == size ? set : lattice.Without(tiles + 1, subsets[mask | (mask + 1)], BitOperations.TrailingZeroCount(~mask));
                *end++ = plan.Bitmap(tiles, subsets[mask]);
            }

            for (nint word = 0; word < words; word += Vector512<ulong>.Count)
            {
                Vector512<ulong> union = Vector512<ulong>.Zero;
                for (ulong** bitmap = bitmaps; bitmap < end; bitmap++)
                    union |= Vector512.Load(*bitmap + word);
                union.Store(_bySize + ((tiles - 1) * words) + word);
            }
        }
    }

    private static uint[][] DistinctMasks(int size, uint twins)
    {
        List<uint>[] masks = new List<uint>[size + 1];
        for (uint mask = 0; mask < 1 << size; mask++)
        {
            if (!Split.SkipsTwin(mask, twins))
                (masks[BitOperations.PopCount(mask)] ??= []).Add(mask);
        }

        return Array.ConvertAll(masks, ofSize => ofSize.ToArray());
    }
}
