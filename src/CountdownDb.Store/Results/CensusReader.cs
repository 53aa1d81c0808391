using System.IO.Compression;
using System.Runtime.InteropServices;
using CountdownDb.Census;
using CountdownDb.EveryTarget;
using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Opening;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Results;

/// <summary>Reads what a census has stored: its totals, and a compressed bit for each set that says whether it is perfect.</summary>
internal sealed class CensusReader(SqliteConnection connection, string path)
{
    public static byte[]? Pack(ulong[] perfect) => Bits.Any(perfect) ? Deflate(MemoryMarshal.AsBytes(perfect.AsSpan())) : null;

    public static byte[] Pack(LargeTileTotals[] totals) => Deflate(MemoryMarshal.AsBytes(totals.AsSpan()));

    /// <summary>Yields what each unit of a finished ranking has stored in the place of its bits.</summary>
    public static IEnumerable<LargeTileTotals[]> TotalsByLargeTiles(Database database, JobSpec spec)
    {
        using SqliteConnection? connection = database.OpenToRead();
        using SqliteTransaction? snapshot = connection?.BeginTransaction(deferred: true);
        if (connection?.ExecuteScalar("SELECT id FROM jobs WHERE definition = @Key AND finished", new { spec.Key }) is not long jobId)
            throw new StoreException("Another process has discarded this work: run this again if it is still wanted.");

        int units = 0;
        foreach ((_, byte[]? packed) in new CensusReader(connection, database.Path).Units(jobId, spec.Key))
        {
            using MemoryStream unpacked = new();
            using (DeflateStream deflate = new(new MemoryStream(packed ?? []), CompressionMode.Decompress))
                deflate.CopyTo(unpacked);

            units++;
            yield return MemoryMarshal.Cast<byte, LargeTileTotals>(unpacked.ToArray().AsSpan()).ToArray();
        }

        if (units != new JobPlan(spec).Units)
            throw StoreException.Damaged(database.Path, "a ranking of large tiles has lost a unit");
    }

    /// <summary>Returns the totals of a finished census, or null if it has not finished.</summary>
    public static CensusTotals? Finished(Database database, JobSpec spec)
    {
        using SqliteConnection? connection = database.OpenToRead();
        using SqliteTransaction? snapshot = connection?.BeginTransaction(deferred: true);
        const string Sql = "SELECT 1 FROM jobs WHERE definition = @Key AND engine = @EngineVersion AND finished = 1";
        return connection is null || connection.ExecuteScalar(Sql, new { spec.Key, JobSpec.EngineVersion }) is null
            ? null
            : new CensusReader(connection, database.Path).TotalsSoFar(spec);
    }

    public CensusTotals TotalsSoFar(JobSpec spec)
    {
        StoredTotals? row = connection.QueryFirstOrDefault<StoredTotals>(
            "SELECT checksum, totals FROM jobs WHERE definition = @Key",
            new { spec.Key }
        );
        if (row is not { Totals: { } bytes } || row.Checksum != Checksum.Of(spec.Key, 0, bytes))
            throw StoreException.Damaged(path, $"a census of {spec.Game} fails its checksum");

        return CensusTotals.FromBytes(bytes);
    }

    /// <summary>
    /// Returns the perfect sets that pass a filter, from the smallest finished census that covers the filter, or null if none does.
    /// </summary>
    public PerfectSets? Perfect(Game game, SetFilter filter)
    {
        const string Censuses = """
            SELECT id, definition FROM jobs WHERE stage = 'census' AND finished AND engine = @EngineVersion AND instr(definition, @Key) ORDER BY sets
            """;
        SetSpace wanted = SetSpace.Of(game, filter);
        foreach ((long id, string key) in connection.Query<StoredCensus>(Censuses, new { game.Key, JobSpec.EngineVersion }))
        {
            JobSpec spec = StoredSpec.Read(key, new GameCatalog());
            if (
                spec.Sample > 0
                || spec.RanksTiles
                || spec.Game.Key != game.Key
                || (spec.ListsSets && spec.Sets.Perfect != true)
                || !spec.Sets.SolvableIn(game).Contains(game.TargetCount)
                || SetSpace.Of(game, filter.And(spec.Sets.TileFilter)).Count != wanted.Count
            )
                continue;
            return new PerfectSets(
                Merge(id, spec, wanted),
                TotalsSoFar(spec).Perfect,
                IsCountExact: SetSpace.Of(game, spec.Sets.TileFilter).Count == wanted.Count
            );
        }

        return null;
    }

