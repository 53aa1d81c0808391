using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Queries.Planning;

/// <summary>What a scan reads of each set.</summary>
[Flags]
internal enum Fetch
{
    Results = 0,

    /// <summary>The analysis as well as the results.</summary>
    Analysis = 1,

    /// <summary>
    /// Each set is valid only until the next one is read, and only on the scan's own thread.
    /// Its memory is then used again, and only the columns that are used are fetched.
    /// </summary>
    Borrowed = 2,
}

/// <summary>What is stored of one game or of one part, as it stood at one moment.</summary>
internal interface IStoredGame : IDisposable
{
    bool HasResults { get; }

    bool HasAnalysis { get; }

    /// <summary>How many sets it has, if they were chosen by the targets that they reach. Otherwise null, since arithmetic can count them.</summary>
    long? ListedSets { get; }

    /// <summary>Returns the results of the sets that pass a filter, in order, beginning with a given set or with the first.</summary>
    IEnumerable<SetResults> Scan(SetFilter filter, TileSet? from, Fetch fetch);

    /// <summary>
    /// Divides the sets that pass a filter into partitions, one for each thread at most.
    /// Each partition must be read once, by one thread. The first is for the caller's thread.
    /// </summary>
    IEnumerable<SetResults>[] Partition(SetFilter filter, Fetch fetch, int threads);

    /// <summary>Returns the results of one set, with its analysis if that is stored. Null for a set that a part does not list.</summary>
    SetResults? Find(TileSet tiles);

    /// <summary>Returns the perfect sets that pass a filter, or null if no finished census covers them.</summary>
    PerfectSets? FindPerfectSets(SetFilter filter);

    /// <summary>Whether it is all in memory, where any number of threads may read it.</summary>
    bool IsInMemory { get; }
}

/// <summary>The perfect sets that a census has found.</summary>
/// <param name="MaxCount">There are no more of them than this.</param>
/// <param name="IsCountExact">Whether there are exactly that many.</param>
internal sealed record PerfectSets(IEnumerable<TileSet> InOrder, long MaxCount, bool IsCountExact);
