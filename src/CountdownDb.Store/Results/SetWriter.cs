using CountdownDb.EveryTarget;
using CountdownDb.Queries.Model;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Sql;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Results;

/// <summary>Writes sets' rows in bulk, inside the caller's transaction.</summary>
internal sealed class SetWriter(SqliteConnection connection, GamePart part, long gameId)
{
    private readonly SetSpace _space = part.Space;

    private Game Game => part.Game;

    /// <summary>Returns the values of the columns ordinal, large, smallest, largest, primes and pairs.</summary>
    public static long[] Facts(TileSet set, SetSpace space) =>
        [(long)space.RequireRank(set), set.Large, set[0], set[set.Count - 1], set.AreAllPrime ? 1 : 0, set.HasPair ? 1 : 0];

    /// <summary>
    /// Returns the blob in which the views look up a chance, with a byte for each difficulty. It is null if the show could not deal
    /// the set.
    /// </summary>
    public static byte[]? Chances(TileSet set, Game game) =>
        TelevisedRound.Covers(set, (int)TelevisedRound.Targets.Min, game.Rules)
            ? Array.ConvertAll(TelevisedRound.ChancesByDifficulty(set.Large), chance => (byte)chance)
            : null;

    /// <summary>Removes some of a game's sets with their analysis, and returns how many there were.</summary>
    public static int Remove(SqliteConnection connection, long gameId, int max = int.MaxValue)
    {
        const string Sql = "DELETE FROM set_results WHERE id IN (SELECT id FROM set_results WHERE game_id = $1 ORDER BY ordinal LIMIT $2)";
        using SqliteCommand delete = connection.Prepare(Sql, gameId, max);
        return delete.ExecuteNonQuery();
    }

    public void WriteResults(IEnumerable<SetResults> sets)
    {
        using SqliteCommand insert = connection.Prepare(
            """
            INSERT INTO set_results (game_id, tiles, ordinal, large, smallest, largest, primes, pairs, solvable, checksum, operations, misses)
            VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12)
            """
        );
        foreach (SetResults results in sets)
        {
            insert
                .With([
                    gameId,
                    results.Set.ToString(),
                    .. Facts(results.Set, _space),
                    results.Solvable,
                    Checksum.Of(Game.Key, results),
                    results.Operations!.Bytes.ToArray(),
                    results.Misses.Bytes.ToArray(),
                ])
                .ExecuteNonQuery();
        }
    }

    /// <summary>Writes the sets' analysis. Returns false if a set has no row of results.</summary>
    public bool WriteAnalysis(SetResults[] sets) => Array.TrueForAll(AnalysisTable.All, table => Write(sets, table));

    private bool Write(SetResults[] sets, AnalysisTable table)
    {
        const int FirstBlobParameter = 4;
        string names = table.HasChances ? $"{table.ColumnNames}, chances" : table.ColumnNames;
        string parameters = string.Join(", ", names.Split(',').Select((_, index) => $"${FirstBlobParameter + index}"));
        using SqliteCommand insert = connection.Prepare(
            $"INSERT OR REPLACE INTO {table.Name} (set_id, checksum, {names}) SELECT id, $3, {parameters} FROM set_results WHERE game_id = $1 AND tiles = $2"
        );
        foreach (SetResults results in sets)
        {
            if (results.Analysis is not { } analysis)
                return false;

            List<object?> values = [gameId, results.Set.ToString(), table.ChecksumOf(Game.Key, results.Set, analysis)];
            values.AddRange(table.Columns.Select(column => column.In(analysis).Bytes.ToArray()));
            if (table.HasChances)
                values.Add(Chances(results.Set, Game));
            if (insert.With([.. values]).ExecuteNonQuery() != 1)
                return false;
        }

        return true;
    }
}
