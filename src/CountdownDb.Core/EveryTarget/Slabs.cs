using CountdownDb.ReachSweep;

namespace CountdownDb.EveryTarget;

/// <summary>Cuts columns from arrays that are too large for the garbage collector to move. Moving small arrays takes longer than solving.</summary>
/// <param name="total">About how many bytes will be taken.</param>
/// <param name="isKeptWhole">Whether the columns will all be freed together. Large slabs are quicker to get, but one column that is kept holds its whole slab.</param>
internal sealed class Slabs(long total, bool isKeptWhole)
{
    private const int Small = 1 << 19;
    private const int Large = 1 << 25;

    private ArraySegment<byte> _slab = [];

    public ArraySegment<byte> Copy(ReadOnlySpan<byte> bytes)
    {
        if (_slab.Count < bytes.Length)
            _slab = NewSlab((int)Math.Max(bytes.Length, Math.Min(total, isKeptWhole ? Large : Small)));
        ArraySegment<byte> taken = _slab[..bytes.Length];
        _slab = _slab[bytes.Length..];
        total -= bytes.Length;
        bytes.CopyTo(taken);
        return taken;
    }

    /// <summary>A large slab lies in whole huge pages. Its ends would otherwise cost hundreds of faults.</summary>
    private static unsafe ArraySegment<byte> NewSlab(int bytes)
    {
        if (bytes < 2 * Chunks.HugePage)
            return GC.AllocateUninitializedArray<byte>(bytes);
        byte[] slab = GC.AllocateUninitializedArray<byte>(bytes + (2 * Chunks.HugePage));
        fixed (byte* start = slab)
            return new ArraySegment<byte>(slab, Chunks.AskForHugePages(start, slab.Length), bytes);
    }
}
