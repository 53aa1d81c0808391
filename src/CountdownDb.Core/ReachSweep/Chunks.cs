using System.Runtime.InteropServices;

namespace CountdownDb.ReachSweep;

/// <summary>A run of native memory, aligned to cache lines.</summary>
internal readonly record struct Chunk(nint Start, nint Size);

/// <summary>
/// Lends native memory to sweeps. Fresh pages cost a fault each, which can be a quarter of a sweep's time, so what comes
/// back is kept for the next sweep, and freed if none comes within a second.
/// </summary>
internal static unsafe partial class Chunks
{
    public const int HugePage = 1 << 21;

    private const int Line = 64;

    private static readonly TimeSpan KeptFor = TimeSpan.FromSeconds(1);
    private static readonly List<Chunk> Spare = [];
    private static readonly Timer Idle = new(_ => FreeSpare(nint.MaxValue));

    public static Chunk Borrow(nint size)
    {
        lock (Spare)
        {
            int best = -1;
            for (int at = 0; at < Spare.Count; at++)
            {
                if (Spare[at].Size >= size && Spare[at].Size / 2 < size && (best < 0 || Spare[at].Size < Spare[best].Size))
                    best = at;
            }

            if (best >= 0)
            {
                Chunk chunk = Spare[best];
                Spare.RemoveAt(best);
                return chunk;
            }
        }

        // What does not fit makes way, so keeping memory never raises the peak.
        FreeSpare(size);
        void* start = NativeMemory.AlignedAlloc((nuint)size, (nuint)(size >= HugePage ? HugePage : Line));
        AskForHugePages(start, size);
        return new Chunk((nint)start, size);
    }

    public static void Return(IEnumerable<Chunk> chunks)
    {
        lock (Spare)
            Spare.AddRange(chunks);
        Idle.Change(KeptFor, Timeout.InfiniteTimeSpan);
    }

    /// <summary>One fault then brings 512 pages, and one entry of the address cache serves them all.</summary>
    /// <returns>How far into the memory the first huge page begins.</returns>
    public static int AskForHugePages(void* start, nint size)
    {
        const int UseHugePages = 14;
        int skipped = (int)(-(nint)start & (HugePage - 1));
        if (size - skipped >= HugePage && OperatingSystem.IsLinux())
            _ = Advise((byte*)start + skipped, (nuint)((size - skipped) & -HugePage), UseHugePages);
        return skipped;
    }

    private static void FreeSpare(nint bytes)
    {
        lock (Spare)
        {
            while (bytes > 0 && Spare.Count > 0)
            {
                NativeMemory.AlignedFree((void*)Spare[0].Start);
                bytes -= Spare[0].Size;
                Spare.RemoveAt(0);
            }
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static partial int Advise(void* start, nuint length, int advice);
}
