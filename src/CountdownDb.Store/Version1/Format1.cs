using CountdownDb.Rules;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Version1;

/// <summary>What is needed to open a store or a backup of version 1.0. The rest of Store calls on this, so it names none of their types.</summary>
internal static class Format1
{
    /// <summary>The <c>user_version</c> of such a store.</summary>
    public const int Version = 1;

    /// <summary>The table that held its whole history. It is a view in later formats.</summary>
    public const string HistoryTable = "used_puzzles";

    public static string[] UserTables => ["packs", "pack_puzzles", HistoryTable];

    /// <summary>The queries whose values made a pack's checksum. Today's checksum begins with the same ones.</summary>
    public static string[] PackQueries =>
        [
            "SELECT name, title, seed, recipe, created FROM packs WHERE id = $1",
            """
                SELECT episode, round, pick, game, squares, tiles, target, nearest, operations, peak, expression, steps,
                  solutions, difficulty, level, technique, method, method_steps, hints, alternatives
                FROM pack_puzzles WHERE pack_id = $1 ORDER BY episode, round, pick
                """,
        ];

    /// <summary>
    /// Returns the order of a board's tiles. Packs of format 1 did not keep the dealt order, and showed the tiles in descending
    /// order.
    /// </summary>
    public static IEnumerable<int> Board(TileSet tiles) => tiles.Items.Reverse();

    /// <summary>
    /// Gives a store that has just been migrated today's checksums. A pack that fails its old checksum is left to fail the new one.
    /// </summary>
    /// <param name="checksumOf">Gives the checksum of what some queries select for an id.</param>
    public static void RenewChecksums(
        SqliteConnection connection,
        Func<SqliteConnection, string[], long, long> checksumOf,
        Action<SqliteConnection, long> sealPack,
        Action<SqliteConnection, long> sealImport
    )
    {
        foreach (long id in connection.Query<long>("SELECT id FROM packs ORDER BY id"))
        {
            long? recorded = connection.ExecuteScalar("SELECT checksum FROM packs WHERE id = @id", new { id }) as long?;
            if (recorded == checksumOf(connection, PackQueries, id))
                sealPack(connection, id);
        }

        foreach (long id in connection.Query<long>("SELECT id FROM imports ORDER BY id"))
            sealImport(connection, id);
    }
}
