using CountdownDb.EveryTarget;
using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Store.Games;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Sql;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Results;

/// <summary>
/// Reads one game or part of a store inside one transaction, so that a build alongside changes nothing. Only one thread may use it at
/// a time.
/// </summary>
internal sealed class StoredGame : IStoredGame
{
    private const int SetsWorthAThread = 2_000;

    private const string Filtered = $"""
        {SetReader.Select} WHERE game_id = ?1 AND ordinal >= ?2 AND large BETWEEN ?3 AND ?4 AND smallest >= ?5 AND largest <= ?6
        AND primes >= ?7 AND pairs <= ?8 AND ordinal < ?9 ORDER BY ordinal
        """;

    private readonly Database _database;
    private readonly SqliteConnection? _connection;
    private readonly GamePart _part;
    private readonly long _id;

    private SqliteTransaction? _snapshot;
    private SetReader? _reader;
    private RawStatement? _find;

    public StoredGame(Database database, Game game)
        : this(database, new GamePart(game)) { }

    public StoredGame(Database database, GamePart part)
    {
        _database = database;
        _part = part;
        _connection = database.OpenToRead();
        try
        {
            _snapshot = _connection?.BeginTransaction(deferred: true);
            if (_connection is not null && GameTable.Find(_connection, part) is { HasResults: true } record)
            {
                _id = record.Id;
                HasResults = true;
                HasAnalysis = record.AnalysisModel == Game.Model && HasJob(_connection, JobSpec.Of(Stage.Analysis, part));
                HasOldRatings = !HasAnalysis && record.AnalysisModel <= Game.Model;
            }

            ListedSets = HasResults && part.IsListed ? CountListed() : null;
        }
        catch
        {
            Dispose();
            throw;
        }

        // A snapshot held through a long live search would stop the log of a build alongside from being reused.
        if (!HasResults)
        {
            _snapshot?.Dispose();
            _snapshot = null;
        }
    }

    public bool HasResults { get; }

    public bool HasAnalysis { get; }

    /// <summary>Whether the stored analysis is by an earlier model, has no themes, or is partly renewed.</summary>
    public bool HasOldRatings { get; }

    public long? ListedSets { get; }

    public bool IsInMemory => false;

    private Game Game => _part.Game;

    private SetReader Reader => _reader ??= new SetReader(_connection!, Game, _database.Path);

    /// <summary>Returns the parts of this game whose results are complete, the smallest first.</summary>
    public List<GamePart> ListParts() => _connection is null ? [] : StoredSpec.PartsOf(_connection, Game);

    public IEnumerable<SetResults> Scan(SetFilter filter, TileSet? from, Fetch fetch) => Scan(filter, from, until: null, fetch);

    public IEnumerable<SetResults>[] Partition(SetFilter filter, Fetch fetch, int threads)
    {
        // Each further partition has a connection of its own, which must see the game in the same state as this one.
        SetSpace space = SetSpace.Of(Game, filter);
        List<StoredGame> readers = [this];
        long sets = Math.Min((long)space.Count, ListedSets ?? long.MaxValue);
        while (readers.Count < Math.Min(threads, sets / SetsWorthAThread))
        {
            StoredGame twin = new(_database, _part);
            if ((twin._id, twin.HasResults, twin.HasAnalysis) != (_id, HasResults, HasAnalysis))
            {
                twin.Dispose();
                break;
            }

            readers.Add(twin);
        }

        TileSet? Cut(int share) => share == 0 || share == readers.Count ? null : space[(ulong)((long)space.Count / readers.Count * share)];
        IEnumerable<SetResults> Share(StoredGame reader, int share)
        {
            using StoredGame? twin = share == 0 ? null : reader;
            foreach (SetResults results in reader.Scan(filter, Cut(share), Cut(share + 1), fetch))
                yield return results;
        }

        return [.. readers.Select(Share)];
    }

    public SetResults? Find(TileSet tiles)
    {
        _find ??= new RawStatement(_connection!, $"{SetReader.Select} WHERE game_id = ?1 AND tiles = ?2");
        if (_find.With(_id, tiles.ToString()).Step())
            return Reader.Read(_find, tiles, HasAnalysis ? Fetch.Analysis : Fetch.Results);
        if (ListedSets is null)
            throw Damaged($"the set {tiles} is missing");

        return null;
    }

    public PerfectSets? FindPerfectSets(SetFilter filter)
    {
        _snapshot ??= _connection?.BeginTransaction(deferred: true);
        return _connection is null ? null : new CensusReader(_connection, _database.Path).Perfect(Game, filter);
    }

    public void Dispose()
    {
        _find?.Dispose();
        _reader?.Dispose();
        _snapshot?.Dispose();
        _connection?.Dispose();
    }

    private static bool HasJob(SqliteConnection connection, JobSpec job) =>
        connection.ScanRows("SELECT 1 FROM jobs WHERE definition = $1", job.Key).Any();

    private IEnumerable<SetResults> Scan(SetFilter filter, TileSet? from, TileSet? until, Fetch fetch)
    {
        using RawStatement row = new(_connection!, Filtered);
        using SetReader reader = new(_connection!, Game, _database.Path);
        NumberRange large = filter.Large.Span;
        NumberRange tile = filter.EachTile.Span;
        long first = from is null ? 0 : (long)_part.Space.RequireRank(from);
        long end = until is null ? long.MaxValue : (long)_part.Space.RequireRank(until);
        row.With(_id, first, large.Min, large.Max, tile.Min, tile.Max, filter.Primes ? 1 : 0, filter.NoPairs ? 0 : 1, end);

        // Arithmetic says how many sets there must be, so a lost or repeated row cannot pass for an answer.
        SetSpace space = SetSpace.Of(Game, filter);
        long firstMatch = from is null ? 0 : (long)space.RequireRank(from);
        long endOfMatches = (long)(until is null ? space.Count : space.RequireRank(until));
        long left = endOfMatches - firstMatch;
        bool isBeyondSql = filter.Contains.Count + filter.Without.Count > 0 || filter.Large.HasGaps || filter.EachTile.HasGaps;
        TileSet? previous = null;
        while (row.Step())
        {
            TileSet tiles = reader.ReadTiles(row);
            if (tiles.CompareTo(previous) <= 0)
                throw Damaged($"the sets of {_part} are out of order");
            previous = tiles;
            if (isBeyondSql && space.RankOf(tiles) is null)
                continue;
            left--;
            yield return reader.Read(row, tiles, fetch);
        }

        if (left != 0 && ListedSets is null)
            throw Damaged($"{_part} has {(long)space.Count - left:N0} sets where {space.Count:N0} belong");
    }

    /// <summary>
    /// Counts a listed part's sets, and checks the count against its job's. So a lost row cannot pass for a set that was not chosen.
    /// </summary>
    private long CountListed()
    {
        const string Sql = """
            SELECT sets FROM jobs WHERE game_id = $1 AND stage = 'results' AND sets = (SELECT count(*) FROM set_results WHERE game_id = $1)
            """;
        using SqliteCommand count = _connection!.Prepare(Sql, _id);
        return count.ExecuteScalar() as long? ?? throw Damaged($"{_part} has lost a set");
    }

    private StoreException Damaged(string what) => StoreException.Damaged(_database.Path, what);
}
