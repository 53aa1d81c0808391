using System.Runtime.CompilerServices;

namespace CountdownDb.ReachSweep;

/// <summary>
/// Numbers in native memory, followed by padding to the end of a register, so loops need no tail.
/// <code>
///   Items                End
///   [v v v ... v v v][v v v _ _ ... _]    each register has 16 lanes; _ is padding
/// </code>
/// </summary>
internal readonly unsafe struct ValueList<T>(T* items, nint count)
    where T : unmanaged
{
    /// <summary>The lanes of the widest register.</summary>
    public const int Stride = 16;

    public readonly T* Items = items;
    public readonly nint Count = count;

    public T* End => Items + Count;

    public ReadOnlySpan<T> Span => new(Items, (int)Count);
}

/// <summary>Cuts an ascending list to the registers that can matter. The kernels drop whatever else those hold.</summary>
internal static unsafe class AscendingLists
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ValueList<T> From<T>(this ValueList<T> list, T least)
        where T : unmanaged, System.Numerics.IBinaryInteger<T>
    {
        nint skipped = least <= T.One ? 0 : LastRegisterStartingBelow(list, least);
        return new ValueList<T>(list.Items + skipped, list.Count - skipped);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ValueList<T> Below<T>(this ValueList<T> list, T bound)
        where T : unmanaged, System.Numerics.IBinaryInteger<T> =>
        new(list.Items, Math.Min(list.Count, LastRegisterStartingBelow(list, bound) + ValueList<T>.Stride));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint LastRegisterStartingBelow<T>(ValueList<T> list, T bound)
        where T : unmanaged, System.Numerics.IBinaryInteger<T>
    {
        const int Stride = ValueList<T>.Stride;
        nint first = 0;
        nint registers = (list.Count + Stride - 1) >> 4;
        while (registers > 1)
        {
            // A mask and not a branch: these comparisons are as good as random.
            nint half = registers >> 1;
            first += (half * Stride) & -(nint)(list.Items[first + (half * Stride)] < bound ? 1 : 0);
            registers -= half;
        }

        return first;
    }
}
