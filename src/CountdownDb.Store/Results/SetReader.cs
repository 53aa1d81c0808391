using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Sql;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Results;

/// <summary>Turns the rows of a game's sets into results, and checks each row that it reads against its checksum.</summary>
internal sealed class SetReader(SqliteConnection connection, Game game, string path) : IDisposable
{
    /// <summary>The start of a query whose rows this can read.</summary>
    public const string Select = "SELECT tiles, id, solvable, checksum, operations, misses FROM set_results";

    private const int TilesAt = 0;
    private const int IdAt = 1;
    private const int SolvableAt = 2;
    private const int ChecksumAt = 3;
    private const int OperationsAt = 4;
    private const int MissesAt = 5;

    private static readonly (int Table, int Blob)[] Locations = Array.ConvertAll(AnalysisColumn.All, AnalysisTable.Locate);
    private static readonly int OperationsBuffer = AnalysisColumn.All.Length;
    private static readonly int MissesBuffer = OperationsBuffer + 1;

    private readonly Checksum _checksumOfGame = default(Checksum).Add(game.Key);

    // For each table of the analysis, its statement and the id of the set whose row that statement stands on.
    private readonly RawStatement?[] _lookUps = new RawStatement[AnalysisTable.All.Length];
    private readonly long[] _currentSetIds = new long[AnalysisTable.All.Length];

    // Borrowed sets share these: one for each column of the analysis, one for the operations and one for the misses.
    private readonly byte[]?[] _buffers = new byte[MissesBuffer + 1][];

    /// <summary>Parses the tiles straight from the row's bytes, since making a string for each set would slow every scan.</summary>
    public TileSet ReadTiles(RawStatement row)
    {
        Span<int> tiles = stackalloc int[game.Size];
        int index = 0;
        foreach (byte character in row.Bytes(TilesAt))
        {
            if (character == ' ' && index < tiles.Length - 1)
            {
                index++;
                continue;
            }

            tiles[index] = (tiles[index] * 10) + character - '0';
            if (!char.IsAsciiDigit((char)character) || tiles[index] > Limits.Tile)
                throw UnreadableTiles();
        }

        if (index != tiles.Length - 1)
            throw UnreadableTiles();

        return TileSet.FromAscending(tiles);
    }

    public SetResults Read(RawStatement row, TileSet tiles, Fetch fetch)
    {
        long id = row.Number(IdAt);
        long solvable = row.Number(SolvableAt);
        Checksum checksumOfSet = _checksumOfGame.Add(row.Bytes(TilesAt));
        ReadOnlySpan<byte> operations = row.Bytes(OperationsAt);
        ReadOnlySpan<byte> misses = row.Bytes(MissesAt);
        if (checksumOfSet.Add(solvable).Add(operations).Add(misses).Value != row.Number(ChecksumAt))
            throw FailedChecksum(tiles);

        bool isBorrowed = fetch.HasFlag(Fetch.Borrowed);
        SetAnalysis? analysis = null;
        if (fetch.HasFlag(Fetch.Analysis))
        {
            analysis = new(new Column[AnalysisColumn.All.Length], index =>
                Copy(ReadBlob(index, id, checksumOfSet, tiles), index, isBorrowed)
            );

            // A set that outlives the scan must have all its columns now.
            if (!isBorrowed)
                analysis = new SetAnalysis(analysis.Columns);
        }

        Column missColumn = Copy(misses, MissesBuffer, isBorrowed);
        Column operationColumn = Copy(operations, OperationsBuffer, isBorrowed);
        return new SetResults(tiles, game.FirstTarget, game.TargetCount, (int)solvable, missColumn, operationColumn)
        {
            Analysis = analysis,
        };
    }

    public void Dispose()
    {
        foreach (RawStatement? lookUp in _lookUps)
            lookUp?.Dispose();
    }

    /// <summary>Reads one column of a set's analysis. Its row is looked up and checked when the first of that row's columns is wanted.</summary>
    private ReadOnlySpan<byte> ReadBlob(int columnIndex, long setId, Checksum checksum, TileSet tiles)
    {
        (int tableIndex, int blobIndex) = Locations[columnIndex];
        AnalysisTable table = AnalysisTable.All[tableIndex];
        RawStatement row = _lookUps[tableIndex] ??= new(
            connection,
            $"SELECT {table.ColumnNames}, checksum FROM {table.Name} WHERE set_id = ?1"
        );
        if (_currentSetIds[tableIndex] != setId)
        {
            _currentSetIds[tableIndex] = 0;
            bool exists = row.With(setId).Step();
            for (int blob = 0; blob < table.Columns.Length; blob++)
                checksum = checksum.Add(row.Bytes(blob));
            if (!exists || checksum.Value != row.Number(table.Columns.Length))
                throw FailedChecksum(tiles);

            _currentSetIds[tableIndex] = setId;
        }

        return row.Bytes(blobIndex);
    }

    private Column Copy(ReadOnlySpan<byte> blob, int bufferIndex, bool isBorrowed)
    {
        if (!isBorrowed)
            return new Column(blob.ToArray(), game.TargetCount);

        byte[]? buffer = _buffers[bufferIndex];
        if (buffer is null || buffer.Length < blob.Length)
        {
            buffer = new byte[blob.Length];
            _buffers[bufferIndex] = buffer;
        }

        blob.CopyTo(buffer);
        return new Column(new ArraySegment<byte>(buffer, 0, blob.Length), game.TargetCount);
    }

    private StoreException UnreadableTiles() => StoreException.Damaged(path, $"a set of {game} has unreadable tiles");

    private StoreException FailedChecksum(TileSet tiles) => StoreException.Damaged(path, $"the results of {tiles} fail their checksum");
}
