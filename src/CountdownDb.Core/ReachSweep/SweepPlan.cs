using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using CountdownDb.Sets;

namespace CountdownDb.ReachSweep;

/// <summary>What the stages of one sweep share: the subsets, the window, the memory and the bitmaps that they fill.</summary>
internal sealed unsafe class SweepPlan : IDisposable
{
    private readonly ulong*[] _bitmaps;
    private readonly nint _wordsPerSubset;

    public SweepPlan(SetList sets, Window window, long squares, CancellationToken cancellation)
    {
        // Any small number may be squared into the window.
        Window = squares > 0 ? window with { Floor = 1 } : window;
        Squares = squares;
        Cancellation = cancellation;
        Lattice = new SubsetLattice(sets, Arena);
        Limits = new SubsetLimits(Lattice, Window, squares);
        _bitmaps = new ulong*[sets.Size + 1];
        IsLone = sets.Count == 1;
        _wordsPerSubset = IsLone ? 0 : Window.Words;
        for (int size = 1; size <= sets.Size; size++)
            _bitmaps[size] = Arena.TakeZeroed<ulong>(Window.Words + ((Lattice.Count(size) - 1) * _wordsPerSubset));
    }

    public Window Window { get; }

    public long Squares { get; }

    public CancellationToken Cancellation { get; }

    public SubsetLattice Lattice { get; }

    public SubsetLimits Limits { get; }

    public Arena Arena { get; } = new();

    /// <summary>Whether there is one set. It needs no more than the union over its subsets of each size, so those share a bitmap.</summary>
    public bool IsLone { get; }

    /// <summary>The values in the window that some or all of a subset's tiles make.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong* Bitmap(int size, int subset) => _bitmaps[size] + (subset * _wordsPerSubset);

    /// <summary>The lowest value in the window that a bitmap lacks, or the window's limit. Steps that give less add nothing to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstGap(ulong* bitmap)
    {
        int word = Window.Floor >> 6;
        ulong gaps = ~bitmap[word] & (ulong.MaxValue << Window.Floor);
        while (gaps == 0 && ++word < Window.Words)
            gaps = ~bitmap[word];
        return gaps == 0 ? Window.Limit : (word * 64) + BitOperations.TrailingZeroCount(gaps);
    }

    /// <summary>Adds to a subset's bitmap what it makes with fewer tiles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Inherit<T, TKernel>(int size, int subset)
        where T : unmanaged
        where TKernel : IKernel<T>
    {
        int sources =
            size == 1 ? 0
            : !IsLone ? size
            : subset == 0 ? 1
            : 0;
        for (int position = 0; position < sources; position++)
            TKernel.Or(Bitmap(size, subset), Window.Words, Bitmap(size - 1, Lattice.Without(size, subset, position)));
    }

    /// <summary>A block's bitmaps outgrow the cache, and are visited in no order that the processor can guess.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int set)
    {
        if (Sse.IsSupported)
        {
            ulong* bitmap = Bitmap(Lattice.Size, set);
            Sse.Prefetch0(bitmap);
            Sse.Prefetch0(bitmap + 8);
        }
    }

    public void Dispose() => Arena.Dispose();
}