    /// <summary>Returns the sets of a part in order, or null if no finished census has found them.</summary>
    public IEnumerable<TileSet>? Listed(GamePart part)
    {
        JobSpec own = JobSpec.Of(Stage.Census, part);
        const string Sql = "SELECT id FROM jobs WHERE definition = @Key AND engine = @EngineVersion AND finished";
        if (connection.ExecuteScalar(Sql, new { own.Key, JobSpec.EngineVersion }) is long id)
            return Merge(id, own, part.Space);
        if (part.Sets is { Perfect: true, Solvable: null })
            return Perfect(part.Game, part.Sets.TileFilter)?.InOrder;

        return null;
    }

    /// <summary>Yields each unit of a job with its compressed bits, after checking its checksum.</summary>
    public IEnumerable<(int Unit, byte[]? Perfect)> Units(long jobId, string key)
    {
        const string Units = "SELECT unit, checksum, perfect FROM job_units WHERE job_id = @jobId";
        foreach ((long unit, long? checksum, byte[]? perfect) in connection.Query<StoredUnit>(Units, new { jobId }, buffered: false))
            yield return checksum == Checksum.Of(key, unit, perfect)
                ? ((int)unit, perfect)
                : throw StoreException.Damaged(path, "a checkpoint fails its checksum");
    }

    private static byte[] Deflate(ReadOnlySpan<byte> bytes)
    {
        using MemoryStream packed = new();
        using (DeflateStream deflate = new(packed, CompressionLevel.Fastest))
            deflate.Write(bytes);
        return packed.ToArray();
    }

    private static IEnumerable<TileSet> Unpack(byte[] packed, SetSpace block)
    {
        ulong[] bits = new ulong[((int)block.Count + 63) / 64];
        using (DeflateStream deflate = new(new MemoryStream(packed), CompressionMode.Decompress))
            deflate.ReadExactly(MemoryMarshal.AsBytes(bits.AsSpan()));
        for (int rank = Bits.Next(bits, 0); rank >= 0; rank = Bits.Next(bits, rank + 1))
            yield return block[(uint)rank];
    }

    // Yields a census's sets in order. Each block is sorted, but the blocks interleave, so they are merged through a priority queue.
    private IEnumerable<TileSet> Merge(long jobId, JobSpec spec, SetSpace wanted)
    {
        JobPlan plan = new(spec);
        PriorityQueue<IEnumerator<TileSet>, TileSet> heads = new();
        int units = 0;
        foreach ((int unit, byte[]? perfect) in Units(jobId, spec.Key))
        {
            units++;
            if (perfect is not null)
                Advance(Unpack(perfect, plan.Block(unit)).Where(set => wanted.RankOf(set) is not null).GetEnumerator());
        }

        if (units != plan.Units)
            throw StoreException.Damaged(path, $"a census of {spec.Game} has lost a unit");
        while (heads.TryDequeue(out IEnumerator<TileSet>? sets, out TileSet? set))
        {
            yield return set;
            Advance(sets);
        }

        void Advance(IEnumerator<TileSet> sets)
        {
            if (sets.MoveNext())
                heads.Enqueue(sets, sets.Current);
        }
    }

    internal sealed record StoredCensus(long Id, string Definition);

    internal sealed record StoredTotals(long? Checksum, byte[]? Totals);

    internal sealed record StoredUnit(long Unit, long? Checksum, byte[]? Perfect);
}
