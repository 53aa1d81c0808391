using CountdownDb.EveryTarget;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Store.Results;

/// <summary>A whole stored game held in memory, for any number of threads. Results never change, so it cannot go stale.</summary>
internal sealed class CachedGame : IStoredGame
{
    // Scanning this many sets in memory takes about as long as waking a thread.
    private const int SetsPerBatch = 256;
    private const int MinBatchesPerThread = 4;

    private readonly Game _game;
    private readonly SetResults[] _inOrder;
    private readonly Dictionary<TileSet, SetResults> _byTiles;

    public CachedGame(Game game, StoredGame stored)
    {
        _game = game;
        HasAnalysis = stored.HasAnalysis;
        _inOrder = [.. stored.Scan(SetFilter.None, from: null, HasAnalysis ? Fetch.Analysis : Fetch.Results)];
        _byTiles = _inOrder.ToDictionary(results => results.Set);
    }

    public bool HasResults => true;

    public bool HasAnalysis { get; }

    public bool IsInMemory => true;

    public long? ListedSets => null;

    public IEnumerable<SetResults> Scan(SetFilter filter, TileSet? from, Fetch fetch)
    {
        SetSpace space = SetSpace.Of(_game, filter);
        for (UInt128 next = from is null ? 0 : space.RequireRank(from); next < space.Count; next += SetsPerBatch)
        {
            SetList sets = space.Slice(next, SetsPerBatch);
            for (int index = 0; index < sets.Count; index++)
                yield return _byTiles[sets.SetAt(index)];
        }
    }

    /// <summary>Each partition takes the next batch of sets that no other has taken, so the threads all finish together.</summary>
    public IEnumerable<SetResults>[] Partition(SetFilter filter, Fetch fetch, int threads)
    {
        bool wantsAll = SetSpace.Of(_game, filter).Count == (uint)_inOrder.Length;
        SetResults[] sets = wantsAll ? _inOrder : [.. Scan(filter, from: null, fetch)];
        int partitionCount = Math.Min(threads, 1 + (sets.Length / (MinBatchesPerThread * SetsPerBatch)));
        int taken = 0;
        return [.. Enumerable.Range(0, partitionCount).Select(_ => TakeBatches())];

        IEnumerable<SetResults> TakeBatches()
        {
            while (true)
            {
                int first = Interlocked.Add(ref taken, SetsPerBatch) - SetsPerBatch;
                if (first >= sets.Length)
                    yield break;

                for (int index = first; index < Math.Min(first + SetsPerBatch, sets.Length); index++)
                    yield return sets[index];
            }
        }
    }

    /// <summary>Returns null for tiles that the game cannot deal.</summary>
    public SetResults? Find(TileSet tiles) => _byTiles.GetValueOrDefault(tiles);

    public PerfectSets? FindPerfectSets(SetFilter filter) => null;

    public void Dispose()
    {
        // There is nothing to release, since the game is shared and holds no connection.
    }
}
