using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Packs;

/// <summary>
/// The checksum of a whole pack, over its values as they are stored, so that it can be checked before anything is parsed.
/// It is part of the store's format: these columns, in this order, must not change.
/// </summary>
internal static class PackChecksum
{
    private const string OfPack = "SELECT name, title, seed, recipe, created FROM packs WHERE id = $1";

    private const string OfPuzzles = """
        SELECT episode, round, pick, game, squares, tiles, target, nearest, operations, peak, expression, steps,
               solutions, difficulty, level, technique, method, method_steps, hints, alternatives
        FROM pack_puzzles WHERE pack_id = $1 ORDER BY episode, round, pick
        """;

    /// <summary>Records the checksum of a pack that has just been written.</summary>
    public static void Seal(SqliteConnection connection, long pack) =>
        connection.Run("UPDATE packs SET checksum = $2 WHERE id = $1", pack, Of(connection, pack));

    public static bool Holds(SqliteConnection connection, long pack) =>
        connection.Number("SELECT checksum FROM packs WHERE id = $1", pack) == Of(connection, pack);

    /// <summary>The packs that are not as they were saved, and those that have gone and left puzzles behind.</summary>
    public static List<long> Unsound(SqliteConnection connection)
    {
        List<long> unsound = [];
        using SqliteCommand command = connection.Prepare(
            "SELECT id FROM packs UNION SELECT pack_id FROM pack_puzzles UNION SELECT pack_id FROM used_puzzles WHERE pack_id IS NOT NULL"
        );
        using SqliteDataReader row = command.ExecuteReader();
        while (row.Read())
        {
            if (row.GetValue(0) is long pack && !Holds(connection, pack))
                unsound.Add(pack);
        }

        return unsound;
    }

    private static long Of(SqliteConnection connection, long pack)
    {
        Checksum sum = default;
        foreach (string sql in (string[])[OfPack, OfPuzzles])
        {
            using SqliteCommand command = connection.Prepare(sql, pack);
            using SqliteDataReader row = command.ExecuteReader();
            while (row.Read())
            {
                for (int field = 0; field < row.FieldCount; field++)
                    sum = row.GetValue(field) switch
                    {
                        long number => sum.Add(number),
                        string text => sum.Add(text),
                        DBNull => sum.Add(-1),
                        _ => sum.Add(-2),
                    };
            }
        }

        return sum.Value;
    }
}
