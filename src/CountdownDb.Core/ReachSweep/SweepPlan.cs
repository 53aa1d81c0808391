using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using CountdownDb.Sets;

namespace CountdownDb.ReachSweep;

/// <summary>What the stages of one sweep share: the parts, the window, the memory and the bitmaps that they fill.</summary>
internal sealed unsafe class SweepPlan : IDisposable
{
    private readonly ulong*[] _bitmaps;

    public SweepPlan(SetList sets, Window window, long squares, CancellationToken cancellation)
    {
        // Any small number may be squared into the window.
        Window = squares > 0 ? window with { Floor = 1 } : window;
        Squares = squares;
        Cancellation = cancellation;
        Lattice = new PartLattice(sets);
        Limits = new PartLimits(Lattice, Window, squares);
        _bitmaps = new ulong*[sets.Size + 1];
        for (int size = 1; size <= sets.Size; size++)
            _bitmaps[size] = Arena.TakeZeroed<ulong>((nint)Lattice.Count(size) * Window.Words);
    }

    public Window Window { get; }

    public long Squares { get; }

    public CancellationToken Cancellation { get; }

    public PartLattice Lattice { get; }

    public PartLimits Limits { get; }

    public Arena Arena { get; } = new();

    /// <summary>The values in the window that some or all of a part's tiles make.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong* Bitmap(int size, int part) => _bitmaps[size] + ((nint)part * Window.Words);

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
