using System.Runtime.InteropServices;

namespace CountdownDb.ReachSweep;

/// <summary>Native memory for one sweep, aligned to cache lines and given back all at once.</summary>
internal sealed unsafe class Arena : IDisposable
{
    private const int Line = 64;
    private const int FirstChunk = 1 << 16;
    private const int MaxChunkSize = 1 << 24;

    private readonly List<Chunk> _chunks = [];
    private byte* _next;
    private nint _left;
    private nint _chunkSize = FirstChunk;

    public T* Take<T>(nint count)
        where T : unmanaged
    {
        nint bytes = ((count * sizeof(T)) + Line - 1) & -Line;
        if (bytes > _left)
            AddChunk(bytes);
        T* taken = (T*)_next;
        _next += bytes;
        _left -= bytes;
        return taken;
    }

    public T* TakeZeroed<T>(nint count)
        where T : unmanaged
    {
        T* taken = Take<T>(count);
        NativeMemory.Clear(taken, (nuint)(count * sizeof(T)));
        return taken;
    }

    /// <summary>Takes a larger room, and copies what an earlier one held.</summary>
    public T* Move<T>(T* items, nint count, nint capacity)
        where T : unmanaged
    {
        T* taken = Take<T>(capacity);
        NativeMemory.Copy(items, taken, (nuint)(count * sizeof(T)));
        return taken;
    }

    public void Dispose()
    {
        Chunks.Return(_chunks);
        _chunks.Clear();
        _left = 0;
    }

    private void AddChunk(nint least)
    {
        Chunk chunk = Chunks.Borrow(Math.Max(least, _chunkSize));
        _chunkSize = Math.Min(_chunkSize * 2, MaxChunkSize);
        _chunks.Add(chunk);
        _next = (byte*)chunk.Start;
        _left = chunk.Size;
    }
}
