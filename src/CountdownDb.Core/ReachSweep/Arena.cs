using System.Runtime.InteropServices;

namespace CountdownDb.ReachSweep;

/// <summary>Native memory for one sweep, aligned to cache lines and freed all at once.</summary>
internal sealed unsafe partial class Arena : IDisposable
{
    private const int Line = 64;
    private const int HugePage = 1 << 21;
    private const int FirstChunk = 1 << 16;
    private const int LargestChunk = 1 << 24;

    private readonly List<nint> _chunks = [];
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

    public void Dispose()
    {
        foreach (nint chunk in _chunks)
            NativeMemory.AlignedFree((void*)chunk);
        _chunks.Clear();
        _left = 0;
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static partial int Advise(void* start, nuint length, int advice);

    private void AddChunk(nint least)
    {
        const int UseHugePages = 14;
        _left = Math.Max(least, _chunkSize);
        _chunkSize = Math.Min(_chunkSize * 2, LargestChunk);
        _next = (byte*)NativeMemory.AlignedAlloc((nuint)_left, (nuint)(_left >= LargestChunk ? HugePage : Line));
        _chunks.Add((nint)_next);

        // Bitmaps are visited at random, so with small pages most visits miss the address cache. A small sweep would
        // spend more on clearing a huge page than it saves.
        if (_left >= LargestChunk && OperatingSystem.IsLinux())
            _ = Advise(_next, (nuint)_left, UseHugePages);
    }
}
